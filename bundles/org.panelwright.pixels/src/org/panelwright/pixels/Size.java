package org.panelwright.pixels;

/** A width and a height in pixels, or in characters for a character display. */
public record Size(int width, int height) {
    public Size {
        if (width < 0 || height < 0) {
            throw new IllegalArgumentException("negative size " + width + "x" + height);
        }
    }

    public boolean holds(Size other) {
        return other.width <= width && other.height <= height;
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
