package org.panelwright.deploy.kit.protocol;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.deploy.kit.link.KitException.Reason;
import org.panelwright.machine.hardware.Board;

/**
 * The identity query. Its reply looks like no other, so it also serves to get back in step: whatever comes before it
 * belongs to earlier commands.
 */
final class Handshake {
    /** How much later than the wire allows a reply may come. The kit itself gives up on a command after 100 ms. */
    static final Duration PATIENCE = Duration.ofMillis(400);

    private static final Duration QUIET = Duration.ofMillis(50);
    private static final int ATTEMPTS = 3;
    private static final int REPLY_LENGTH = 10;
    private static final Pattern REPLY = Pattern.compile("a([!-`])([0-9A-Z]{5})([0-9A-F])([0-9A-F])y");

    private final Channel channel;
    private Optional<String> stranger = Optional.empty();
    private boolean stoppedKit;

    Handshake(Channel channel) {
        this.channel = channel;
    }

    /** Asks until a kit answers. Nothing else is sent to a device that has not sent a kit's reports. */
    Identity identify() throws DeployException {
        for (int attempt = 0; attempt < 2 * ATTEMPTS; attempt++) {
            if (attempt == ATTEMPTS && channel.reportsHeard() * 5 > channel.bytesHeard() && stranger.isEmpty()) {
                // Very short timers can keep the transmit buffer so full of reports that no reply gets through.
                channel.send(KitCommand.DISABLE);
                stoppedKit = true;
            }
            Optional<Identity> identity = ask();
            if (identity.isPresent()) {
                if (attempt > 0) {
                    awaitQuiet();
                }
                return identity.get();
            }
        }
        throw notAKit();
    }

    boolean stoppedKit() {
        return stoppedKit;
    }

    /** True once every reply to an earlier command has come or can be given up. */
    boolean resynchronise() throws DeployException {
        return ask().isPresent() && awaitQuiet();
    }

    private Optional<Identity> ask() throws DeployException {
        channel.send(KitCommand.IDENTIFY);
        Duration deadline = channel.now().plus(PATIENCE);
        StringBuilder recent = new StringBuilder();
        for (int value = channel.next(deadline); value != Channel.TIMED_OUT; value = channel.next(deadline)) {
            recent.append((char) value).delete(0, Math.max(0, recent.length() - REPLY_LENGTH));
            Matcher reply = REPLY.matcher(recent);
            if (reply.matches()) {
                Optional<Board> board = Board.named(reply.group(2))
                        .filter(named ->
                                Identity.switchCode(named) == reply.group(1).charAt(0));
                if (board.isPresent()) {
                    return Optional.of(new Identity(board.get(), reply.group(3) + "." + reply.group(4)));
                }
                stranger = Optional.of(reply.group(2));
            }
        }
        return Optional.empty();
    }

    private boolean awaitQuiet() throws DeployException {
        Duration deadline = channel.now().plus(PATIENCE);
        while (channel.next(channel.now().plus(QUIET)) != Channel.TIMED_OUT) {
            if (channel.now().compareTo(deadline) > 0) {
                return false;
            }
        }
        return true;
    }

    private KitException notAKit() {
        String port = channel.port();
        if (stranger.isPresent()) {
            return new KitException(
                    Reason.NOT_A_KIT,
                    "the controller on " + port + " calls itself " + stranger.get() + ", which is not a supported kit",
                    "connect an S0205 or an S02G1");
        }
        if (channel.bytesHeard() > 0) {
            return new KitException(
                    Reason.NOT_A_KIT,
                    "the device on " + port + " does not answer like a kit",
                    "find the kit's port with `panelwright ports`, and stop any other program that uses it");
        }
        return new KitException(
                Reason.NOT_A_KIT,
                "no kit answers on " + port,
                "find the kit's port with `panelwright ports`, or plug the kit in again");
    }
}
