package org.panelwright.deploy.kit.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.panelwright.deploy.Endpoint;
import org.panelwright.deploy.kit.link.KitException.Reason;

/** A serial port at the kit's settings: 115,200 baud, 8 data bits, no parity, 1 stop bit. */
public final class SerialLink implements Link {
    private static final int BAUD = 115_200;

    /** The shortest wait that a POSIX terminal can time. */
    private static final int READ_WAIT_MILLIS = 100;

    private static final Duration WRITE_PATIENCE = Duration.ofSeconds(2);
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final String LIST_PORTS = "`panelwright ports` lists the ports";

    /** The library reports a port that this process has open as missing. */
    private static final Set<String> OPEN_HERE = ConcurrentHashMap.newKeySet();

    private static final AtomicBoolean HOLDS_SHUTDOWN = new AtomicBoolean();
    private static final Duration TIME_TO_CLOSE = Duration.ofSeconds(2);

    private final String name;
    private final SerialPort port;

    private SerialLink(String name, SerialPort port) {
        this.name = name;
        this.port = port;
    }

    /** Opens the port for this process alone. */
    public static SerialLink open(String name) throws KitException {
        SerialPort port;
        try {
            port = SerialPort.getCommPort(WINDOWS ? name : device(name).toString());
        } catch (SerialPortInvalidPortException e) {
            throw noSuchPort(name);
        } catch (LinkageError e) {
            throw libraryFailure(e);
        }
        port.setComPortParameters(BAUD, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_WAIT_MILLIS, 0);
        if (!OPEN_HERE.add(port.getSystemPortPath())) {
            throw new KitException(
                    Reason.PORT_BUSY,
                    name + " is in use by another part of Panelwright",
                    "stop the monitor or the flash");
        }
        if (!port.openPort(0)) {
            OPEN_HERE.remove(port.getSystemPortPath());
            throw openFailure(name, port.getLastErrorCode(), WINDOWS);
        }
        port.flushIOBuffers();
        if (HOLDS_SHUTDOWN.compareAndSet(false, true)) {
            SerialPort.addShutdownHook(new Thread(SerialLink::awaitClosing, "serial ports"));
        }
        return new SerialLink(name, port);
    }

    /** On Ctrl-C the library closes every port, which would cut off a command that is restarting the kit. */
    private static void awaitClosing() {
        long deadline = System.nanoTime() + TIME_TO_CLOSE.toNanos();
        while (!OPEN_HERE.isEmpty() && System.nanoTime() < deadline) {
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
        }
    }

    /** The system's serial ports, those with the kit's USB id first. Nothing is sent to any. */
    public static List<Endpoint> list() throws KitException {
        try {
            return Arrays.stream(SerialPort.getCommPorts())
                    .map(port -> endpoint(
                            WINDOWS ? port.getSystemPortName() : port.getSystemPortPath(),
                            port.getPortDescription(),
                            port.getVendorID(),
                            port.getProductID()))
                    // macOS lists each port twice; the tty. one waits for a modem's carrier.
                    .filter(endpoint -> !endpoint.id().startsWith("/dev/tty."))
                    .sorted(Comparator.comparing(Endpoint::kind).thenComparing(Endpoint::id))
                    .toList();
        } catch (LinkageError e) {
            throw libraryFailure(e);
        }
    }

    /** Both kits reach USB through a Microchip MCP2200 with its stock id, 04D8:00DF. */
    static Endpoint endpoint(String id, String description, int vendor, int product) {
        boolean kit = vendor == 0x04D8 && product == 0x00DF;
        String usb = vendor <= 0 ? "" : " (USB %04X:%04X)".formatted(vendor, product);
        return new Endpoint(id, description + usb, kit ? Endpoint.Kind.RECOGNISED : Endpoint.Kind.OTHER);
    }

    /** Looked up here because the library would try a missing path's last part under /dev, which is another device. */
    private static Path device(String name) throws KitException {
        try {
            Path path = Path.of(name);
            if (name.startsWith("tty") && !Files.exists(path)) {
                path = Path.of("/dev", name);
            }
            if (Files.isRegularFile(path) || Files.isDirectory(path)) {
                throw notSerial(name);
            }
            return path.toRealPath();
        } catch (AccessDeniedException e) {
            throw noPermission(name);
        } catch (IOException | InvalidPathException e) {
            throw noSuchPort(name);
        }
    }

    /** {@code code} is an errno, or a Windows error code. */
    static KitException openFailure(String name, int code, boolean windows) {
        if (windows ? code == 5 || code == 32 : code == 11 || code == 16 || code == 35) {
            return new KitException(
                    Reason.PORT_BUSY,
                    name + " is in use by another program",
                    "close any monitor or terminal that has it open; ModemManager also holds a new port for some seconds");
        }
        return switch (code) {
            case 2 -> noSuchPort(name);
            case 1, 13 -> noPermission(name);
            case 22, 25 -> notSerial(name);
            default ->
                new KitException(
                        Reason.PORT_FAILED,
                        name + " cannot be opened (system error " + code + ")",
                        "check that it is the kit's port, and plug the kit in again");
        };
    }

    private static KitException noSuchPort(String name) {
        return new KitException(Reason.NO_SUCH_PORT, "there is no port " + name, "plug the kit in; " + LIST_PORTS);
    }

    private static KitException notSerial(String name) {
        return new KitException(Reason.NOT_A_SERIAL_PORT, name + " is not a serial port", LIST_PORTS);
    }

    private static KitException noPermission(String name) {
        return new KitException(
                Reason.NO_PERMISSION,
                "you have no permission to use " + name,
                "join the group that owns it, on Debian with `sudo usermod -aG dialout $USER`, and log in again");
    }

    private static KitException libraryFailure(LinkageError failure) {
        return new KitException(
                Reason.PORT_FAILED,
                "the serial port library cannot be loaded ("
                        + failure.getClass().getSimpleName() + ")",
                "it unpacks into the temporary or the home folder, so one of them must allow writing and running files");
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        Duration deadline = now().plus(WRITE_PATIENCE);
        for (int sent = 0; sent < bytes.length; ) {
            int count = port.writeBytes(bytes, bytes.length - sent, sent);
            sent += count;
            if (count < 0 || sent < bytes.length && now().compareTo(deadline) > 0) {
                throw new IOException("cannot write to " + name);
            }
        }
    }

    @Override
    public int read(byte[] buffer, Duration timeout) throws IOException {
        int count = port.readBytes(buffer, buffer.length);
        // An unplugged port still says that it is open and may read as empty, but it fails every query.
        if (count < 0 || count == 0 && port.bytesAvailable() < 0) {
            throw new IOException("cannot read from " + name);
        }
        return count;
    }

    @Override
    public Duration now() {
        return Duration.ofNanos(System.nanoTime());
    }

    @Override
    public void close() {
        port.closePort();
        OPEN_HERE.remove(port.getSystemPortPath());
    }
}
