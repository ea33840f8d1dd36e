package org.panelwright.machine;

import java.util.Arrays;
import java.util.Set;

/** An immutable value for each variable. */
public final class Values {
    public static final Values NONE = new Values(new int[0]);

    static final int HASH_FACTOR = 0x9E3779B1;

    private final int[] values;
    private final int hash;

    private Values(int[] values) {
        this.values = values;
        int mixed = 0;
        for (int value : values) {
            mixed = (mixed + value) * HASH_FACTOR;
        }
        hash = mixed;
    }

    public static Values of(int... values) {
        return new Values(values.clone());
    }

    public int size() {
        return values.length;
    }

    public int get(VariableId variable) {
        return values[variable.index()];
    }

    public Values with(VariableId variable, int value) {
        int[] changed = values.clone();
        changed[variable.index()] = value;
        return new Values(changed);
    }

    /** These values with every variable but the given ones at zero, so that the others no longer tell two apart. */
    public Values only(Set<VariableId> kept) {
        if (kept.isEmpty()) {
            return NONE;
        }
        int[] projected = new int[values.length];
        kept.forEach(variable -> projected[variable.index()] = get(variable));
        return new Values(projected);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Values that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
