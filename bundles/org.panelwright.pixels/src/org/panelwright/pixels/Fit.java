package org.panelwright.pixels;

/** How an image of another size is brought to an area. */
public enum Fit {
    /** All of the image shows, in proportion. */
    CONTAIN,
    /** The image fills the area, in proportion, and the rest is cut off. */
    COVER,
    /** The image fills the area, out of proportion if need be. */
    STRETCH,
    /** The image keeps its size, and what sticks out is cut off. */
    NONE
}
