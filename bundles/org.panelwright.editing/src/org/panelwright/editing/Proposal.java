package org.panelwright.editing;

import java.util.List;
import org.panelwright.files.Replacement;

/**
 * One completion.
 *
 * @param edit replaces what has been typed of the word; its text is indented and has the file's line ends
 * @param stops the parts of the inserted text to fill in, in order; the last is where the caret ends up
 */
public record Proposal(String label, Kind kind, String detail, Replacement edit, List<Stop> stops) {
    /** What is proposed. */
    public enum Kind {
        PARAMETER,
        VALUE,
        STATE,
        SWITCH,
        PICTURE,
        VARIABLE,
        COLOUR,
        OPTION,
        ICON,
        FILE,
        FOLDER,
        KEYWORD,
        SNIPPET
    }

    /** A stretch of the inserted text, counted from its start. */
    public record Stop(int offset, int length) {}
}
