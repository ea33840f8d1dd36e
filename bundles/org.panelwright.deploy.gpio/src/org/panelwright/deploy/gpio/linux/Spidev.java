package org.panelwright.deploy.gpio.linux;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.driver.Hardware;
import org.panelwright.deploy.gpio.wiring.Bus;

/** An SPI controller, through the kernel's spidev (linux/spi/spidev.h). */
final class Spidev implements Hardware.Sender {
    private static final int SET_MODE = 0x40016B01;
    private static final int SET_WORD_BITS = 0x40016B03;
    private static final int SET_SPEED = 0x40046B04;
    private static final int ONE_MESSAGE = 0x40206B00;
    private static final int MODE_2 = 0x02;
    private static final int LSB_FIRST = 0x08;
    private static final int TRANSFER_SIZE = 32;
    private static final int TRANSFER_LENGTH = 16;
    private static final int TRANSFER_SPEED = 20;
    /** The kernel's usual limit, and many times the longest message. */
    private static final int BUFFER_SIZE = 4096;

    private final Device device;
    private final Memory buffer = Libc.zeroed(BUFFER_SIZE);
    private final Memory transfer = Libc.zeroed(TRANSFER_SIZE);

    Spidev(Device device, Bus bus) throws DeployException {
        this.device = device;
        buffer.setByte(0, (byte) (MODE_2 | (bus.lsbFirst() ? LSB_FIRST : 0)));
        int error = device.attempt(SET_MODE, buffer);
        if (error != 0) {
            throw new DeployException(
                    device.name() + " refuses SPI mode 2" + (bus.lsbFirst() ? " with the LSB first: " : ": ")
                            + Libc.strerror(error),
                    bus.lsbFirst()
                            ? "remove 'order lsb'; a Raspberry Pi sends only the MSB first"
                            : "use another bus, or plain pins");
        }
        buffer.setByte(0, (byte) Byte.SIZE);
        device.control(SET_WORD_BITS, buffer);
        buffer.setInt(0, bus.hertz());
        device.control(SET_SPEED, buffer);
        transfer.setLong(0, Pointer.nativeValue(buffer));
        transfer.setInt(TRANSFER_SPEED, bus.hertz());
    }

    static Device open(Bus bus) throws DeployException {
        String path = "/dev/spidev" + bus.spi().orElseThrow();
        return Device.open(path, "spi")
                .orElseThrow(
                        () -> new DeployException(
                                "there is no " + path,
                                "turn SPI on (a Raspberry Pi takes 'dtparam=spi=on' in config.txt for bus 0, and 'dtoverlay=spi1-1cs' for bus 1)"));
    }

    @Override
    public void send(byte[] bytes, int length) throws DeployException {
        buffer.write(0, bytes, 0, length);
        transfer.setInt(TRANSFER_LENGTH, length);
        device.control(ONE_MESSAGE, transfer);
    }
}
