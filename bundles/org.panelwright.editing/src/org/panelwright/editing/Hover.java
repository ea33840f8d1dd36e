package org.panelwright.editing;

import java.util.List;
import org.panelwright.pixels.Raster;

/** What there is to say about a stretch of text. The title and the lines are plain text. */
public record Hover(int offset, int length, String title, List<String> lines, List<Preview> previews) {
    /** A frame as its key cap shows it, or a patch of colour. */
    public record Preview(Raster raster, String caption) {}
}
