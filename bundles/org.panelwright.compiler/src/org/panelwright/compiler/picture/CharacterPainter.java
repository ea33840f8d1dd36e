package org.panelwright.compiler.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.machine.Face;
import org.panelwright.machine.Values;
import org.panelwright.machine.hardware.Part;
import org.panelwright.pixels.CharacterGlass;
import org.panelwright.pixels.Size;

/** Lays text out on a character display. */
final class CharacterPainter {
    private CharacterPainter() {}

    static Face paint(Drawing drawing, Part part, Values values) {
        if (!(drawing instanceof Drawing.Text text)) {
            throw new Rejection(
                    CompilerProblem.NOT_ON_THIS_PART,
                    drawing.place(),
                    "a " + part.words() + " display shows only plain text",
                    "use 'text', or keep that display out of this state");
        }
        Size size = part.size();
        int spare = size.height() - text.lines().size();
        if (spare < 0) {
            throw new Rejection(
                    CompilerProblem.NOT_ON_THIS_PART,
                    text.place(),
                    "this text has " + text.lines().size() + " lines but a " + part.words() + " display has "
                            + size.height(),
                    "remove a line");
        }
        List<String> lines = new ArrayList<>(Collections.nCopies(size.height(), " ".repeat(size.width())));
        int row = spare * text.alignment().vertical().ordinal() / 2;
        for (Template line : text.lines()) {
            lines.set(row++, pad(CharacterGlass.spell(line.fill(values)), text, size.width()));
        }
        return new Face.Characters(List.copyOf(lines), CharacterGlass.draw(lines, size));
    }

    private static String pad(String line, Drawing.Text text, int width) {
        int spare = width - line.codePointCount(0, line.length());
        if (spare < 0) {
            throw new Rejection(
                    CompilerProblem.NOT_ON_THIS_PART,
                    text.place(),
                    "\"" + line + "\" is longer than the display's " + width + " characters",
                    "shorten it by " + -spare);
        }
        OptionalInt missing = line.codePoints()
                .filter(each -> CharacterGlass.glyph(each).isEmpty())
                .findFirst();
        if (missing.isPresent()) {
            throw new Rejection(
                    CompilerProblem.NOT_ON_THIS_PART,
                    text.place(),
                    String.format("a character display has no glyph for '%1$c' (U+%1$04X)", missing.getAsInt()),
                    "use another character");
        }
        int left = spare * text.alignment().horizontal().ordinal() / 2;
        return " ".repeat(left) + line + " ".repeat(spare - left);
    }
}
