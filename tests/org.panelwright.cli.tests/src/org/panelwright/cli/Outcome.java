package org.panelwright.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** What a command printed, and how it ended. */
public record Outcome(int exit, String out, String err) {
    /** The checkout, for the examples and the docs. */
    public static final Path ROOT = Path.of(System.getProperty("panelwright.root"));

    /** Runs a command in this process, as if called from {@code directory}. */
    public static Outcome of(Path directory, String... args) {
        return withInput(directory, "", args);
    }

    public static Outcome withInput(Path directory, String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        int exit = Main.run(new Console(in, out, err, directory, false), args);
        return new Outcome(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
