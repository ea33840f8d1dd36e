package org.panelwright.deploy.kit.protocol;

import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Supplier;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.deploy.kit.link.KitException.Reason;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.deploy.kit.virtual.Reading;
import org.panelwright.machine.hardware.Board;

/**
 * A conversation with an identified kit, one command at a time. A command that goes wrong is tried again after getting
 * back in step, a bounded number of times; every command of the manual is safe to repeat.
 */
public final class KitConnection implements AutoCloseable {
    /** The kit sends one byte at each timer interrupt. */
    public static final Duration REPLY_BYTE = Duration.ofNanos(500_000);

    private static final int ATTEMPTS = 10;
    private static final int PRINTED_BLOCK_CODE = 0x56;
    private static final Duration ERASE_PATIENCE = Duration.ofSeconds(2);
    private static final Duration REBOOT_PATIENCE = Duration.ofSeconds(2);
    private static final Duration PARTING_PATIENCE = Duration.ofMillis(600);

    private final Channel channel;
    private final Handshake handshake;
    private final Identity identity;
    private boolean inStep = true;
    private boolean refused;
    private boolean restartOnClose;
    private boolean printedBlockCode;
    private boolean blockCodeKnown;
    private int retries;

    private KitConnection(Channel channel) throws DeployException {
        this.channel = channel;
        handshake = new Handshake(channel);
        identity = handshake.identify();
        restartOnClose = handshake.stoppedKit();
        blockCodeKnown = identity.board() == Board.S0205;
    }

    /** Identifies the kit, which goes on running. The link stays the caller's to close. */
    public static KitConnection open(Link link, Progress progress) throws DeployException {
        return open(link, progress, KitEvent.Listener.NONE);
    }

    public static KitConnection open(Link link, Progress progress, KitEvent.Listener listener) throws DeployException {
        return new KitConnection(new Channel(link, progress, listener));
    }

    public Identity identity() {
        return identity;
    }

    public Board board() {
        return identity.board();
    }

    public String port() {
        return channel.port();
    }

    /** The time since the connection was opened. */
    public Duration elapsed() {
        return channel.now();
    }

    /** How many commands have had to be tried again. */
    public int retries() {
        return retries;
    }

    /** Whether this S02G1 reads blocks with 56H, as its manual prints. Known once a block has been read. */
    public boolean usesPrintedBlockCode() {
        return printedBlockCode;
    }

    /** Whether the connection has stopped the switches and timers and not started them again. */
    public boolean hasStoppedKit() {
        return restartOnClose;
    }

    public void require(Board wanted) throws KitException {
        if (board() != wanted) {
            throw new KitException(
                    Reason.WRONG_MODEL,
                    "the kit on " + port() + " is an " + board() + ", but the design is for an " + wanted,
                    "connect an " + wanted + ", or make the design for " + board().word());
        }
    }

    /** Stops the switches and timers until {@link #reboot} or {@link #close}. */
    public void disable() throws DeployException {
        restartOnClose = true;
        exchange(() -> KitCommand.DISABLE, 0);
    }

    /** From here on {@link #close} leaves the kit stopped, since half a design is not worth running. */
    public void erase() throws DeployException {
        restartOnClose = false;
        exchange(() -> KitCommand.ERASE, 0);
    }

    public void write(Slot slot, byte[] data) throws DeployException {
        exchange(() -> KitCommand.write(board(), slot, data), 0);
    }

    /** Sends a write once. Only reading the slot tells what became of it. */
    public void writeOnce(Slot slot, byte[] data) throws DeployException {
        KitCommand command = KitCommand.write(board(), slot, data);
        channel.begin(command.activity());
        attempt(command, 0);
    }

    /** Reading stops the switches and timers, so {@link #disable} comes first. */
    public byte[] read(Slot slot) throws DeployException {
        if (slot.kind() == Slot.Kind.IMAGE) {
            return exchange(() -> KitCommand.read(board(), slot), slot.length(board()));
        }
        refused = false;
        byte[] block = exchange(() -> blockRead(slot), slot.length(board()));
        blockCodeKnown = true;
        return block;
    }

    private KitCommand blockRead(Slot slot) {
        if (refused && !blockCodeKnown) {
            printedBlockCode = !printedBlockCode;
            // Finding the code is no fault of the line.
            retries--;
        }
        return printedBlockCode ? KitCommand.read(PRINTED_BLOCK_CODE, slot) : KitCommand.read(board(), slot);
    }

    /** Waits for 11H, and says what came before it. */
    public Reading.Reboot reboot() throws DeployException {
        channel.begin(KitCommand.REBOOT.activity());
        refused = false;
        for (int attempt = 0; attempt < 3; attempt++) {
            Optional<Reading.Reboot> reply = attemptReboot(REBOOT_PATIENCE);
            if (reply.isPresent()) {
                restartOnClose = false;
                return reply.get();
            }
            retries++;
        }
        throw gaveUp();
    }

    /** Carries out any command; the listener hears the reply. Raw bytes are sent only once. */
    public void execute(KitCommand command) throws DeployException {
        switch (command.kind()) {
            case REBOOT -> reboot();
            case IDENTIFY -> handshake.identify();
            case PLAIN, ERASE -> exchange(() -> command, 0);
            case PING, RAW -> sendRaw(command);
        }
    }

    /** Lets the listener hear the kit's reports for a while. */
    public void listen(Duration time) throws DeployException {
        channel.begin("listening");
        Duration deadline = channel.now().plus(time);
        int value;
        do {
            value = channel.next(deadline);
        } while (value != Channel.TIMED_OUT);
    }

    /** Restarts a kit that was stopped only to be read, even after a failure or cancelling, if it still listens. */
    @Override
    public void close() {
        if (restartOnClose) {
            channel.ignoreCancelling();
            try {
                restartOnClose = attemptReboot(PARTING_PATIENCE).isEmpty();
            } catch (DeployException unplugged) {
                // Plugging it in again starts it.
                restartOnClose = false;
            }
        }
    }

    private void sendRaw(KitCommand command) throws DeployException {
        channel.begin(command.activity());
        channel.send(command);
        Duration limit = channel.now().plus(command.sendTime()).plus(ERASE_PATIENCE.multipliedBy(2));
        boolean erases = command.toString().contains(KitCommand.ERASE.toString());
        Duration wait = command.sendTime().plus(Handshake.PATIENCE);
        boolean answered = false;
        refused = false;
        int value;
        do {
            value = channel.next(channel.now().plus(wait));
            answered |= value != Channel.TIMED_OUT;
            refused |= value == Channel.REFUSED;
            wait = value == Channel.ACCEPTED && erases ? ERASE_PATIENCE : Handshake.PATIENCE.dividedBy(2);
        } while (value != Channel.TIMED_OUT && channel.now().compareTo(limit) < 0);
        if (refused || !answered) {
            throw new KitException(
                    refused ? Reason.REFUSED : Reason.NO_ANSWER,
                    refused ? "the kit refused the command (6EH)" : "the kit did not answer",
                    "a command opens with 01 or 20 to 2F, and its addresses and data go as upper-case ASCII hex");
        }
    }

    private Optional<Reading.Reboot> attemptReboot(Duration patience) throws DeployException {
        channel.send(KitCommand.REBOOT);
        Duration deadline = channel.now().plus(patience);
        Reading.Reboot reply = Reading.Reboot.SILENT;
        for (int value = channel.next(deadline); value != Channel.TIMED_OUT; value = channel.next(deadline)) {
            if (value == Channel.STARTED) {
                return Optional.of(reply);
            }
            reply = value == Channel.COMPLETED ? Reading.Reboot.COMPLETED : Reading.Reboot.ACCEPTED;
        }
        return Optional.empty();
    }

    private byte[] exchange(Supplier<KitCommand> commands, int replyLength) throws DeployException {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            KitCommand command = commands.get();
            channel.begin(command.activity());
            Optional<byte[]> reply = attempt(command, replyLength);
            if (reply.isPresent()) {
                return reply.get();
            }
            retries++;
        }
        throw gaveUp();
    }

    /** Nothing but 61H, exactly the expected hex digits and 79H counts as a reply. */
    private Optional<byte[]> attempt(KitCommand command, int replyLength) throws DeployException {
        refused = false;
        if (!inStep && !handshake.resynchronise()) {
            return Optional.empty();
        }
        inStep = false;
        channel.send(command);
        Duration deadline = channel.now()
                .plus(command.sendTime())
                .plus(REPLY_BYTE.multipliedBy(2L * replyLength))
                .plus(command.kind() == KitCommand.Kind.ERASE ? ERASE_PATIENCE : Handshake.PATIENCE);
        if (channel.next(deadline) != Channel.ACCEPTED) {
            return Optional.empty();
        }
        StringBuilder digits = new StringBuilder();
        int value = channel.next(deadline);
        while (StreamDecoder.isHexDigit(value) && digits.length() < 2 * replyLength) {
            digits.append((char) value);
            value = channel.next(deadline);
        }
        refused = value == Channel.REFUSED;
        inStep = value == Channel.COMPLETED && digits.length() == 2 * replyLength;
        return inStep ? Optional.of(HexFormat.of().parseHex(digits)) : Optional.empty();
    }

    private KitException gaveUp() {
        if (refused) {
            return new KitException(
                    Reason.REFUSED,
                    "the kit on " + port() + " kept refusing (6EH) while " + channel.activity(),
                    "check the cable and that the kit has its factory firmware, and run the command again");
        }
        return new KitException(
                Reason.NO_ANSWER,
                "the kit on " + port() + " gave no sound answer while " + channel.activity(),
                "check the cable, stop any other program that uses the port, and run the command again");
    }
}
