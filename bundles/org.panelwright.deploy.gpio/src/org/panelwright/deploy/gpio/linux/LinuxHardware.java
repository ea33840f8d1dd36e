package org.panelwright.deploy.gpio.linux;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.driver.Hardware;
import org.panelwright.deploy.gpio.wiring.Bus;
import org.panelwright.deploy.gpio.wiring.Signal;

/** The pins and SPI controllers of this machine. */
public final class LinuxHardware implements Hardware, AutoCloseable {
    /** The end of a wait is spent awake, since the kernel wakes a sleeper late by a varying amount. */
    private static final long SPIN_NANOS = 100_000;

    private static final long SECOND_NANOS = 1_000_000_000;
    /** The clock of {@link System#nanoTime()}. */
    private static final int MONOTONIC = 1;

    private static final int ABSOLUTE = 1;

    private static final class Line implements Output {
        private final Device device;
        private final Memory values = Libc.zeroed(GpioChips.VALUES_SIZE);
        private boolean level;

        Line(Device device, boolean high) {
            this.device = device;
            level = high;
            values.setLong(GpioChips.VALUES_MASK, 1);
        }

        @Override
        public void set(boolean high) throws DeployException {
            if (high != level) {
                values.setLong(0, high ? 1 : 0);
                device.control(GpioChips.SET_VALUES, values);
                level = high;
            }
        }
    }

    /** The inputs that are on one chip, and the bit that each has in the answer. */
    private record Bank(Device device, Memory values, List<Integer> bits) {}

    private final GpioChips chips;
    private final Deque<Device> devices = new ArrayDeque<>();
    private final Map<Signal, Output> outputs = new HashMap<>();
    private final Memory wakeTime = Libc.zeroed(2 * Long.BYTES);

    private LinuxHardware() throws DeployException {
        chips = new GpioChips();
    }

    public static LinuxHardware open() throws DeployException {
        if (!System.getProperty("os.name").equals("Linux")) {
            throw new DeployException(
                    "wired panels need Linux",
                    "run the design on the board, or record it here with 'panelwright live --capture'");
        }
        try {
            return new LinuxHardware();
        } catch (LinkageError e) {
            throw new DeployException(
                    "the library for system calls cannot be loaded: " + e.getMessage(),
                    "make sure that ~/.cache is writable and allows programs to run");
        }
    }

    @Override
    public Output output(Signal signal, boolean high) throws DeployException {
        if (!outputs.containsKey(signal)) {
            outputs.put(signal, new Line(keep(chips.request(List.of(signal), GpioChips.OUTPUT, high)), high));
        }
        return outputs.get(signal);
    }

    @Override
    public Output openDrain(Signal signal) throws DeployException {
        return new Line(keep(chips.request(List.of(signal), GpioChips.OPEN_DRAIN, true)), true);
    }

    @Override
    public Inputs inputs(List<Signal> signals) throws DeployException {
        List<Bank> banks = new ArrayList<>();
        for (List<Signal> own : signals.stream()
                .collect(Collectors.groupingBy(
                        signal -> signal.pin().orElseThrow().chip()))
                .values()) {
            Memory values = Libc.zeroed(GpioChips.VALUES_SIZE);
            values.setLong(GpioChips.VALUES_MASK, -1L >>> Long.SIZE - own.size());
            banks.add(new Bank(
                    keep(chips.request(own, GpioChips.INPUT_PULLED_UP, true)),
                    values,
                    own.stream().map(signals::indexOf).toList()));
        }
        Bank[] all = banks.toArray(Bank[]::new);
        return () -> {
            long low = 0;
            for (Bank bank : all) {
                bank.device().control(GpioChips.GET_VALUES, bank.values());
                long lowInBank = ~bank.values().getLong(0);
                for (int i = 0; i < bank.bits().size(); i++) {
                    low |= (lowInBank >> i & 1) << bank.bits().get(i);
                }
            }
            return low;
        };
    }

    @Override
    public Sender spi(Bus bus) throws DeployException {
        return new Spidev(keep(Spidev.open(bus)), bus);
    }

    @Override
    public long now() {
        return System.nanoTime();
    }

    @Override
    public void waitUntil(long time) {
        long wake = time - SPIN_NANOS;
        if (wake - now() > 0) {
            if (Native.LONG_SIZE == Long.BYTES) {
                wakeTime.setLong(0, wake / SECOND_NANOS);
                wakeTime.setLong(Long.BYTES, wake % SECOND_NANOS);
            } else {
                wakeTime.setInt(0, (int) (wake / SECOND_NANOS));
                wakeTime.setInt(Integer.BYTES, (int) (wake % SECOND_NANOS));
            }
            int result;
            do {
                result = Libc.clockNanosleep(MONOTONIC, ABSOLUTE, wakeTime, null);
            } while (result == Libc.EINTR);
        }
        while (time - now() > 0) {
            Thread.onSpinWait();
        }
    }

    private Device keep(Device device) {
        devices.push(device);
        return device;
    }

    @Override
    public void close() {
        while (!devices.isEmpty()) {
            devices.pop().close();
        }
    }
}
