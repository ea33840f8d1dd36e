package org.panelwright.product;

import java.io.Serializable;

/**
 * A widget or item that is on the screen.
 *
 * @param kind the simple name of its SWT class, such as {@code Button}, {@code ToolItem} or {@code TableItem}
 * @param text its label or content, without mnemonics; the columns of a row are joined by tabs
 * @param window the title of its window
 * @param part the title of the view or editor that it is in, or nothing
 */
public record Seen(
        String kind,
        String text,
        String tooltip,
        String window,
        String part,
        Box box,
        boolean enabled,
        boolean selected,
        boolean focused)
        implements Serializable {
    /** The kind of a stretch of text in an editor, which is listed when it is searched for. */
    public static final String STRETCH = "Stretch";

    /** A rectangle on the screen, in pixels. */
    public record Box(int x, int y, int width, int height) implements Serializable {}

    public boolean is(String widgetKind) {
        return kind.equals(widgetKind);
    }

    public boolean says(String words) {
        return text.contains(words) || tooltip.contains(words);
    }

    public boolean in(String partTitle) {
        return part.contains(partTitle);
    }
}
