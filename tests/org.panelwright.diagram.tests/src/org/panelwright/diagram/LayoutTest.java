package org.panelwright.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelwright.diagram.layout.Arrangement;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.layout.Route;
import org.panelwright.diagram.model.Diagram;
import org.panelwright.diagram.model.Edge;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.files.InputException;

class LayoutTest {
    static List<Path> designs() throws IOException {
        try (Stream<Path> files = Files.walk(Samples.EXAMPLES)) {
            return Stream.concat(
                            files.filter(file -> file.toString().endsWith(".panel"))
                                    .sorted(),
                            Stream.of(Samples.mixed()))
                    .toList();
        }
    }

    /** No card or label lies on another, and each edge runs level and upright from its card to its target, through no card. */
    private static void assertTidy(Scene scene) {
        Map<String, Box> boxes = new HashMap<>(scene.arrangement().cards());
        scene.arrangement().routes().forEach((key, route) -> boxes.put(key.toString(), route.label()));
        boxes.forEach((one, box) -> boxes.forEach((other, next) ->
                assertTrue(one.equals(other) || !box.overlaps(next), () -> one + " lies on " + other)));
        for (Edge edge : scene.diagram().edges()) {
            Route route = scene.route(edge);
            assertTrue(
                    boxes.get(edge.from()).grown(1.5).contains(route.start()),
                    () -> edge.key() + " starts off its card");
            assertTrue(
                    (route.cutShort() ? route.label() : boxes.get(edge.to()))
                            .grown(1.5)
                            .contains(route.end()),
                    () -> edge.key() + " ends off its card");
            assertTrue(route.crosses(route.label().grown(6)), () -> edge.key() + " is apart from its label");
            scene.arrangement()
                    .cards()
                    .forEach((id, box) ->
                            assertFalse(route.crosses(box.grown(-2)), () -> edge.key() + " runs through " + id));
            for (int i = 1; i < route.points().size(); i++) {
                Box piece =
                        Box.between(route.points().get(i - 1), route.points().get(i));
                assertTrue(Math.min(piece.width(), piece.height()) < 1, () -> edge.key() + " slants");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("designs")
    void everyExampleIsTidyInAnyShapeOfWindow(Path file) throws InputException {
        Diagram diagram = Samples.diagram(file);
        for (double aspect : List.of(0.9, 2.2)) {
            assertTidy(Scene.of(diagram, Map.of(), Arrangement.NONE, aspect));
        }
    }

    @Test
    void theSameDesignIsLaidOutTheSameWay() throws InputException {
        assertEquals(
                Samples.scene(Samples.diagram(Samples.mixed())).arrangement(),
                Samples.scene(Samples.diagram(Samples.mixed())).arrangement());
    }

    @Test
    void aLargeDiagramNamesFarTargetsInsteadOfDrawingLinesToThem() {
        Scene scene = Samples.scene(Samples.diagram(Samples.ring(90)));
        assertTidy(scene);
        assertTrue(
                scene.arrangement().routes().get(new Edge.Key("S70", "S0", 0)).cutShort());
        assertFalse(
                scene.arrangement().routes().get(new Edge.Key("S70", "S71", 0)).cutShort());
    }

    @Test
    void edgesFindTheirWayWhereverCardsAreDropped() throws InputException {
        Random random = new Random(11);
        for (Path file : List.of(Samples.kettle(), Samples.mixed(), Samples.EXAMPLES.resolve("coffee/coffee.panel"))) {
            Diagram diagram = Samples.diagram(file);
            Scene scene = Samples.scene(diagram);
            for (int round = 0; round < 40; round++) {
                String id = diagram.cards()
                        .get(random.nextInt(diagram.cards().size()))
                        .id();
                Map<String, Point> pins = scene.arrangement().corners();
                pins.put(id, new Point(random.nextInt(1000), random.nextInt(700)));
                scene = Scene.of(diagram, pins, scene.arrangement(), 1.5);
                assertTidy(scene);
            }
        }
    }

    @Test
    void draggingACardAwayLeavesTheOtherCardsAndEdgesAlone() throws InputException {
        Scene before = Samples.scene(Samples.diagram(Samples.kettle()));
        Scene after = before.dragged(Set.of("Hot"), new Point(0, 900));
        assertTidy(after);
        assertEquals(
                before.arrangement().cards().get("Hot").moved(0, 900),
                after.arrangement().cards().get("Hot"));
        for (Edge edge : before.diagram().edges()) {
            assertEquals(
                    !edge.to().equals("Hot"),
                    before.route(edge).equals(after.route(edge)),
                    edge.key().toString());
        }
    }

    @Test
    void aStateWithoutAPositionSettlesNearItsNeighbour() {
        Diagram before = Samples.diagram(Samples.HEAD + "state A {} state B {}");
        Map<String, Point> pins = Map.of("A", new Point(0, 0), "B", new Point(3000, 0));
        Arrangement earlier = Scene.of(before, pins, Arrangement.NONE, 1.5).arrangement();
        Scene after = Scene.of(
                Samples.diagram(Samples.HEAD + "state A {} state B { on press -> C } state C {}"), pins, earlier, 1.5);
        assertTidy(after);
        assertEquals(pins.get("B"), after.arrangement().corners().get("B"));
        assertTrue(after.arrangement().corners().get("C").distance(pins.get("B")) < 400);
    }
}
