package org.panelwright.deploy.gpio.driver;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.wiring.Wiring;

/** The backlights of a chain, tended once a row. */
final class ChainLights {
    /** A latch is filled this many bits a row, so that a change of colour delays no row. */
    private static final int BITS_A_ROW = 8;

    private static final int RED = 1;
    private static final int GREEN = 2;

    private final Hardware.Output[][] pins;
    private final boolean[] twoLead;
    private final boolean litHigh;
    private final Register595 latch;
    /** For each output of the latch, its module and which of that module's LEDs. */
    private final int[] modules;

    private final int[] leds;
    private final boolean[] levels;
    private final int bitsARow;
    private int unsent;
    private boolean greenTurn;

    ChainLights(Hardware hardware, Wiring.Chain chain) throws DeployException {
        List<Wiring.Link> links = chain.links();
        litHigh = chain.litHigh();
        pins = new Hardware.Output[links.size()][];
        twoLead = new boolean[links.size()];
        for (int i = 0; i < links.size(); i++) {
            pins[i] = hardware.outputs(links.get(i).pins(), !litHigh);
            twoLead[i] = links.get(i).leds() == Wiring.Leds.TWO_LEAD;
        }
        IntUnaryOperator outputs =
                i -> links.get(i).latched() ? links.get(i).leds().colours().size() : 0;
        modules = IntStream.range(0, links.size())
                .flatMap(i -> IntStream.range(0, outputs.applyAsInt(i)).map(led -> i))
                .toArray();
        leds = IntStream.range(0, links.size())
                .flatMap(i -> IntStream.range(0, outputs.applyAsInt(i)))
                .toArray();
        levels = new boolean[modules.length];
        Arrays.fill(levels, !litHigh);
        unsent = levels.length;
        bitsARow = Arrays.stream(modules).anyMatch(module -> twoLead[module]) ? levels.length : BITS_A_ROW;
        latch = chain.latch().isPresent()
                ? new Register595(hardware, chain.latch().get())
                : null;
    }

    void tend(ChainPicture picture) throws DeployException {
        greenTurn = !greenTurn;
        for (int module = 0; module < pins.length; module++) {
            // Off before on, so that a two-lead backlight is never driven from both ends.
            setPins(module, lit(picture, module), false);
            setPins(module, lit(picture, module), true);
        }
        if (unsent == 0) {
            for (int output = 0; output < levels.length; output++) {
                boolean level = ((lit(picture, modules[output]) >> leds[output] & 1) != 0) == litHigh;
                if (level != levels[output]) {
                    levels[output] = level;
                    unsent = levels.length;
                }
            }
        }
        shift(bitsARow);
    }

    void off() throws DeployException {
        for (int module = 0; module < pins.length; module++) {
            setPins(module, 0, false);
        }
        Arrays.fill(levels, !litHigh);
        unsent = levels.length;
        shift(unsent);
    }

    private int lit(ChainPicture picture, int module) {
        int lit = picture.lit(module);
        return twoLead[module] && lit == (RED | GREEN) ? greenTurn ? GREEN : RED : lit;
    }

    private void setPins(int module, int lit, boolean on) throws DeployException {
        for (int led = 0; led < pins[module].length; led++) {
            if (((lit >> led & 1) != 0) == on) {
                pins[module][led].set(on == litHigh);
            }
        }
    }

    private void shift(int most) throws DeployException {
        for (int i = 0; i < most && unsent > 0; i++) {
            latch.shift(levels[--unsent]);
            if (unsent == 0) {
                latch.latch();
            }
        }
    }
}
