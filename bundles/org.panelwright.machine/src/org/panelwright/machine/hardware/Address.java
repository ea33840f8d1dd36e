package org.panelwright.machine.hardware;

import java.util.HexFormat;

/** One of a kit's flash addresses. 0000 holds the setup block, and inside a block it means "no change". */
public record Address(int value) implements Comparable<Address> {
    /** How many addresses can hold a picture. */
    public static final int COUNT = 0x07FF;

    public static final Address NONE = new Address(0);
    public static final Address FIRST = new Address(1);
    public static final Address LAST = new Address(COUNT);

    public Address {
        if (value < 0 || value > COUNT) {
            throw new IllegalArgumentException("address out of range: " + value);
        }
    }

    public boolean isNone() {
        return value == 0;
    }

    public Address plus(int steps) {
        return new Address(value + steps);
    }

    @Override
    public int compareTo(Address other) {
        return Integer.compare(value, other.value);
    }

    /** Four upper-case hex digits, as in the manuals. */
    @Override
    public String toString() {
        return HexFormat.of().withUpperCase().toHexDigits((short) value);
    }
}
