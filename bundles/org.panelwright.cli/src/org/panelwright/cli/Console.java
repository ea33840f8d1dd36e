package org.panelwright.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Place;

/** What a command knows of its caller: the streams, the directory, and whether Ctrl-C has been pressed. */
public final class Console {
    private static final int MOST_DIAGNOSTICS = 200;
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(10);

    private final InputStream in;
    private final OutputStream rawOut;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Path directory;
    private final boolean terminal;
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean watchesForCancel;

    public Console(InputStream in, OutputStream out, OutputStream err, Path directory, boolean terminal) {
        this.in = in;
        this.rawOut = out;
        this.out = new PrintWriter(out, true, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
        this.directory = directory;
        this.terminal = terminal;
    }

    /** On Ctrl-C or a termination signal, a command that watches {@link #cancelled()} gets time to stop in good order. */
    static Console ofProcess() {
        Console console = new Console(
                System.in,
                System.out,
                System.err,
                Path.of("").toAbsolutePath(),
                Boolean.getBoolean("panelwright.terminal"));
        Runtime.getRuntime().addShutdownHook(new Thread(console::cancelAndWait, "cancel"));
        return console;
    }

    public InputStream in() {
        return in;
    }

    /** Standard output as bytes, for a protocol. */
    public OutputStream rawOut() {
        return rawOut;
    }

    /** For results. */
    public PrintWriter out() {
        return out;
    }

    /** For progress and diagnostics. */
    public PrintWriter err() {
        return err;
    }

    public Path directory() {
        return directory;
    }

    /** Whether standard error is a terminal, on which a line can be redrawn. The launcher finds that out. */
    public boolean isTerminal() {
        return terminal;
    }

    public boolean cancelled() {
        watchesForCancel = true;
        return cancelled.get();
    }

    /** Does what Ctrl-C does. */
    public void cancel() {
        cancelled.set(true);
    }

    /** A path as the user would write it. */
    public String show(Path file) {
        return Place.wholeFile(file).describe(directory);
    }

    /** Writes a line of the result. Control characters in users' text are shown, not obeyed. */
    public void print(String line) {
        out.println(printable(line));
    }

    /** Writes JSON on one line. */
    public void print(JsonElement json) {
        out.println(json);
    }

    /** Writes a line to standard error. */
    public void tell(String line) {
        err.println(printable(line));
    }

    public void report(List<Diagnostic> diagnostics) {
        List<Diagnostic> shown = diagnostics.size() <= MOST_DIAGNOSTICS
                ? diagnostics
                : diagnostics.stream()
                        .sorted(Comparator.comparing(Diagnostic::severity))
                        .limit(MOST_DIAGNOSTICS)
                        .toList();
        shown.forEach(diagnostic -> tell(diagnostic.describe(directory)));
        if (shown.size() < diagnostics.size()) {
            tell("... and " + (diagnostics.size() - shown.size()) + " more");
        }
    }

    public JsonArray toJson(List<Diagnostic> diagnostics) {
        JsonArray array = new JsonArray();
        for (Diagnostic diagnostic : diagnostics) {
            JsonObject object = toJson(diagnostic.place());
            object.addProperty("severity", diagnostic.severity().name().toLowerCase(Locale.ROOT));
            object.addProperty("code", diagnostic.code().id());
            object.addProperty("problem", diagnostic.problem());
            object.addProperty("remedy", diagnostic.remedy());
            array.add(object);
        }
        return array;
    }

    public JsonObject toJson(Place place) {
        JsonObject object = new JsonObject();
        object.addProperty("file", show(place.file()));
        object.addProperty("line", place.line());
        object.addProperty("column", place.column());
        return object;
    }

    void finish() {
        finished.countDown();
    }

    private void cancelAndWait() {
        cancel();
        try {
            if (watchesForCancel) {
                finished.await(TIME_TO_STOP.toMillis(), TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static String printable(String line) {
        return line.replaceAll("[\\p{Cc}&&[^\\t\\n]]", "\uFFFD");
    }
}
