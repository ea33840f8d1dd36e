package org.panelwright.machine.hardware;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a panel runs on. */
public enum Board {
    S0205(2, List.of(Part.LCD36X24, Part.LCD36X24_BICOLOUR)),
    S02G1(2, List.of(Part.LCD64X32)),
    GPIO(256, List.of(Part.values()));

    private final int moduleLimit;
    private final List<Part> parts;

    Board(int moduleLimit, List<Part> parts) {
        this.moduleLimit = moduleLimit;
        this.parts = parts;
    }

    public static Optional<Board> named(String word) {
        return Arrays.stream(values())
                .filter(board -> board.name().equalsIgnoreCase(word))
                .findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A kit runs stand-alone from its flash; any other board needs a host. */
    public boolean isKit() {
        return this != GPIO;
    }

    public int moduleLimit() {
        return moduleLimit;
    }

    /** The parts that fit. A module that names none is the first. */
    public List<Part> parts() {
        return parts;
    }
}
