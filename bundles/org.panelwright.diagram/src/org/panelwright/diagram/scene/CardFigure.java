package org.panelwright.diagram.scene;

import java.util.LinkedHashSet;
import java.util.List;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.scene.Palette.Ink;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.KeyCap;
import org.panelwright.pixels.Rgb;
import org.panelwright.pixels.Size;

/** The size of one card, and its drawing. */
public final class CardFigure {
    public static final double RADIUS = 9;

    private static final double PAD = 10;
    private static final double BEZEL = 6;

    /** The lit margin round the pixels, without which ink at the border would run into the bezel. */
    private static final double RIM = 3;

    private static final Bitmap UNINKED = Bitmap.blank(new Size(1, 1));
    private static final double LINE = 14;
    private static final double TITLE_LINE = 16;
    private static final double ROW = 20;
    private static final double INDENT = 13;
    private static final double BADGE = 20;
    private static final double WIDEST_TEXT = 250;
    private static final double THUMB_HEIGHT = 18;
    private static final double THUMB_GAP = 4;

    private final Card card;
    private final Box glass;
    private final List<String> title;
    private final List<String> notes;
    private final String start;
    private final double header;
    private final Box size;

    CardFigure(Card card) {
        this.card = card;
        Size face = card.frames().isEmpty()
                ? new Size(36, 24)
                : card.frames().get(0).face().size();
        int scale = face.width() <= 36 ? 3 : face.width() <= 128 ? 2 : 1;
        glass = new Box(0, 0, face.width() * scale, face.height() * scale);
        title = TextStyle.TITLE.wrapped(card.id(), WIDEST_TEXT, 3);
        notes = card.note().isEmpty() ? List.of() : TextStyle.SMALL.wrapped(card.note(), WIDEST_TEXT, 2);
        start = TextStyle.SMALL.shortened(startsInWords(card.starts()), WIDEST_TEXT - BADGE);
        header = 13 + title.size() * TITLE_LINE + notes.size() * (LINE - 2);
        double width = glass.width() + 2 * BEZEL;
        for (String line : title) {
            width = Math.max(width, TextStyle.TITLE.width(line));
        }
        for (String line : notes) {
            width = Math.max(width, TextStyle.SMALL.width(line));
        }
        for (Card.Row row : card.rows()) {
            width = Math.max(width, detailLeft(row) + TextStyle.SMALL.width(detail(row)));
        }
        width = Math.max(width, Math.max(TextStyle.SMALL.width(start), TextStyle.SMALL.width(card.caption())) + BADGE);
        double body = card.kind() == Card.Kind.MENU
                ? card.rows().size() * ROW + 8
                : glass.height() + 2 * BEZEL + (card.frames().size() > 1 ? THUMB_HEIGHT + 6 : 0) + LINE + 10;
        size = new Box(0, 0, 2 * Math.ceil(width / 2 + PAD), header + body + (start.isEmpty() ? 0 : ROW));
    }

    Box size() {
        return size;
    }

    /** Where the name is, on a card that lies at {@code box}. */
    public Box title(Box box) {
        return new Box(box.x() + 4, box.y() + 3, box.width() - 8, TITLE_LINE + 8);
    }

    /** Where the first frame is; nowhere on a menu. */
    public Box face(Box box) {
        return card.kind() == Card.Kind.MENU
                ? Box.between(box.corner(), box.corner())
                : glass.at(new Point(Math.floor(box.centre().x() - glass.width() / 2), box.y() + header + BEZEL));
    }

    public Box row(Box box, int row) {
        return new Box(box.x() + 3, box.y() + header + 4 + row * ROW, box.width() - 6, ROW);
    }

    void paint(Surface surface, Palette palette, Box box) {
        surface.fill(box.moved(0, 2).grown(1), RADIUS + 1, palette.of(Ink.SHADOW));
        surface.fill(box, RADIUS, palette.of(Ink.CARD));
        double y = box.y() + 7;
        for (String line : title) {
            surface.text(line, new Point(box.x() + PAD, y + TITLE_LINE / 2), TextStyle.TITLE, palette.of(Ink.TEXT));
            y += TITLE_LINE;
        }
        for (String line : notes) {
            surface.text(line, new Point(box.x() + PAD, y + LINE / 2), TextStyle.SMALL, palette.of(Ink.MUTED));
            y += LINE - 2;
        }
        if (card.kind() == Card.Kind.MENU) {
            paintRows(surface, palette, box);
        } else {
            paintFace(surface, palette, box);
        }
        if (!start.isEmpty()) {
            Box band = new Box(box.x(), box.bottom() - ROW, box.width(), ROW);
            surface.fill(band, RADIUS, palette.tint(Ink.START, 0.14));
            surface.fill(new Box(band.x(), band.y(), band.width(), ROW / 2), 0, palette.tint(Ink.START, 0.14));
            Point left = new Point(box.x() + PAD, band.centre().y());
            surface.fill(Outlines.sketch(left, 1, -4, 8, 0, 1, 4), palette.of(Ink.START));
            surface.text(start, left.plus(14, 0), TextStyle.SMALL, palette.of(Ink.START));
        }
        boolean borrowed = card.kind() == Card.Kind.INSTANCE || card.kind() == Card.Kind.TEMPLATE;
        surface.frame(
                box.grown(-0.5),
                RADIUS,
                card.hasErrors()
                        ? Surface.Pen.solid(palette.of(Ink.ERROR), 2)
                        : new Surface.Pen(palette.of(Ink.BORDER), 1, borrowed ? List.of(4.0, 3.0) : List.of()));
        if (!card.problems().isEmpty()) {
            Point centre = new Point(box.right() - 3, box.y() + 3);
            surface.fill(Outlines.disc(centre, 8), 8, palette.of(card.hasErrors() ? Ink.ERROR : Ink.WARNING));
            surface.fill(new Box(centre.x() - 1, centre.y() - 5, 2, 6), 0, palette.of(Ink.CARD));
            surface.fill(new Box(centre.x() - 1, centre.y() + 3, 2, 2), 0, palette.of(Ink.CARD));
        }
    }

    private void paintFace(Surface surface, Palette palette, Box box) {
        Box window = face(box);
        if (card.frames().isEmpty()) {
            surface.fill(window.grown(BEZEL), 6, palette.of(Ink.CANVAS));
            String why = card.kind() == Card.Kind.TEMPLATE ? "drawn where used" : "no picture";
            surface.text(
                    why,
                    window.centre().plus(-TextStyle.SMALL.width(why) / 2, 0),
                    TextStyle.SMALL,
                    palette.of(Ink.MUTED));
            return;
        }
        Card.Shot first = card.frames().get(0);
        surface.fill(window.grown(BEZEL), 6, palette.of(Ink.BEZEL));
        surface.fill(
                window.grown(RIM),
                3,
                Rgb.of(KeyCap.glass(UNINKED, first.light(), 1).pixel(0, 0)));
        surface.glass(first.face(), first.light(), window);
        double y = window.bottom() + BEZEL;
        if (card.frames().size() > 1) {
            paintStrip(surface, palette, new Box(box.x() + PAD, y + 6, box.width() - 2 * PAD, THUMB_HEIGHT));
            y += THUMB_HEIGHT + 6;
        }
        Point left = new Point(box.x() + PAD, y + 5 + LINE / 2);
        for (Rgb light : new LinkedHashSet<>(List.of(first.light(), first.blink()))) {
            Box dot = Outlines.disc(left.plus(4, 0), 4);
            surface.fill(dot.grown(1), 5, palette.of(Ink.BORDER));
            surface.fill(dot, 4, light);
            left = left.plus(6, 0);
        }
        surface.text(card.caption(), left.plus(8, 0), TextStyle.SMALL, palette.of(Ink.MUTED));
    }

    private void paintStrip(Surface surface, Palette palette, Box strip) {
        double width = Math.rint(Math.min(strip.width() / 3, THUMB_HEIGHT * glass.width() / glass.height()));
        double height = Math.rint(width * glass.height() / glass.width());
        int count = card.frames().size();
        int shown = count * (width + THUMB_GAP) - THUMB_GAP <= strip.width()
                ? count
                : (int) ((strip.width() - 22) / (width + THUMB_GAP));
        for (int i = 0; i < shown; i++) {
            Box thumb = new Box(
                    strip.x() + 1 + i * (width + THUMB_GAP),
                    Math.floor(strip.centre().y() - height / 2),
                    width,
                    height);
            surface.fill(thumb.grown(1), 2, palette.of(Ink.BEZEL));
            surface.glass(card.frames().get(i).face(), card.frames().get(i).light(), thumb);
        }
        if (shown < count) {
            surface.text(
                    "+" + (count - shown),
                    new Point(
                            strip.x() + shown * (width + THUMB_GAP),
                            strip.centre().y()),
                    TextStyle.SMALL,
                    palette.of(Ink.MUTED));
        }
    }

    private void paintRows(Surface surface, Palette palette, Box box) {
        surface.fill(new Box(box.x(), box.y() + header, box.width(), 1), 0, palette.tint(Ink.BORDER, 0.6));
        for (int i = 0; i < card.rows().size(); i++) {
            Card.Row row = card.rows().get(i);
            Point left = new Point(box.x() + PAD, row(box, i).centre().y());
            for (int depth = 0; depth < row.depth(); depth++) {
                surface.fill(
                        new Box(left.x() + 3 + depth * INDENT, left.y() - ROW / 2, 1, ROW), 0, palette.of(Ink.BORDER));
            }
            Point bullet = left.plus(3.5 + row.depth() * INDENT, 0);
            if (row.submenu()) {
                surface.fill(Outlines.sketch(bullet, -4, -2, 4, -2, 0, 3), palette.of(Ink.MUTED));
            } else {
                surface.fill(Outlines.disc(bullet, 2), 2, palette.of(Ink.MUTED));
            }
            surface.text(label(row), left.plus((row.depth() + 1) * INDENT, 0), TextStyle.LABEL, palette.of(Ink.TEXT));
            if (!row.detail().isEmpty()) {
                surface.text(detail(row), left.plus(detailLeft(row), 0), TextStyle.SMALL, palette.of(Ink.MUTED));
            }
        }
    }

    private static String label(Card.Row row) {
        return TextStyle.LABEL.shortened(row.label(), WIDEST_TEXT / 2);
    }

    private static String detail(Card.Row row) {
        return TextStyle.SMALL.shortened(row.detail(), WIDEST_TEXT);
    }

    private static double detailLeft(Card.Row row) {
        return Math.ceil((row.depth() + 1) * INDENT + TextStyle.LABEL.width(label(row)) + 8);
    }

    private static String startsInWords(List<String> names) {
        if (names.isEmpty()) {
            return "";
        }
        String who = names.size() > 3 ? names.size() + " switches" : String.join(", ", names);
        return who + (names.size() == 1 ? " starts here" : " start here");
    }
}
