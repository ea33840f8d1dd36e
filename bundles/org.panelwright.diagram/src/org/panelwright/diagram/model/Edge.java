package org.panelwright.diagram.model;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Place;

/**
 * One arrow of a reaction, or a reaction that only sets variables.
 *
 * @param row the menu item that it leaves from
 * @param subject the switch that it moves; empty when it moves none
 * @param details its guard and assignments, a line each
 * @param clause the whole reaction
 * @param action the arrow in it; the whole reaction when it has none
 */
public record Edge(
        Key key,
        OptionalInt row,
        Kind kind,
        String cause,
        String subject,
        List<String> details,
        Place clause,
        Place action,
        List<Diagnostic> problems) {
    /** What an edge waits for. Release, hold and choosing a menu item count as presses. */
    public enum Kind {
        PRESS,
        END,
        AFTER
    }

    /**
     * Names an edge in a way that outlasts edits elsewhere.
     *
     * @param to the target's card, or the name as written when there is no such card
     * @param ordinal tells apart the edges between the same two cards
     */
    public record Key(String from, String to, int ordinal) {
        public Key renamed(Map<String, String> names) {
            return new Key(names.getOrDefault(from, from), names.getOrDefault(to, to), ordinal);
        }
    }

    public String from() {
        return key.from();
    }

    public String to() {
        return key.to();
    }

    public boolean isLoop() {
        return from().equals(to());
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Diagnostic::isError);
    }
}
