package org.panelwright.deploy.gpio.linux;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.Optional;
import org.panelwright.deploy.DeployException;

/** An open device file or line request. */
record Device(int descriptor, String name) implements AutoCloseable {
    /** Empty when there is no such file. */
    static Optional<Device> open(String path, String group) throws DeployException {
        int descriptor = Libc.open(path, Libc.READ_WRITE_CLOSE_ON_EXEC);
        int error = descriptor < 0 ? Native.getLastError() : 0;
        if (error == 0 || error == Libc.ENOENT) {
            return error == 0 ? Optional.of(new Device(descriptor, path)) : Optional.empty();
        }
        throw new DeployException(
                "cannot open " + path + ": " + Libc.strerror(error),
                error == Libc.EACCES
                        ? "join its group ('sudo usermod -aG " + group + " $USER') and log in again"
                        : "see what 'dmesg' says about it");
    }

    /** Gives 0, or the error's number. */
    int attempt(int request, Pointer argument) {
        return Libc.ioctl(descriptor, request, argument) < 0 ? Native.getLastError() : 0;
    }

    void control(int request, Pointer argument) throws DeployException {
        int error = attempt(request, argument);
        if (error != 0) {
            throw new DeployException(
                    name + " failed: " + Libc.strerror(error), "check that the device is still there, and see 'dmesg'");
        }
    }

    @Override
    public void close() {
        Libc.close(descriptor);
    }
}
