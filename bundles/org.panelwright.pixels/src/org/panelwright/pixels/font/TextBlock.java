package org.panelwright.pixels.font;

import java.util.ArrayList;
import java.util.List;
import org.panelwright.pixels.Alignment;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Size;

/** Lines of text under one another, measured by their ink. */
public final class TextBlock {
    private record Row(TextLine line, int top) {}

    private final List<Row> rows = new ArrayList<>();
    private final Size size;

    private TextBlock(List<TextLine> lines, int pitch, int clearance) {
        int width = 0;
        int height = 0;
        int baseline = 0;
        for (TextLine line : lines) {
            baseline += pitch;
            if (line.size().width() > 0) {
                baseline = rows.isEmpty() ? -line.top() : Math.max(baseline, height + clearance - line.top());
                rows.add(new Row(line, baseline + line.top()));
                width = Math.max(width, line.size().width());
                height = baseline + line.bottom();
            }
        }
        size = new Size(width, height);
    }

    /** Sets the lines at the font's own pitch, or as little closer as brings them within {@code height}. */
    public static TextBlock within(int height, List<TextLine> lines, Typeface typeface) {
        int tightest = Math.min(typeface.linePitch(), typeface.height() + 1);
        for (int pitch = typeface.linePitch(); pitch >= tightest; pitch--) {
            TextBlock block = new TextBlock(lines, pitch, 1);
            if (block.size.height() <= height) {
                return block;
            }
        }
        // Four lines on 24 pixels leave no blank row under a descender. Only the smallest type has to bear that.
        return new TextBlock(lines, tightest, typeface.height() <= 5 ? 0 : 1);
    }

    public Size size() {
        return size;
    }

    public Bitmap draw(Alignment alignment) {
        Bitmap block = Bitmap.blank(size);
        for (Row row : rows) {
            block = block.overlay(row.line.draw(), alignment.left(row.line.size(), size), row.top);
        }
        return block;
    }
}
