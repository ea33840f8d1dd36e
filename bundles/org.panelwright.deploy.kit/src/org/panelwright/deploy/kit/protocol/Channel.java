package org.panelwright.deploy.kit.protocol;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HexFormat;
import java.util.Queue;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.deploy.kit.protocol.KitEvent.Outcome;

/** Sends commands and waits for reply bytes with a deadline, telling a listener of everything that passes. */
final class Channel {
    static final int ACCEPTED = 0x61;
    static final int REFUSED = 0x6E;
    static final int COMPLETED = 0x79;

    /** In place of a reply byte: the deadline has passed. */
    static final int TIMED_OUT = -2;

    /** In place of a reply byte: the kit has reported 11H. */
    static final int STARTED = -3;

    private static final Duration CANCEL_LATENCY = Duration.ofMillis(100);
    private static final int LONGEST_REPLY = 514;

    private final Link link;
    private final KitEvent.Listener listener;
    private final Duration origin;
    private final StreamDecoder decoder = new StreamDecoder(this::report, this::reply);
    private final Queue<Integer> pending = new ArrayDeque<>();
    private final ByteArrayOutputStream unannounced = new ByteArrayOutputStream();
    private final byte[] buffer = new byte[1024];
    private Progress progress;
    private String activity = "connecting";
    private Duration lastHeard;
    private long bytesHeard;
    private long reportsHeard;

    Channel(Link link, Progress progress, KitEvent.Listener listener) {
        this.link = link;
        this.progress = progress;
        this.listener = listener;
        origin = link.now();
        lastHeard = origin;
    }

    String port() {
        return link.name();
    }

    Duration now() {
        return link.now().minus(origin);
    }

    long bytesHeard() {
        return bytesHeard;
    }

    long reportsHeard() {
        return reportsHeard;
    }

    /** Names what is being done, for the message of a failure. */
    void begin(String what) {
        activity = what;
    }

    String activity() {
        return activity;
    }

    void ignoreCancelling() {
        progress = Progress.NONE;
    }

    /** Reply bytes that came before the command are dropped. */
    void send(KitCommand command) throws DeployException {
        checkCancelled();
        announce();
        pending.clear();
        listener.hear(now(), new KitEvent.Sent(command));
        try {
            link.write(command.bytes());
        } catch (IOException e) {
            throw unplugged();
        }
    }

    /** The next reply byte, or one of the negative markers. */
    int next(Duration deadline) throws DeployException {
        while (pending.isEmpty()) {
            Duration left = deadline.minus(now());
            if (left.isNegative() || left.isZero()) {
                announce();
                return TIMED_OUT;
            }
            checkCancelled();
            fill(left.compareTo(CANCEL_LATENCY) < 0 ? left : CANCEL_LATENCY);
        }
        return pending.remove();
    }

    private void fill(Duration timeout) throws KitException {
        int count;
        try {
            count = link.read(buffer, timeout);
        } catch (IOException e) {
            throw unplugged();
        }
        if (count > 0) {
            lastHeard = link.now();
        } else if (link.now().minus(lastHeard).compareTo(CANCEL_LATENCY.multipliedBy(2)) > 0) {
            decoder.reset();
        }
        bytesHeard += count;
        for (int i = 0; i < count; i++) {
            decoder.accept(buffer[i] & 0xFF);
        }
    }

    private void report(KitReport report) {
        reportsHeard++;
        if (report instanceof KitReport.Started) {
            announce();
            pending.add(STARTED);
        }
        listener.hear(now(), report);
    }

    private void reply(int value) {
        pending.add(value);
        if (value != StreamDecoder.BROKEN && listener != KitEvent.Listener.NONE) {
            unannounced.write(value);
            if (value == COMPLETED || value == REFUSED || unannounced.size() >= LONGEST_REPLY) {
                announce();
            }
        }
    }

    private void announce() {
        if (unannounced.size() > 0) {
            byte[] bytes = unannounced.toByteArray();
            unannounced.reset();
            String hex = HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes);
            listener.hear(now(), new KitEvent.Replied(hex, outcome(bytes[bytes.length - 1])));
        }
    }

    private static Outcome outcome(int lastByte) {
        return switch (lastByte) {
            case COMPLETED -> Outcome.COMPLETED;
            case REFUSED -> Outcome.REFUSED;
            case ACCEPTED -> Outcome.ACCEPTED;
            default -> Outcome.UNCLEAR;
        };
    }

    private void checkCancelled() throws DeployException.Cancelled {
        if (progress.cancelled()) {
            throw new DeployException.Cancelled("cancelled while " + activity, "run the command again");
        }
    }

    private KitException unplugged() {
        return new KitException(
                KitException.Reason.UNPLUGGED,
                "the connection to " + port() + " was lost while " + activity,
                "plug the kit in and run the command again");
    }
}
