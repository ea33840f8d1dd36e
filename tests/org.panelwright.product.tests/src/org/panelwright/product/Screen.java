package org.panelwright.product;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** An X server and window manager of the test's own, with its keyboard and mouse. */
public final class Screen implements AutoCloseable {
    private final Process server;
    private final Process windowManager;
    private final String display;

    public Screen(int width, int height) throws IOException {
        server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-noreset",
                        "-nolisten",
                        "tcp",
                        "-screen",
                        "0",
                        width + "x" + height + "x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        display = ":" + server.inputReader().readLine();
        windowManager = command(List.of("openbox", "--sm-disable"))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        Patience.until(
                "the window manager",
                () -> run("xprop", "-root", "_NET_SUPPORTING_WM_CHECK").contains("window id"));
    }

    ProcessBuilder command(List<String> words) {
        ProcessBuilder builder = new ProcessBuilder(words);
        builder.environment().put("DISPLAY", display);
        builder.environment().remove("WAYLAND_DISPLAY");
        return builder;
    }

    /** Presses keys in turn, by xdotool's names: {@code Return}, {@code ctrl+s}. */
    public void key(String... keys) {
        Stream.of(keys).forEach(key -> run("xdotool", "key", key));
    }

    public void type(String text) {
        run("xdotool", "type", "--", text);
    }

    public void move(int x, int y) {
        run("xdotool", "mousemove", String.valueOf(x), String.valueOf(y));
    }

    public void click(int x, int y) {
        move(x, y);
        run("xdotool", "click", "1");
    }

    /** Whether a window with such a title is showing. This also sees GTK's own dialogs. */
    public boolean shows(String title) {
        return !run("xdotool", "search", "--onlyvisible", "--name", title).isBlank();
    }

    public String activeTitle() {
        return run("xdotool", "getactivewindow", "getwindowname").strip();
    }

    public void screenshot(Path png) {
        run("import", "-window", "root", png.toString());
    }

    /** Runs a program on this screen, and gives what it prints. */
    public String run(String... words) {
        try {
            Process process = command(List.of(words))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            process.onExit().join();
            return printed;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        windowManager.destroy();
        server.destroy();
    }
}
