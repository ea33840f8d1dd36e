package org.panelwright.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Diagram;
import org.panelwright.diagram.model.Edge;
import org.panelwright.diagram.model.Picked;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.dsl.DesignReader;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.files.InputException;
import org.panelwright.machine.State;
import org.panelwright.pixels.Rgb;

class DiagramTest {
    private static List<String> arrows(Diagram diagram, String from) {
        return diagram.edges().stream()
                .filter(edge -> edge.from().equals(from))
                .map(edge -> edge.kind() + " " + edge.cause() + " [" + edge.subject() + "] " + edge.to() + " "
                        + edge.details())
                .toList();
    }

    private static Card card(Diagram diagram, String id) {
        return diagram.card(id).orElseThrow();
    }

    @Test
    void theKettleHasItsCardsFramesStartsAndArrows() throws InputException {
        Diagram kettle = Samples.diagram(Samples.kettle());
        assertEquals(
                List.of("Idle", "Heating", "Ready", "Cold", "Hot"),
                kettle.cards().stream().map(Card::id).toList());
        assertEquals(List.of("right"), card(kettle, "Cold").starts());
        assertEquals(3, card(kettle, "Heating").frames().size());
        assertEquals("1.5s loop × 8", card(kettle, "Heating").caption());
        assertEquals(
                new Rgb(255, 255, 0), card(kettle, "Heating").frames().get(1).light());
        assertEquals("at 0x0040", card(kettle, "Ready").note());
        assertEquals(
                List.of("PRESS press [left] Idle []", "PRESS press [right] Cold []", "END end [left] Ready []"),
                arrows(kettle, "Heating"));
        assertEquals("AFTER after 2min [left] Idle []", arrows(kettle, "Ready").get(0));
    }

    @Test
    void aBareArrowNamesNoSwitchWhereSeveralCanBe() {
        Diagram diagram = Samples.diagram(Samples.HEAD + "state A { on press -> B } state B { on press -> A }");
        assertEquals(List.of("PRESS press [this switch] B []"), arrows(diagram, "A"));
    }

    @Test
    void aReactionThatOnlySetsVariablesIsALoopWithItsGuard() {
        Diagram diagram = Samples.diagram(
                Samples.HEAD + "var n 0..3 state B {} state A { on press if n /* low */ < 3 set n = n + 1 }");
        assertEquals(List.of("PRESS press [] A [if n < 3, set n = n + 1]"), arrows(diagram, "A"));
    }

    @Test
    void instancesBlocksAndImportsAreCards() throws InputException {
        Diagram mixed = Samples.diagram(Samples.mixed());
        String lamp = "Toggle(\"LAMP\", lamp, Home)";
        assertEquals(
                Set.of("Fan", lamp, "Home", "Raw", "0x0101", "Unused", "Asleep"),
                mixed.cards().stream().map(Card::id).collect(Collectors.toSet()));
        assertEquals(
                List.of(
                        "PRESS press [left] Fan [if not lamp, set lamp = true]",
                        "PRESS press [right] Home [if not lamp, set lamp = true]",
                        "PRESS press [right] Home []"),
                arrows(mixed, lamp));
        assertEquals(
                List.of("PRESS press [left] 0x0101 []", "PRESS press [right] Asleep []", "END jump [left] Home []"),
                arrows(mixed, "Raw"));
        assertEquals("from parts.panel", card(mixed, "Asleep").note());
        assertEquals(
                List.of("Fan", "Home", "Raw", "0x0101", "Unused"),
                mixed.cards().stream().filter(mixed::declares).map(Card::id).toList());
    }

    @Test
    void aMenuIsOneCardWhoseItemsHaveTheArrows() {
        Diagram diagram = Samples.diagram("""
                panel P on s0205
                switch left starts M
                switch right starts M
                var lamp = false
                state Say(word) { show text "{word}" on press -> M }
                menu M browse left select right {
                  item "SUB" { item "LAMP" toggle lamp item "GO" left -> Say("A"), right -> Say("B") }
                }
                """);
        assertEquals(
                List.of("0 SUB ", "1 LAMP toggle lamp", "1 GO "),
                card(diagram, "M").rows().stream()
                        .map(row -> row.depth() + " " + row.label() + " " + row.detail())
                        .toList());
        assertEquals(
                List.of("PRESS select [left] Say(\"A\") []", "PRESS select [right] Say(\"B\") []"),
                arrows(diagram, "M"));
        assertEquals(OptionalInt.of(2), diagram.edges().get(0).row());
    }

    @Test
    void errorsAreMarkedWhileTheRestKeepsItsFaces() {
        Diagram diagram = Samples.diagram(Samples.HEAD + """
                state A { show text "A" on press -> Nowhere }
                state C { show text "FAR TOO LONG FOR ANY SWITCH" backlight red }
                state D { show text "D" }
                """);
        assertEquals(
                List.of(true, true, false),
                diagram.cards().stream().map(Card::hasErrors).toList());
        assertFalse(card(diagram, "A")
                .frames()
                .get(0)
                .face()
                .equals(card(diagram, "D").frames().get(0).face()));
        assertEquals(new Rgb(255, 0, 0), card(diagram, "C").frames().get(0).light());
        Edge loose = diagram.edges().get(0);
        assertTrue(loose.hasErrors() && Samples.scene(diagram).route(loose).cutShort());
        assertEquals("Nowhere", loose.to());
    }

    @Test
    void aPanelWithoutSwitchesAndALibraryShowTheirFaces() {
        for (String head : List.of("panel P on s0205", "library L")) {
            assertEquals(
                    1,
                    card(Samples.diagram(head + " state A { show text \"A\" }"), "A")
                            .frames()
                            .size(),
                    head);
        }
    }

    @Test
    void anyPartOfATextCanBeDrawn() throws IOException {
        for (Path file : List.of(Samples.mixed(), Samples.EXAMPLES.resolve("coffee/coffee.panel"))) {
            String text = Files.readString(file);
            Random random = new Random(4);
            for (int round = 0; round < 12; round++) {
                int from = round == 0 ? 0 : random.nextInt(text.length() - 60);
                String cut = text.substring(0, from) + (round == 0 ? "" : text.substring(from + random.nextInt(60)));
                Scene scene = Samples.scene(Samples.diagram(cut));
                assertEquals(
                        scene.diagram().edges().size(),
                        scene.arrangement().routes().size(),
                        cut);
            }
        }
    }

    @Test
    void theCaretPicksTheSmallestThingAroundIt() {
        String text = Samples.HEAD + "state A { backlight red on press -> B, right -> A } state B {}";
        Diagram diagram = Samples.diagram(text);
        Function<String, Picked> at = words -> Picked.at(diagram, diagram.file(), text.indexOf(words));
        assertEquals(Picked.cards(List.of("A")), at.apply("red"));
        assertEquals(Picked.edge(new Edge.Key("A", "A", 0)), at.apply("right -> A"));
        assertEquals(2, at.apply("press").edges().size());
        assertEquals(Picked.NOTHING, at.apply("s0205"));
    }

    @Test
    void aRenameIsToldFromAnAdditionOrAReordering() {
        Diagram before = Samples.diagram(Samples.HEAD + "state A {} state B {} state C {}");
        assertEquals(
                Map.of("C", "Z"),
                Samples.diagram(Samples.HEAD + "state A {} state B {} state Z {}")
                        .renamedSince(before));
        assertEquals(
                Map.of(),
                Samples.diagram(Samples.HEAD + "state C {} state B {} state A {}")
                        .renamedSince(before));
        assertEquals(
                Map.of(),
                Samples.diagram(Samples.HEAD + "state A {} state B {} state Z {} state C {}")
                        .renamedSince(before));
    }

    @Test
    void searchPutsTheBestMatchFirst() {
        Diagram diagram =
                Samples.diagram(Samples.HEAD + "state A {} state B {} state Shot {} state Hotter {} state Hot {}");
        assertEquals(
                List.of("Hot", "Hotter", "Shot"),
                diagram.search(" hot").stream().map(Card::id).toList());
    }

    @Test
    void onlyTheUseThatIsActiveLightsUp() {
        ParsedDesign parsed = DesignReader.read(Path.of("test.panel"), """
                panel P on s0205 switch left starts Say("A") switch right starts Say("B")
                state Say(word) { show text "{word}" on press -> Done }
                state Done {}
                """);
        Compilation compilation = new DesignCompiler().compile(parsed);
        Diagram diagram = Diagram.of(parsed, compilation);
        State second = compilation
                .machine()
                .orElseThrow()
                .behaviour()
                .stateNamed("Say(\"B\")")
                .orElseThrow();
        assertEquals(List.of(second.name()), Picked.ofState(diagram, second).cards());
        // The simulator may be a compile ahead of the diagram.
        ParsedDesign again = DesignReader.read(
                Path.of("test.panel"),
                "panel P on s0205 switch left starts Say(\"B\") state Say(word) {} switch right starts Say(\"A\")");
        State later = new DesignCompiler()
                .compile(again)
                .machine()
                .orElseThrow()
                .behaviour()
                .stateNamed(second.name())
                .orElseThrow();
        assertEquals(List.of(second.name()), Picked.ofState(diagram, later).cards());
        assertEquals(
                Set.of(new Edge.Key(second.name(), "Done", 0)),
                Picked.arrowsOf(diagram, second.reactions().get(0).place()));
    }
}
