package org.panelwright.diagram;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Consumer;
import org.panelwright.compiler.Compilation;
import org.panelwright.diagram.export.RasterSurface;
import org.panelwright.diagram.export.SvgSurface;
import org.panelwright.diagram.layout.Arrangement;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.LayoutFile;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.model.Diagram;
import org.panelwright.diagram.scene.Palette;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;

/** A design's behaviour diagram as a file's content. Making one needs neither a display nor any installed font. */
public final class DiagramPicture {
    private static final double MARGIN = 28;
    private static final double ASPECT = 1.5;
    private static final double MOST_PIXELS = 24_000_000;
    private static final double LONGEST_SIDE = 30_000;

    private final Scene scene;
    private final Palette palette;
    private final Box page;

    public DiagramPicture(Scene scene, boolean dark) {
        this.scene = scene;
        palette = dark ? Palette.DARK : Palette.LIGHT;
        Box bounds = scene.bounds().grown(MARGIN);
        page = new Box(
                Math.floor(bounds.x()), Math.floor(bounds.y()), Math.ceil(bounds.width()), Math.ceil(bounds.height()));
    }

    /** Lays a design out as its layout file says. One that cannot be read is told to {@code warnings} and ignored. */
    public static DiagramPicture of(
            ParsedDesign parsed, Compilation compilation, boolean dark, Consumer<Diagnostic> warnings) {
        Diagram diagram = Diagram.of(parsed, compilation);
        Map<String, Point> pins = Map.of();
        try {
            pins = LayoutFile.read(LayoutFile.beside(diagram.file()));
        } catch (InputException e) {
            e.diagnostics()
                    .forEach(each -> warnings.accept(
                            Diagnostic.warning(each.code(), each.place(), each.problem(), each.remedy())));
        }
        return new DiagramPicture(Scene.of(diagram, pins, Arrangement.NONE, ASPECT), dark);
    }

    public byte[] svg() {
        return SvgSurface.draw(scene, palette, page).getBytes(StandardCharsets.UTF_8);
    }

    /** @param scale pixels to a point; no more than {@link #largestScale()} is used */
    public byte[] png(double scale) {
        return RasterSurface.draw(scene, palette, page, Math.min(scale, largestScale()))
                .png();
    }

    /** The scale at which a PNG reaches the most that memory and viewers can be expected to take. */
    public double largestScale() {
        return Math.min(
                Math.sqrt(MOST_PIXELS / (page.width() * page.height())),
                LONGEST_SIDE / Math.max(page.width(), page.height()));
    }
}
