package org.panelwright.deploy.gpio.linux;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.util.Locale;
import java.util.Map;

/**
 * The few system calls that the drivers need. They are mapped directly, so that a call allocates nothing, and looked up in
 * the process as a whole, so that a preloaded library can stand in for the kernel.
 */
final class Libc {
    static final int ENOENT = 2;
    static final int EINTR = 4;
    static final int EACCES = 13;
    static final int EBUSY = 16;

    static final int READ_WRITE_CLOSE_ON_EXEC = 0x80002;

    static {
        Native.register(Libc.class, NativeLibrary.getProcess(Map.of(Library.OPTION_FUNCTION_MAPPER, (FunctionMapper)
                (library, method) ->
                        method.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT))));
    }

    private Libc() {}

    static native int open(String path, int flags);

    static native int close(int descriptor);

    static native int ioctl(int descriptor, int request, Pointer argument);

    static native int clockNanosleep(int clock, int flags, Pointer time, Pointer remaining);

    static native int schedSetscheduler(int thread, int policy, Pointer priority);

    static native int prctl(int option, NativeLong value);

    static native Pointer signal(int signal, Pointer handler);

    static native String strerror(int error);

    static Memory zeroed(int size) {
        Memory memory = new Memory(size);
        memory.clear();
        return memory;
    }
}
