package org.panelwright.ui.designer.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.panelwright.authoring.Draft;
import org.panelwright.diagram.layout.Arrangement;
import org.panelwright.diagram.layout.Arranger;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.model.Diagram;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Snapshot;

/** Turns each compile into a scene, in the background. While the text cannot be parsed, the last scene stays. */
public final class Feed {
    /** A scene, the text that it shows, and the cards that have changed their names since the scene before. */
    public record Shown(Snapshot snapshot, Scene scene, Map<String, String> renamed) {
        public Draft draft() {
            return new Draft(snapshot.text(), snapshot.parsed());
        }

        public Diagram diagram() {
            return scene.diagram();
        }
    }

    private final OpenDesign design;
    private final Positions positions;
    private final DoubleSupplier aspect;
    private final Display display = Display.getCurrent();
    private final List<Consumer<Shown>> followers = new ArrayList<>();
    private final Deque<Consumer<Shown>> waiting = new ArrayDeque<>();
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "Diagram layout");
        thread.setDaemon(true);
        return thread;
    });
    private Optional<Shown> shown = Optional.empty();
    private Optional<Snapshot> wanted = Optional.empty();
    private Optional<String> obstacle = Optional.empty();
    private Future<?> running = CompletableFuture.completedFuture(null);
    private Arrangement earlier = Arrangement.NONE;
    private boolean busy;
    private int round;

    /** @param aspect the width over the height of the canvas */
    public Feed(OpenDesign design, Positions positions, DoubleSupplier aspect) {
        this.design = design;
        this.positions = positions;
        this.aspect = aspect;
        // Loading ELK takes about as long as the first compile, so the two are done side by side.
        worker.execute(Arranger::prepare);
    }

    public void follow(Consumer<Shown> follower) {
        followers.add(follower);
    }

    public Optional<Shown> shown() {
        return shown;
    }

    /** Why the diagram cannot be edited. */
    public Optional<String> obstacle() {
        return obstacle;
    }

    public void compiled(Snapshot snapshot) {
        obstacle = new Draft(snapshot.text(), snapshot.parsed()).obstacle();
        if (obstacle.isEmpty()) {
            wanted = Optional.of(snapshot);
        } else {
            waiting.clear();
            wanted = wanted.or(design::lastGood).or(() -> Optional.of(snapshot));
        }
        if (obstacle.isEmpty() || shown.isEmpty()) {
            lay();
        }
    }

    /** Lays the diagram out again, keeping what it can of {@code start}. */
    public void rearrange(Arrangement start) {
        earlier = start;
        lay();
    }

    /** Runs an action as soon as the scene shows the text as it is, which is at once unless an edit is under way. */
    public void whenShown(Consumer<Shown> action) {
        waiting.add(action);
        drain();
    }

    /** Whether a gesture is still waiting for its result to show. */
    public boolean isAwaited() {
        return !waiting.isEmpty();
    }

    public void close() {
        round++;
        worker.shutdownNow();
    }

    private void drain() {
        while (!waiting.isEmpty()
                && !busy
                && shown.filter(each -> design.isCurrent(each.snapshot())).isPresent()) {
            waiting.remove().accept(shown.get());
        }
    }

    private void lay() {
        if (wanted.isEmpty() || worker.isShutdown()) {
            return;
        }
        Request request = new Request(wanted.get(), shown, positions.pins(), earlier, aspect.getAsDouble());
        int mine = ++round;
        busy = true;
        running.cancel(true);
        running = worker.submit(() -> {
            try {
                Shown result = request.answer();
                deliver(mine, () -> accept(result));
            } catch (RuntimeException | StackOverflowError e) {
                deliver(mine, () -> fail(e));
            }
        });
    }

    /** Only the newest request counts; the others have been interrupted. */
    private void deliver(int mine, Runnable outcome) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (mine == round) {
                    busy = false;
                    outcome.run();
                }
            });
        }
    }

    private void accept(Shown result) {
        shown = Optional.of(result);
        earlier = result.scene().arrangement();
        positions.settle(earlier.corners(), result.renamed());
        followers.forEach(follower -> follower.accept(result));
        drain();
    }

    private void fail(Throwable cause) {
        ILog.of(Feed.class).error("The diagram could not be laid out", cause);
        obstacle = Optional.of("this design could not be laid out; edit it as text");
        waiting.clear();
    }

    private record Request(
            Snapshot snapshot, Optional<Shown> before, Map<String, Point> pins, Arrangement earlier, double aspect) {
        Shown answer() {
            Diagram diagram = before.filter(each -> each.snapshot() == snapshot)
                    .map(Shown::diagram)
                    .orElseGet(() -> Diagram.of(snapshot.parsed(), snapshot.compilation()));
            Map<String, String> renamed =
                    before.map(each -> diagram.renamedSince(each.diagram())).orElse(Map.of());
            Arrangement kept = earlier.renamed(renamed);
            Map<String, Point> corners = new HashMap<>(pins);
            renamed.forEach(
                    (old, name) -> Optional.ofNullable(pins.get(old)).ifPresent(corner -> corners.put(name, corner)));
            // Changing a word or a picture should not shuffle an automatic layout.
            if (pins.isEmpty()
                    && diagram.hasShapeOf(kept.cards().keySet(), kept.routes().keySet())) {
                corners.putAll(kept.corners());
            }
            return new Shown(snapshot, Scene.of(diagram, corners, kept, aspect), renamed);
        }
    }
}
