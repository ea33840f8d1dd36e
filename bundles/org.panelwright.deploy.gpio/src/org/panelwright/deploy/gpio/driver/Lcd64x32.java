package org.panelwright.deploy.gpio.driver;

import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.wiring.Wiring;
import org.panelwright.machine.Face;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.pixels.Bitmap;

/** An LCD 64x32 module, which refreshes itself. */
final class Lcd64x32 implements Screen {
    private static final int IMAGE = 0x55;
    private static final int COLOUR = 0x40;
    private static final int BRIGHTNESS = 0x41;
    private static final int RESET = 0x5E;
    private static final int RESET_DATA = 0x03;
    private static final long SELECT_NANOS = 250;
    private static final int UNKNOWN = -1;

    private final Hardware hardware;
    private final Hardware.Sender bus;
    private final Hardware.Output select;
    private final ImageBytes images;
    private final boolean lsbFirst;
    private final byte[] commands = new byte[2 + 1 + ImageBytes.LENGTH + 2 + 2];
    private int length;
    private Bitmap shown;
    private int colour = UNKNOWN;
    private int brightness = UNKNOWN;

    Lcd64x32(Hardware hardware, Hardware.Sender bus, ImageBytes images, Wiring.Addressed wiring)
            throws DeployException {
        this.images = images;
        this.hardware = hardware;
        this.bus = bus;
        select = hardware.output(wiring.select(), true);
        lsbFirst = wiring.bus().lsbFirst();
    }

    @Override
    public void show(Face face, BacklightCode code, int level) throws DeployException {
        if (shown == null) {
            add(RESET, RESET_DATA);
        }
        Bitmap bitmap = face.bitmap();
        if (bitmap != shown && !bitmap.equals(shown)) {
            add(IMAGE);
            for (byte each : images.of(bitmap)) {
                add(each);
            }
        }
        shown = bitmap;
        if (code.value() != colour) {
            colour = code.value();
            add(COLOUR, colour | 0b11);
        }
        if (level != brightness) {
            brightness = level;
            add(BRIGHTNESS, level << 5 | 0b11111);
        }
        send();
    }

    @Override
    public void clear() throws DeployException {
        shown = null;
        colour = UNKNOWN;
        brightness = UNKNOWN;
        add(RESET, RESET_DATA);
        send();
    }

    private void add(int command, int data) {
        add(command);
        add(data);
    }

    /** The LSB-first command set is the MSB-first one with each byte mirrored. */
    private void add(int value) {
        commands[length++] = (byte) (lsbFirst ? Integer.reverse(value) >>> 24 : value);
    }

    /** Raising the select line afterwards also puts a module that has lost count of its bits back in step. */
    private void send() throws DeployException {
        int count = length;
        length = 0;
        if (count > 0) {
            select.set(false);
            hardware.pause(SELECT_NANOS);
            bus.send(commands, count);
            select.set(true);
            hardware.pause(SELECT_NANOS);
        }
    }
}
