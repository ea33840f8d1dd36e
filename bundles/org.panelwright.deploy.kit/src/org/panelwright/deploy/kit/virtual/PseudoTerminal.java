package org.panelwright.deploy.kit.virtual;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** The controlling side of a new pseudo-terminal. Another program opens {@link #path()} as it would a serial port. */
final class PseudoTerminal implements AutoCloseable {
    private static final int READ_WRITE = 2;
    private static final int NOT_CONTROLLING = Platform.isMac() ? 0x20000 : 0x100;
    private static final int NON_BLOCKING = Platform.isMac() ? 0x4 : 0x800;
    private static final int TRY_AGAIN = Platform.isMac() ? 35 : 11;

    /** Larger than struct termios on every system. */
    private static final int TERMIOS_SIZE = 256;

    private static final Duration IDLE_POLL = Duration.ofMillis(2);

    /** The C library's functions, in Java's spelling. */
    interface Posix extends Library {
        int posixOpenpt(int flags);

        int grantpt(int fd);

        int unlockpt(int fd);

        String ptsname(int fd);

        int open(String path, int flags);

        int tcgetattr(int fd, Pointer termios);

        void cfmakeraw(Pointer termios);

        int tcsetattr(int fd, int when, Pointer termios);

        int select(int count, Pointer readable, Pointer writable, Pointer failed, Pointer timeout);

        NativeLong read(int fd, byte[] buffer, NativeLong count);

        NativeLong write(int fd, byte[] buffer, NativeLong count);

        int close(int fd);
    }

    private final Posix posix;
    private final int master;
    private final Path path;
    private final Memory readable;
    private final Memory timeout = new Memory(2L * NativeLong.SIZE);
    private final byte[] buffer = new byte[4096];
    private boolean hasClient;

    PseudoTerminal() throws IOException {
        if (!Platform.isLinux() && !Platform.isMac()) {
            throw new IOException("this system has none");
        }
        FunctionMapper names = (library, method) -> method.getName().replace("posixOpenpt", "posix_openpt");
        posix = Native.load(Platform.C_LIBRARY_NAME, Posix.class, Map.of(Library.OPTION_FUNCTION_MAPPER, names));
        master = posix.posixOpenpt(READ_WRITE | NOT_CONTROLLING | NON_BLOCKING);
        if (master < 0 || posix.grantpt(master) != 0 || posix.unlockpt(master) != 0) {
            int error = Native.getLastError();
            close();
            throw new IOException("system error " + error);
        }
        path = Path.of(posix.ptsname(master));
        readable = new Memory((master / Long.SIZE + 1L) * Long.BYTES);
        makeRaw();
    }

    Path path() {
        return path;
    }

    /** What the other side has written, waiting up to the given time for it. */
    byte[] read(Duration wait) {
        readable.clear();
        readable.setByte(master / Byte.SIZE, (byte) (1 << master % Byte.SIZE));
        timeout.setNativeLong(0, new NativeLong(wait.getSeconds()));
        timeout.setNativeLong(NativeLong.SIZE, new NativeLong(wait.getNano() / 1000));
        posix.select(master + 1, readable, null, null, timeout);
        int count = posix.read(master, buffer, new NativeLong(buffer.length)).intValue();
        hasClient = count > 0 || count < 0 && Native.getLastError() == TRY_AGAIN;
        if (!hasClient) {
            // With the other side closed, select returns at once.
            LockSupport.parkNanos(IDLE_POLL.toNanos());
        }
        return Arrays.copyOf(buffer, Math.max(count, 0));
    }

    /** As on a real line, bytes are lost when nobody listens or the listener's buffer is full. */
    void write(byte[] bytes) {
        if (hasClient && bytes.length > 0) {
            posix.write(master, bytes, new NativeLong(bytes.length));
        }
    }

    @Override
    public void close() {
        posix.close(master);
    }

    /** A new terminal echoes and translates line ends until told not to. */
    private void makeRaw() {
        int slave = posix.open(path.toString(), READ_WRITE | NOT_CONTROLLING);
        try (Memory termios = new Memory(TERMIOS_SIZE)) {
            posix.tcgetattr(slave, termios);
            posix.cfmakeraw(termios);
            posix.tcsetattr(slave, 0, termios);
        } finally {
            posix.close(slave);
        }
    }
}
