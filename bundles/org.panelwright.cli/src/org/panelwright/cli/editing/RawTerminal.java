package org.panelwright.cli.editing;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.NonBlockingReader;
import org.panelwright.cli.Console;
import org.panelwright.pixels.Size;

/** The whole screen and single keys. Closing puts the terminal back as it was. */
final class RawTerminal implements AutoCloseable {
    static final char INTERRUPT = 3;
    static final char END_OF_INPUT = 4;
    static final char BACK = '←';
    static final char FORWARD = '→';

    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final char ESCAPE = 27;
    private static final int SEQUENCE_MILLIS = 20;
    /** The alternate screen, no cursor and no wrapping; then the reverse. */
    private static final String ENTER = "\033[?1049h\033[?25l\033[?7l";

    private static final String LEAVE = "\033[0m\033[?7h\033[?25h\033[?1049l";

    private final Terminal terminal;
    private final Attributes before;
    private final PrintWriter out;
    private final AtomicBoolean resized = new AtomicBoolean(true);
    private Size size = new Size(80, 24);
    private List<String> shown = List.of();
    private Size shownSize = new Size(1, 1);

    private RawTerminal(Terminal terminal, Console console) {
        this.terminal = terminal;
        // From here on, a termination signal waits for this terminal to be closed.
        console.cancelled();
        // Windows needs the terminal's own writer. Elsewhere a signal may close that before the screen is given back.
        out = WINDOWS ? terminal.writer() : console.out();
        before = terminal.enterRawMode();
        Attributes raw = terminal.getAttributes();
        raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
        terminal.setAttributes(raw);
        terminal.handle(Terminal.Signal.WINCH, signal -> resized.set(true));
        write(ENTER);
    }

    /** Empty unless both standard input and standard output are a terminal that can be drawn on. */
    static Optional<RawTerminal> open(Console console) throws IOException {
        if (console.in() != System.in || System.console() == null || "dumb".equals(System.getenv("TERM"))) {
            return Optional.empty();
        }
        try {
            Terminal terminal = TerminalBuilder.builder()
                    .system(true)
                    .systemOutput(TerminalBuilder.SystemOutput.SysOut)
                    .encoding(StandardCharsets.UTF_8)
                    .nativeSignals(false)
                    // JLine's native code sets the line's speed to 0, which hangs up a serial console. Its stty way
                    // does not.
                    .provider(WINDOWS ? TerminalBuilder.PROP_PROVIDER_JNI : TerminalBuilder.PROP_PROVIDER_EXEC)
                    .dumb(false)
                    .build();
            return Optional.of(new RawTerminal(terminal, console));
        } catch (IllegalStateException noTerminal) {
            return Optional.empty();
        }
    }

    /** Asking starts a process, so the answer is kept until the window changes. */
    Size size() {
        if (resized.getAndSet(false)) {
            var told = terminal.getSize();
            if (told.getColumns() > 0 && told.getRows() > 0) {
                size = new Size(told.getColumns(), told.getRows());
            }
        }
        return size;
    }

    boolean hasTrueColour() {
        return Set.of("truecolor", "24bit").contains(System.getenv().getOrDefault("COLORTERM", ""));
    }

    Optional<Character> key(Duration patience) throws IOException {
        NonBlockingReader reader = terminal.reader();
        int key = reader.read(patience.toMillis());
        if (key != ESCAPE) {
            return key == NonBlockingReader.READ_EXPIRED
                    ? Optional.empty()
                    : Optional.of(key < 0 ? END_OF_INPUT : (char) key);
        }
        do {
            key = reader.read(SEQUENCE_MILLIS);
        } while (key == '[' || key == 'O' || key >= '0' && key <= ';');
        return switch (key) {
            case 'A', 'D', 'Z' -> Optional.of(BACK);
            case 'B', 'C' -> Optional.of(FORWARD);
            default -> Optional.empty();
        };
    }

    /** Sends only the rows that have changed. */
    void draw(Canvas canvas) {
        List<String> rows = canvas.ansi(hasTrueColour());
        StringBuilder changes = new StringBuilder();
        for (int row = 0; row < rows.size(); row++) {
            if (!canvas.size().equals(shownSize) || !rows.get(row).equals(shown.get(row))) {
                changes.append("\033[").append(row + 1).append(";1H").append(rows.get(row));
            }
        }
        shown = rows;
        shownSize = canvas.size();
        write(changes.toString());
    }

    private void write(String text) {
        out.print(text);
        out.flush();
    }

    @Override
    public void close() throws IOException {
        write(LEAVE);
        try (terminal) {
            terminal.setAttributes(before);
        }
    }
}
