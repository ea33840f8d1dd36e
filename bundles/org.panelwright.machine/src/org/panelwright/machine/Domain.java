package org.panelwright.machine;

import java.util.List;

/** The values that a variable can take, each held as a whole number from {@link #low()} to {@link #high()}. */
public sealed interface Domain {
    int low();

    int high();

    /** A value as the design writes it. */
    String describe(long value);

    default boolean contains(long value) {
        return value >= low() && value <= high();
    }

    /** A boolean. */
    record Flag() implements Domain {
        @Override
        public int low() {
            return 0;
        }

        @Override
        public int high() {
            return 1;
        }

        @Override
        public String describe(long value) {
            return Boolean.toString(value != 0);
        }
    }

    /** Whole numbers, both bounds included. */
    record Range(int low, int high) implements Domain {
        @Override
        public String describe(long value) {
            return Long.toString(value);
        }
    }

    /** An enumeration. */
    record Choice(List<String> symbols) implements Domain {
        @Override
        public int low() {
            return 0;
        }

        @Override
        public int high() {
            return symbols.size() - 1;
        }

        @Override
        public String describe(long value) {
            return symbols.get((int) value);
        }
    }
}
