package org.panelwright.ui.designer.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.diagram.layout.Arrangement;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.model.Diagram;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.dsl.DesignReader;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.ui.designer.view.Stage;
import org.panelwright.ui.designer.view.Viewport;

/** Times panning, dragging and laying out large diagrams. It needs a display. */
public final class DesignerBench {
    private static final int FRAMES = 240;
    private static final double FRAME_MILLIS = 16;
    private static final double USABLE_MILLIS = 50;

    private DesignerBench() {}

    public static void main(String[] arguments) {
        Display display = new Display();
        Shell shell = new Shell(display, SWT.NO_TRIM);
        shell.setLayout(new FillLayout());
        Stage stage = new Stage(shell);
        shell.setBounds(0, 0, 1200, 800);
        shell.open();
        Scene small = scene(diagram(200));
        // Once unmeasured, so that the drawing code has been compiled.
        pan(stage, small, (name, millis) -> {});
        pan(stage, small, (name, millis) -> print("designer: panning 200 states at " + name, millis, FRAME_MILLIS));
        long start = System.nanoTime();
        Diagram diagram = diagram(2000);
        double compiling = millisSince(start);
        start = System.nanoTime();
        Scene large = scene(diagram);
        print("designer: background layout of 2000 states, against reading them", millisSince(start), compiling);
        pan(stage, large, (name, millis) -> print("designer: panning 2000 states at " + name, millis, USABLE_MILLIS));
        print(
                "designer: dragging a card among 2000 states, median step",
                percentile(60, 0.5, step -> large.dragged(Set.of("S1005"), new Point(step, 3 * step))),
                USABLE_MILLIS);
        display.dispose();
    }

    private static void pan(Stage stage, Scene scene, BiConsumer<String, Double> result) {
        stage.show(scene);
        stage.fit();
        Image buffer = new Image(
                stage.canvas().getDisplay(),
                stage.canvas().getSize().x,
                stage.canvas().getSize().y);
        for (double zoom : List.of(1.0, 0.4, 0.2, stage.view().zoom())) {
            stage.setView(Viewport.on(scene.bounds().centre(), zoom, stage.pixels()));
            double millis = percentile(FRAMES, 0.95, frame -> {
                // A wide circle, so that new ground comes into view all the time.
                double angle = 2 * Math.PI * frame / FRAMES;
                stage.setView(stage.view().scrolled(16 * Math.cos(angle), 16 * Math.sin(angle)));
                paintNow(stage.canvas(), buffer);
            });
            result.accept(Math.round(zoom * 100) + " %, 95th percentile frame", millis);
        }
        buffer.dispose();
    }

    /** GTK paints on its own clock, so the paint listeners are called directly rather than waited for. */
    private static void paintNow(Canvas canvas, Image frame) {

        Event event = new Event();
        event.gc = new GC(frame);
        canvas.notifyListeners(SWT.Paint, event);
        event.gc.dispose();
        // Asking the server something makes it finish what has been sent to it.
        canvas.getDisplay().getCursorLocation();
    }

    private static double percentile(int count, double share, IntConsumer step) {
        double[] times = new double[count];
        for (int i = 0; i < count; i++) {
            long start = System.nanoTime();
            step.accept(i);
            times[i] = millisSince(start);
        }
        Arrays.sort(times);
        return times[(int) (count * share)];
    }

    private static Diagram diagram(int states) {
        StringBuilder text = new StringBuilder("panel Ring on gpio\nswitch key lcd36x24 starts S0\n");
        for (int i = 0; i < states; i++) {
            text.append("state S" + i + " { show text \"" + i + "\" on press -> S" + (i + 1) % states + " after 5s -> S"
                    + i / 10 * 10 + " }\n");
        }
        ParsedDesign parsed = DesignReader.read(Path.of("ring.panel"), text.toString());
        return Diagram.of(parsed, new DesignCompiler().compile(parsed));
    }

    private static Scene scene(Diagram diagram) {
        return Scene.of(diagram, Map.of(), Arrangement.NONE, 1.5);
    }

    private static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private static void print(String name, double measured, double limit) {
        System.out.printf(Locale.ROOT, "%s\t%.1f\t%.1f\tms%n", name, measured, limit);
    }
}
