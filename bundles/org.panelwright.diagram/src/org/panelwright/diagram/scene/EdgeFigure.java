package org.panelwright.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.layout.Route;
import org.panelwright.diagram.model.Edge;
import org.panelwright.diagram.scene.Palette.Ink;
import org.panelwright.pixels.Rgb;

/** The size of an edge's label, and the edge's drawing. Kinds differ in line and symbol as well as in colour. */
final class EdgeFigure {
    private static final double HEIGHT = 22;
    private static final double LINE = 13;
    private static final double PAD = 7;
    private static final double SYMBOL = 14;
    private static final double WIDEST = 220;
    private static final double ARROWHEAD = 9;
    private static final int MOST_DETAILS = 6;

    private final Edge edge;
    private final String cause;
    private final String subject;
    private final String target;
    private final List<String> details;

    EdgeFigure(Edge edge) {
        this.edge = edge;
        cause = TextStyle.LABEL.shortened(edge.cause(), WIDEST / 2);
        // With the arrow it reads as in the text: this switch is the one that moves, not the one that is pressed.
        subject = edge.subject().isEmpty() ? "" : TextStyle.SMALL.shortened(edge.subject(), WIDEST / 2) + " →";
        target = TextStyle.LABEL.shortened("→ " + edge.to(), WIDEST);
        details = edge.details().stream()
                .flatMap(detail -> TextStyle.PLAIN.wrapped(detail, WIDEST, 3).stream())
                .collect(Collectors.toCollection(ArrayList::new));
        if (details.size() > MOST_DETAILS) {
            details.subList(MOST_DETAILS - 1, details.size()).clear();
            details.add("…");
        }
    }

    Box size(boolean cutShort) {
        double width = chipLeft() + (subject.isEmpty() ? 0 : chipWidth() + 3);
        for (String line : details) {
            width = Math.max(width, TextStyle.PLAIN.width(line) + 2 * PAD);
        }
        width = Math.max(width, cutShort ? TextStyle.LABEL.width(target) + 2 * PAD : 0);
        int lines = details.size() + (cutShort ? 1 : 0);
        return new Box(0, 0, 2 * Math.ceil(width / 2), HEIGHT + (lines == 0 ? 0 : lines * LINE + 3));
    }

    Ink ink() {
        if (edge.hasErrors()) {
            return Ink.ERROR;
        }
        return switch (edge.kind()) {
            case PRESS -> Ink.PRESS;
            case END -> Ink.END;
            case AFTER -> Ink.AFTER;
        };
    }

    void paintLine(Surface surface, Rgb colour, double width, Route route) {
        List<Double> dashes = switch (edge.kind()) {
            case PRESS -> List.of();
            case END -> List.of(7.0, 4.0);
            case AFTER -> List.of(2.0, 3.0);
        };
        List<Point> points = new ArrayList<>(route.points());
        Point before = points.get(points.size() - 2);
        if (!route.cutShort()) {
            points.set(
                    points.size() - 1,
                    route.end().towards(before, Math.min(ARROWHEAD - 1, before.distance(route.end()))));
            surface.fill(Outlines.arrowhead(before, route.end(), ARROWHEAD + width - 1.5), colour);
        }
        surface.stroke(Outlines.line(points), new Surface.Pen(colour, width, dashes));
        surface.fill(Outlines.disc(route.start(), 3), 3, colour);
    }

    void paintLabel(Surface surface, Palette palette, Ink ink, Route route) {
        Box box = route.label();
        double radius = box.height() > HEIGHT ? 8 : HEIGHT / 2;
        surface.fill(box, radius, palette.of(Ink.CARD));
        surface.frame(
                box.grown(-0.5),
                radius,
                ink == ink() ? Surface.Pen.solid(palette.tint(ink, 0.6), 1) : Surface.Pen.solid(palette.of(ink), 2));
        Point left = new Point(box.x() + PAD, box.y() + HEIGHT / 2);
        paintSymbol(surface, palette.of(ink()), left.plus(5, 0));
        surface.text(cause, left.plus(SYMBOL, 0), TextStyle.LABEL, palette.of(ink()));
        if (!subject.isEmpty()) {
            Box chip = new Box(box.x() + chipLeft(), box.y() + 3, chipWidth(), HEIGHT - 6);
            surface.fill(chip, chip.height() / 2, palette.tint(ink(), 0.17));
            surface.text(subject, new Point(chip.x() + 6, left.y()), TextStyle.SMALL, palette.of(Ink.TEXT));
        }
        Point next = left.plus(0, LINE + 3);
        for (String line : details) {
            surface.text(line, next, TextStyle.PLAIN, palette.of(Ink.TEXT));
            next = next.plus(0, LINE);
        }
        if (route.cutShort()) {
            surface.text(target, next, TextStyle.LABEL, palette.of(edge.hasErrors() ? Ink.ERROR : Ink.TEXT));
        }
    }

    /** A button, the end of a film, or a clock. */
    private void paintSymbol(Surface surface, Rgb colour, Point centre) {
        Surface.Pen pen = Surface.Pen.solid(colour, 1.2);
        if (edge.kind() == Edge.Kind.PRESS) {
            surface.frame(Outlines.disc(centre, 4.5), 2.5, pen);
            surface.fill(Outlines.disc(centre, 2.2), 1, colour);
        } else if (edge.kind() == Edge.Kind.END) {
            surface.fill(Outlines.sketch(centre, -4, -4, 2, 0, -4, 4), colour);
            surface.fill(new Box(centre.x() + 2, centre.y() - 4, 2, 8), 0, colour);
        } else {
            surface.frame(Outlines.disc(centre, 4.5), 4.5, pen);
            surface.stroke(Outlines.sketch(centre, 0, -2.8, 0, 0.2, 2.2, 1.2), pen);
        }
    }

    private double chipLeft() {
        return Math.ceil(PAD + SYMBOL + TextStyle.LABEL.width(cause) + 6);
    }

    private double chipWidth() {
        return Math.ceil(TextStyle.SMALL.width(subject) + 12);
    }
}
