package org.panelwright.deploy.gpio.driver;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.wiring.Wiring;

/**
 * Refreshes a chain of 36x24 modules a row at a time, allocating nothing. Each row is shifted in ahead, so that the
 * latch pulse is the first thing done on waking and the time that a transfer takes cannot make rows uneven.
 */
public final class Refresh {
    private static final long PULSE_NANOS = 1_000;
    /** A row that is later than this is not made up for by shortening the next. */
    private static final long SLACK_NANOS = 20_000;

    private static final int FRESH = 4;

    private final Hardware hardware;
    private final VlcSwitch vlc;
    private final Hardware.Sender bus;
    private final Hardware.Output lp;
    private final Hardware.Output flm;
    private final ChainLights lights;
    private final long period;
    private final long shortest = Wiring.Chain.SHORTEST_ROW.toNanos();
    private final byte[] line;
    /** One being shown, one being filled, and one in between, so that neither thread waits for the other. */
    private final ChainPicture[] pictures = new ChainPicture[3];

    private final AtomicInteger between = new AtomicInteger(1);
    private int showing;
    private int filling = 2;
    private long frame = -1;
    private int row;
    private long due;

    public Refresh(Hardware hardware, Wiring.Chain chain) throws DeployException {
        this.hardware = hardware;
        vlc = new VlcSwitch(hardware.output(chain.vlc(), false));
        lp = hardware.output(chain.lp(), false);
        flm = hardware.output(chain.flm(), false);
        bus = hardware.sender(chain.bus());
        lights = new ChainLights(hardware, chain);
        period = chain.row().toNanos();
        line = new byte[chain.links().size() * ChainPicture.ROW_BYTES];
        Arrays.setAll(pictures, i -> new ChainPicture(chain.links().size()));
    }

    public VlcSwitch vlc() {
        return vlc;
    }

    /** Hands over {@link ChainPicture#bytes()} for the next frame. One other thread may call this. */
    public void offer(byte[] picture) {
        System.arraycopy(picture, 0, pictures[filling].bytes(), 0, picture.length);
        filling = between.getAndSet(filling | FRESH) & ~FRESH;
    }

    /** When the next row is to be latched. */
    public long due() {
        return due;
    }

    /** Waits for the next row's time, latches it, and shifts in the one after. The first call only shifts. */
    public void step() throws DeployException {
        if (frame < 0) {
            due = hardware.now() + period;
        } else {
            hardware.waitUntil(due);
            lp.set(true);
            hardware.pause(PULSE_NANOS);
            lp.set(false);
            long latched = hardware.now();
            hardware.pause(PULSE_NANOS);
            flm.set(false);
            vlc.rowLatched(latched);
            due = latched - due > SLACK_NANOS
                    ? latched + period
                    : Math.max(due + period, latched + shortest - PULSE_NANOS);
            row = (row + 1) % ChainPicture.ROWS;
        }
        if (row == 0) {
            frame++;
            if ((between.get() & FRESH) != 0) {
                showing = between.getAndSet(showing) & ~FRESH;
            }
            flm.set(true);
        }
        pictures[showing].copyRow(frame, row, line);
        bus.send(line, line.length);
        lights.tend(pictures[showing]);
    }

    /** VLC goes off first. */
    public void stop() throws DeployException {
        vlc.shut();
        lights.off();
    }
}
