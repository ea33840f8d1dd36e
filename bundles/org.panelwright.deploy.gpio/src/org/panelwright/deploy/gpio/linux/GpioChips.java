package org.panelwright.deploy.gpio.linux;

import com.sun.jna.Memory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.wiring.Pin;
import org.panelwright.deploy.gpio.wiring.Signal;

/** The board's GPIO chips, through version 2 of the kernel's character device interface (linux/gpio.h, since 5.10). */
final class GpioChips {
    static final int GET_VALUES = 0xC010B40E;
    static final int SET_VALUES = 0xC010B40F;
    static final int VALUES_SIZE = 16;
    static final int VALUES_MASK = 8;

    static final long INPUT_PULLED_UP = 1 << 2 | 1 << 8;
    static final long OUTPUT = 1 << 3;
    static final long OPEN_DRAIN = OUTPUT | 1 << 6;

    private static final int MOST_CHIPS = 64;
    private static final int GET_CHIP_INFO = 0x8044B401;
    private static final int INFO_SIZE = 68;
    private static final int INFO_LABEL = 32;
    private static final int INFO_LINES = 64;

    private static final int GET_LINE = 0xC250B407;
    private static final int REQUEST_SIZE = 592;
    private static final int REQUEST_CONSUMER = 256;
    private static final int REQUEST_FLAGS = 288;
    private static final int REQUEST_ATTRIBUTE_COUNT = 296;
    private static final int REQUEST_ATTRIBUTE_ID = 320;
    private static final int REQUEST_ATTRIBUTE_VALUES = 328;
    private static final int REQUEST_ATTRIBUTE_MASK = 336;
    private static final int REQUEST_LINE_COUNT = 560;
    private static final int REQUEST_DESCRIPTOR = 588;
    private static final int OUTPUT_VALUES = 2;

    private record Chip(String path, String name, String label, int lines) {}

    private final List<Chip> chips = new ArrayList<>();
    private Optional<DeployException> unreadable = Optional.empty();

    GpioChips() throws DeployException {
        for (int number = 0; number < MOST_CHIPS; number++) {
            try {
                add("/dev/gpiochip" + number);
            } catch (DeployException e) {
                // It matters only if the chip that is wanted turns up nowhere else.
                unreadable = unreadable.or(() -> Optional.of(e));
            }
        }
        if (chips.isEmpty()) {
            throw unreadable.orElse(new DeployException(
                    "this machine has no GPIO chip (/dev/gpiochip*)",
                    "run the design on the board, or record it here with 'panelwright live --capture'"));
        }
    }

    private void add(String path) throws DeployException {
        try (Device device = Device.open(path, "gpio").orElse(null);
                Memory info = Libc.zeroed(INFO_SIZE)) {
            if (device != null) {
                device.control(GET_CHIP_INFO, info);
                Chip chip = new Chip(path, info.getString(0), info.getString(INFO_LABEL), info.getInt(INFO_LINES));
                // A Raspberry Pi 5 has one chip under two paths.
                if (chips.stream().noneMatch(known -> known.name().equals(chip.name()))) {
                    chips.add(chip);
                }
            }
        }
    }

    /** Claims lines of one chip. An output has its level from the first instant. */
    Device request(List<Signal> signals, long flags, boolean high) throws DeployException {
        List<Pin> pins =
                signals.stream().map(signal -> signal.pin().orElseThrow()).toList();
        Chip chip = find(pins.get(0).chip());
        String what = signals.stream()
                .map(signal -> signal.pin().orElseThrow() + " (" + signal.name() + ")")
                .collect(Collectors.joining(", "));
        try (Device device = Device.open(chip.path(), "gpio")
                        .orElseThrow(() -> new DeployException(chip.path() + " has gone", "plug it in again"));
                Memory request = Libc.zeroed(REQUEST_SIZE)) {
            for (int i = 0; i < pins.size(); i++) {
                if (pins.get(i).line() >= chip.lines()) {
                    throw new DeployException(
                            "there is no " + pins.get(i),
                            "chip '" + chip.label() + "' has lines 0 to " + (chip.lines() - 1));
                }
                request.setInt((long) i * Integer.BYTES, pins.get(i).line());
            }
            request.setString(REQUEST_CONSUMER, "panelwright");
            request.setLong(REQUEST_FLAGS, flags);
            request.setInt(REQUEST_LINE_COUNT, pins.size());
            if ((flags & OUTPUT) != 0) {
                request.setInt(REQUEST_ATTRIBUTE_COUNT, 1);
                request.setInt(REQUEST_ATTRIBUTE_ID, OUTPUT_VALUES);
                request.setLong(REQUEST_ATTRIBUTE_VALUES, high ? 1 : 0);
                request.setLong(REQUEST_ATTRIBUTE_MASK, 1);
            }
            int error = device.attempt(GET_LINE, request);
            if (error == Libc.EBUSY) {
                throw new DeployException(
                        (pins.size() > 1 ? "one of " : "") + what + " is in use",
                        "stop the program that has it ('gpioinfo' names it), or choose another pin");
            } else if (error != 0) {
                throw new DeployException(
                        "cannot claim " + what + ": " + Libc.strerror(error),
                        "this needs Linux 5.10 or newer, and a line that can work in that direction");
            }
            return new Device(request.getInt(REQUEST_DESCRIPTOR), what);
        }
    }

    /** By label, since numbers differ between boards and kernels; by name only to tell apart chips with one label. */
    private Chip find(String wanted) throws DeployException {
        List<Chip> found = chips.stream()
                .filter(chip -> new Pin(chip.label(), 0).chip().equals(wanted)
                                && !chip.label().isEmpty()
                        || chip.name().equals(wanted))
                .toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        if (found.size() > 1) {
            throw new DeployException(
                    found.size() + " GPIO chips are labelled '" + wanted + "'",
                    "write one of their names instead: "
                            + found.stream().map(Chip::name).collect(Collectors.joining(", ")));
        }
        if (unreadable.isPresent()) {
            throw unreadable.get();
        }
        throw new DeployException(
                wanted.equals(Pin.HEADER)
                        ? "this board is not a Raspberry Pi"
                        : "no GPIO chip is labelled '" + wanted + "'",
                "set 'chip' in the wiring to one of: "
                        + chips.stream().map(Chip::label).collect(Collectors.joining(", ")));
    }
}
