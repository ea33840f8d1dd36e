package org.panelwright.ui.start;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** What a new panel does. Each has two switches, {@code left} and {@code right}, and suits every part. */
enum Template {
    TOGGLE("On and off: each key switches between two states", "Off", "Off"),
    TIMER("Timer: one key counts down, then tells the other", "Idle", "Waiting"),
    COUNTER("Counter: two keys count a variable down and up", "Down", "Up"),
    MENU("Menu: one key steps through a menu, and the other chooses", "Main", "Main"),
    BLANK("Blank: one state, and the rest is yours", "Hello", "Hello");

    final String label;
    final String left;
    final String right;

    Template(String label, String left, String right) {
        this.label = label;
        this.left = left;
        this.right = right;
    }

    /** The declarations that follow the switches. */
    String body() {
        try (InputStream stream = Template.class.getResourceAsStream(name().toLowerCase(Locale.ROOT) + ".template")) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
