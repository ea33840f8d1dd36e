package org.panelwright.pixels;

/** Where something sits in an area of another size. */
public record Alignment(Horizontal horizontal, Vertical vertical) {
    public static final Alignment CENTRED = new Alignment(Horizontal.CENTRE, Vertical.MIDDLE);

    public enum Horizontal {
        LEFT,
        CENTRE,
        RIGHT
    }

    public enum Vertical {
        TOP,
        MIDDLE,
        BOTTOM
    }

    /** A bitmap of size {@code area} that shows {@code content}. What sticks out is cut off. */
    public Bitmap place(Bitmap content, Size area) {
        return Bitmap.blank(area).overlay(content, left(content.size(), area), top(content.size(), area));
    }

    /** As {@link #place}, but one pixel in from each pair of edges that there is room to clear. */
    Bitmap placeWithMargin(Bitmap content, Size area) {
        Size size = content.size();
        int across = area.width() - size.width() >= 2 ? 2 : 0;
        int down = area.height() - size.height() >= 2 ? 2 : 0;
        return CENTRED.place(place(content, new Size(area.width() - across, area.height() - down)), area);
    }

    /** The column of the content's left edge: negative when it sticks out. */
    public int left(Size content, Size area) {
        int spare = area.width() - content.width();
        return switch (horizontal) {
            case LEFT -> 0;
            case CENTRE -> spare / 2;
            case RIGHT -> spare;
        };
    }

    /** The row of the content's top edge: negative when it sticks out. */
    public int top(Size content, Size area) {
        int spare = area.height() - content.height();
        return switch (vertical) {
            case TOP -> 0;
            case MIDDLE -> spare / 2;
            case BOTTOM -> spare;
        };
    }
}
