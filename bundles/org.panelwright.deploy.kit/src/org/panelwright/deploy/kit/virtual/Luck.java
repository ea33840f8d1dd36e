package org.panelwright.deploy.kit.virtual;

import java.util.SplittableRandom;

/** Decides when the faults strike. */
final class Luck {
    private final Faults faults;
    private final SplittableRandom random;
    private final double[] rates = new double[Fault.values().length];

    Luck(Faults faults) {
        this.faults = faults;
        random = new SplittableRandom(faults.seed());
        faults.rates().forEach((fault, rate) -> rates[fault.ordinal()] = rate);
    }

    Faults faults() {
        return faults;
    }

    boolean strikes(Fault fault) {
        double rate = rates[fault.ordinal()];
        return rate > 0 && random.nextDouble() < rate;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }
}
