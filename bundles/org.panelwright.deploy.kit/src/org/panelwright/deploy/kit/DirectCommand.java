package org.panelwright.deploy.kit;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.deploy.kit.protocol.KitCommand;
import org.panelwright.deploy.kit.protocol.KitEvent;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.machine.hardware.Lamp;
import org.panelwright.pixels.Rgb;

/** One of the manual's direct commands as a person types it, on the command line or in a console. */
public final class DirectCommand {
    /** One line for each command: its form, then what it does. */
    public static final String USAGE = """
            show A B         put switch 1 at address or state A, and switch 2 at B
            backlight C D    each a colour, #RRGGBB or 0xC3, and maybe `blink C`
            contrast N       0 to 7, on an S0205
            brightness N     0 to 7, on an S02G1
            stop             stop the switches and timers until the next start
            reboot           start again from the flash
            ping             check that the kit is on line
            identify         ask for the model and the firmware version
            raw HEX...       send these bytes once, such as 26 52 58""";

    /** {@link #USAGE} by the line. */
    public static final List<String> HELP = USAGE.lines().toList();

    private static final int RAW_LIMIT = 4096;

    /** The words are not a command. The message says what is wrong and how to mend it. */
    public static final class Malformed extends Exception {
        private static final long serialVersionUID = 1L;

        Malformed(String problem, String remedy) {
            super(problem + "; " + remedy);
        }
    }

    /** The bytes can depend on the model, which is known only once the kit has answered. */
    @FunctionalInterface
    private interface Encoding {
        KitCommand on(Board board) throws KitException;
    }

    private final Encoding encoding;

    private DirectCommand(Encoding encoding) {
        this.encoding = encoding;
    }

    public static DirectCommand of(KitCommand command) {
        return new DirectCommand(board -> command);
    }

    /** The names of the design's states may stand for addresses. */
    public static DirectCommand parse(String line, DesignNames names) throws Malformed {
        List<String> words = List.of(line.strip().split("[\\s,]+", -1));
        String verb = words.get(0).toLowerCase(Locale.ROOT);
        List<String> values =
                words.stream().skip(1).filter(word -> !word.isEmpty()).toList();
        return switch (verb) {
            case "show" -> {
                expect(values, 2, "show 0001 0002");
                yield of(KitCommand.show(target(1, values.get(0), names), target(2, values.get(1), names)));
            }
            case "backlight" -> backlights(new ArrayDeque<>(values));
            case "contrast" -> level(verb, Board.S0205, values);
            case "brightness" -> level(verb, Board.S02G1, values);
            case "stop" -> bare(verb, values, KitCommand.DISABLE);
            case "reboot" -> bare(verb, values, KitCommand.REBOOT);
            case "ping" -> bare(verb, values, KitCommand.PING);
            case "identify" -> bare(verb, values, KitCommand.IDENTIFY);
            case "raw" -> raw(values);
            default ->
                throw new Malformed(
                        "`" + words.get(0) + "` is not a command",
                        "use one of "
                                + HELP.stream().map(help -> help.split(" ")[0]).collect(Collectors.joining(", ")));
        };
    }

    /** Identifies the kit, sends the command, and lets the listener hear the exchange and the reports that follow it. */
    public void send(Link link, KitEvent.Listener listener, Progress progress) throws DeployException {
        try (Session session = new Session(link, listener, progress)) {
            session.execute(this);
            session.listen(Duration.ofMillis(100));
        }
    }

    KitCommand on(Board board) throws KitException {
        return encoding.on(board);
    }

    private static DirectCommand bare(String verb, List<String> values, KitCommand command) throws Malformed {
        expect(values, 0, verb);
        return of(command);
    }

    private static void expect(List<String> values, int count, String example) throws Malformed {
        if (values.size() != count) {
            throw new Malformed(
                    "this command takes " + FlashResult.count(count, "value", "values") + ", not " + values.size(),
                    "write it like `" + example + "`");
        }
    }

    /** An address from 0001 to 07FF in hex, with or without 0x or H. */
    public static Optional<Address> address(String word) {
        String digits = bareHex(word);
        int value = digits.matches("\\p{XDigit}{1,4}") ? HexFormat.fromHexDigits(digits) : 0;
        return value < 1 || value > Address.COUNT ? Optional.empty() : Optional.of(new Address(value));
    }

    private static Address target(int switchNumber, String word, DesignNames names) throws Malformed {
        return names.start(switchNumber, word)
                .or(() -> address(word))
                .orElseThrow(() -> new Malformed(
                        "`" + word + "` is neither an address nor a known state",
                        "give hex from 0001 to 07FF, or the design and the name of a state that it reaches"));
    }

    private static DirectCommand level(String verb, Board model, List<String> values) throws Malformed {
        expect(values, 1, verb + " 4");
        if (!values.get(0).matches("0?[0-7]")) {
            throw new Malformed("`" + values.get(0) + "` is not a " + verb, "give 0 to 7");
        }
        return new DirectCommand(board -> {
            if (board != model) {
                throw new KitException(
                        KitException.Reason.WRONG_MODEL,
                        "an " + board + " has no " + verb + " setting",
                        "set its " + (board == Board.S0205 ? "contrast" : "brightness"));
            }
            return KitCommand.level(board, Integer.parseInt(values.get(0)));
        });
    }

    private static DirectCommand backlights(Queue<String> words) throws Malformed {
        Function<Lamp, Backlight> first = backlight(words);
        Function<Lamp, Backlight> second = backlight(words);
        if (!words.isEmpty()) {
            throw new Malformed("`" + words.peek() + "` is one colour too many", "a kit has two switches");
        }
        return new DirectCommand(board -> {
            Lamp lamp = board.parts().get(0).lamp();
            return KitCommand.backlights(first.apply(lamp), second.apply(lamp));
        });
    }

    private static Function<Lamp, Backlight> backlight(Queue<String> words) throws Malformed {
        Function<Lamp, BacklightCode> on = code(words.poll());
        boolean blinks = "blink".equalsIgnoreCase(words.peek());
        if (blinks) {
            words.remove();
        }
        Function<Lamp, BacklightCode> off = blinks ? code(words.poll()) : on;
        return lamp -> new Backlight(on.apply(lamp), off.apply(lamp));
    }

    private static Function<Lamp, BacklightCode> code(String word) throws Malformed {
        if (word == null) {
            throw new Malformed(
                    "a colour is missing", "give one for each switch, like `backlight red blink off green`");
        }
        Optional<Colour> colour = Colour.named(word);
        if (colour.isPresent()) {
            return lamp -> lamp.nearest(colour.get().rgb());
        }
        if (word.matches("#\\p{XDigit}{6}")) {
            return lamp -> lamp.nearest(Rgb.of(HexFormat.fromHexDigits(word.substring(1))));
        }
        if (bareHex(word).matches("\\p{XDigit}{2}")) {
            return lamp -> new BacklightCode(HexFormat.fromHexDigits(bareHex(word)));
        }
        throw new Malformed(
                "`" + word + "` is not a colour",
                "use " + String.join(", ", Colour.words()) + ", #RRGGBB or a code such as 0xC3");
    }

    private static DirectCommand raw(List<String> words) throws Malformed {
        StringBuilder digits = new StringBuilder();
        for (String word : words) {
            String hex = bareHex(word);
            if (hex.isEmpty() || hex.length() % 2 != 0 || !hex.chars().allMatch(HexFormat::isHexDigit)) {
                throw new Malformed(
                        "`" + word + "` is not bytes in hex", "give two digits a byte, like `raw 26 52 58`");
            }
            digits.append(hex);
        }
        if (digits.isEmpty() || digits.length() > 2 * RAW_LIMIT) {
            throw new Malformed("raw takes 1 to " + RAW_LIMIT + " bytes", "write it like `raw 26 52 58`");
        }
        return of(KitCommand.raw(HexFormat.of().parseHex(digits)));
    }

    /** Without the 0x of C or the H of the manuals. */
    private static String bareHex(String word) {
        return word.replaceFirst("^0[xX]|[hH]$", "");
    }
}
