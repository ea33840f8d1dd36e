package org.panelwright.deploy.gpio.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How to start {@code panelwright serve}, here or on a board.
 *
 * @param where the place in words: a host, or "this computer"
 */
public record ServeCommand(String where, List<String> arguments, boolean remote) {
    /** A name or an address, perhaps after a user. ssh may hand either to a ProxyCommand's shell, so nothing else gets by. */
    private static final Pattern HOST =
            Pattern.compile("(\\w[\\w.-]{0,63}@)?(\\w[\\w.-]{0,252}|[0-9a-fA-F]{0,4}:[0-9a-fA-F:.]{2,44})");
    /** No password prompt that nobody would see, and none of the user's port forwardings, which would listen. */
    private static final List<String> SSH = List.of(
            "ssh",
            "-T",
            "-a",
            "-x",
            "-o",
            "BatchMode=yes",
            "-o",
            "ClearAllForwardings=yes",
            "-o",
            "ConnectTimeout=10",
            "--");

    public static ServeCommand local(String program, Optional<String> pins) {
        return new ServeCommand("this computer", words(program, pins), false);
    }

    /**
     * @param program where Panelwright is on the board; it and {@code pins} may start with {@code ~/}
     * @throws IllegalArgumentException unless {@link #isHost}
     */
    public static ServeCommand ssh(String host, String program, Optional<String> pins) {
        if (!isHost(host)) {
            throw new IllegalArgumentException("not a host name");
        }
        List<String> arguments = new ArrayList<>(SSH);
        arguments.add(host);
        arguments.add(words(program, pins).stream().map(ServeCommand::quoted).collect(Collectors.joining(" ")));
        return new ServeCommand(host, List.copyOf(arguments), true);
    }

    public static boolean isHost(String text) {
        return HOST.matcher(text).matches();
    }

    private static List<String> words(String program, Optional<String> pins) {
        return Stream.concat(Stream.of(program, "serve"), pins.stream().flatMap(file -> Stream.of("--pins", file)))
                .toList();
    }

    /** The board's sshd gives the command to the user's shell. */
    private static String quoted(String word) {
        return word.startsWith("~/") ? "~/" + quoted(word.substring(2)) : "'" + word.replace("'", "'\\''") + "'";
    }
}
