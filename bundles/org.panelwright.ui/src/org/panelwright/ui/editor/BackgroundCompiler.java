package org.panelwright.ui.editor;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.SafeRunner;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.dsl.DesignReader;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.editing.LanguageServices;
import org.panelwright.ui.api.Snapshot;

/**
 * Compiles one design on a thread of its own: always the newest text, and again when an import or image changes. It
 * polls those files, since change notices do not arrive from network drives or for folders that do not exist yet.
 */
final class BackgroundCompiler implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(400);

    private record Request(Path file, String text) {}

    private final DesignCompiler compiler = LanguageServices.newCompiler();
    private final AtomicReference<Request> waiting = new AtomicReference<>();
    private final Consumer<Snapshot> results;
    private final Runnable ownFileChanged;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread made = new Thread(work, "Panelwright compiler");
        made.setDaemon(true);
        return made;
    });
    private Request last;
    private Map<Path, FileStamp> stamps = Map.of();

    /** Both listeners are called on the compiler's thread. */
    BackgroundCompiler(Consumer<Snapshot> results, Runnable ownFileChanged) {
        this.results = results;
        this.ownFileChanged = ownFileChanged;
        thread.scheduleWithFixedDelay(this::poll, POLL.toMillis(), POLL.toMillis(), TimeUnit.MILLISECONDS);
    }

    void compile(Path file, String text) {
        if (waiting.getAndSet(new Request(file, text)) == null && !thread.isShutdown()) {
            thread.execute(() -> run(waiting.getAndSet(null)));
        }
    }

    private void run(Request request) {
        last = request;
        // Stamps are taken first, so that a file that changes during the compile is noticed.
        Map<Path, FileStamp> before = new HashMap<>();
        stamps.keySet().forEach(file -> before.put(file, FileStamp.of(file)));
        before.put(request.file, stamps.getOrDefault(request.file, FileStamp.of(request.file)));
        stamps = before;
        SafeRunner.run(() -> {
            ParsedDesign parsed = DesignReader.read(request.file, request.text);
            Compilation compilation = compiler.compile(parsed);
            before.keySet().retainAll(compilation.inputs());
            compilation.inputs().forEach(file -> before.computeIfAbsent(file, FileStamp::of));
            results.accept(new Snapshot(request.text, parsed, compilation));
        });
    }

    private void poll() {
        boolean stale = false;
        for (Map.Entry<Path, FileStamp> known : stamps.entrySet()) {
            FileStamp now = FileStamp.of(known.getKey());
            if (!now.equals(known.setValue(now))) {
                if (known.getKey().equals(last.file)) {
                    ownFileChanged.run();
                } else {
                    stale = true;
                }
            }
        }
        if (stale) {
            run(last);
        }
    }

    @Override
    public void close() {
        thread.shutdown();
    }
}
