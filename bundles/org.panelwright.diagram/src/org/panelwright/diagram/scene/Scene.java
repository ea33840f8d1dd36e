package org.panelwright.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.panelwright.diagram.layout.Arrangement;
import org.panelwright.diagram.layout.Arranger;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.layout.Route;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Diagram;
import org.panelwright.diagram.model.Edge;
import org.panelwright.diagram.scene.Palette.Ink;

/** A diagram that has been measured and arranged. It never changes, and draws itself on any {@link Surface}. */
public final class Scene {
    /** How far shadows, badges and arrowheads reach beyond their boxes. */
    private static final double OVERHANG = 12;

    private static final double LINE_WIDTH = 1.5;

    private final Diagram diagram;
    private final Figures figures;
    private final Arrangement arrangement;
    private final Box bounds;

    /** In the order of the diagram's cards and edges. Each tile of a screen goes through them all. */
    private final List<Box> boxes;

    private final List<Route> routes;

    private Scene(Diagram diagram, Figures figures, Arrangement arrangement) {
        this.diagram = diagram;
        this.figures = figures;
        this.arrangement = arrangement;
        bounds = arrangement.bounds();
        boxes = diagram.cards().stream().map(this::box).toList();
        routes = diagram.edges().stream().map(this::route).toList();
    }

    /** Lays a diagram out, as {@link Arranger#arrange} says, for a space that is {@code aspect} times as wide as high. */
    public static Scene of(Diagram diagram, Map<String, Point> pins, Arrangement earlier, double aspect) {
        Figures figures = new Figures(diagram, aspect);
        return new Scene(diagram, figures, Arranger.arrange(diagram, figures, pins, earlier));
    }

    /** This scene with some cards moved, and their edges routed again. */
    public Scene dragged(Set<String> ids, Point by) {
        return new Scene(diagram, figures, Arranger.drag(diagram, figures, arrangement, ids, by));
    }

    public Diagram diagram() {
        return diagram;
    }

    public Arrangement arrangement() {
        return arrangement;
    }

    public Box bounds() {
        return bounds;
    }

    public Box box(Card card) {
        return arrangement.cards().get(card.id());
    }

    public Route route(Edge edge) {
        return arrangement.routes().get(edge.key());
    }

    public CardFigure figure(Card card) {
        return figures.of(card);
    }

    /** The uppermost card within {@code reach} of a point. */
    public Optional<Card> cardAt(Point point, double reach) {
        return diagram.cards().stream()
                .filter(card -> box(card).grown(reach).contains(point))
                .reduce((lower, upper) -> upper);
    }

    public OptionalInt rowAt(Card card, Point point) {
        Point inside = new Point(box(card).centre().x(), point.y());
        return IntStream.range(0, card.rows().size())
                .filter(row -> figure(card).row(box(card), row).contains(inside))
                .findFirst();
    }

    /** The edge whose label is at a point, or else one whose line is within {@code reach} of it. */
    public Optional<Edge> edgeAt(Point point, double reach) {
        Box near = Outlines.disc(point, reach);
        return diagram.edges().stream()
                .filter(edge -> route(edge).label().contains(point))
                .findFirst()
                .or(() -> diagram.edges().stream()
                        .filter(edge -> route(edge).crosses(near))
                        .findFirst());
    }

    /** Draws whatever shows in {@code area}, but no background. */
    public void paint(Surface surface, Palette palette, Box area) {
        Box wider = area.grown(OVERHANG);
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < routes.size(); i++) {
            if (routes.get(i).bounds().overlaps(wider)) {
                edges.add(diagram.edges().get(i));
            }
        }
        for (Edge edge : edges) {
            if (route(edge).crosses(wider)) {
                figures.of(edge).paintLine(surface, palette.of(figures.of(edge).ink()), LINE_WIDTH, route(edge));
            }
        }
        for (int i = 0; i < boxes.size(); i++) {
            if (boxes.get(i).overlaps(wider)) {
                figure(diagram.cards().get(i)).paint(surface, palette, boxes.get(i));
            }
        }
        for (Edge edge : edges) {
            if (route(edge).label().overlaps(wider)) {
                figures.of(edge).paintLabel(surface, palette, figures.of(edge).ink(), route(edge));
            }
        }
    }

    /** Draws the cards as blocks of their light and the edges as bare lines, for when no detail could be made out. */
    public void sketch(Surface surface, Palette palette, Box area) {
        surface.stroke(
                tracer -> routes.stream()
                        .filter(route -> !route.cutShort() && route.bounds().overlaps(area))
                        .forEach(route -> {
                            tracer.move(route.start());
                            route.points().subList(1, route.points().size()).forEach(tracer::line);
                        }),
                Surface.Pen.solid(palette.of(Ink.BORDER), 1));
        for (int i = 0; i < boxes.size(); i++) {
            if (boxes.get(i).overlaps(area)) {
                Card card = diagram.cards().get(i);
                surface.fill(boxes.get(i), 0, palette.of(card.hasErrors() ? Ink.ERROR : Ink.MUTED));
                if (!card.frames().isEmpty()) {
                    surface.fill(
                            figure(card).face(boxes.get(i)),
                            0,
                            card.frames().get(0).light());
                }
            }
        }
    }

    /** Draws an edge again, bolder and in another colour. */
    public void highlight(Surface surface, Palette palette, Edge edge, Ink ink) {
        figures.of(edge).paintLine(surface, palette.of(ink), 2.5, route(edge));
        figures.of(edge).paintLabel(surface, palette, ink, route(edge));
    }

    /** The colour that an edge has when nothing highlights it. */
    public Ink ink(Edge edge) {
        return figures.of(edge).ink();
    }
}
