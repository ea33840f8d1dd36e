package org.panelwright.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.panelwright.files.Replacement;
import org.panelwright.machine.PanelModule.Cell;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Part;
import org.panelwright.model.Binding;
import org.panelwright.model.Cause;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.Picture;
import org.panelwright.model.ReactionClause;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.model.VariableDeclaration;

/** The exact text that single gestures leave. */
class EditsTest {
    private static final String HEAD = "panel P on s0205\nswitch left starts A\nswitch right starts A\n";

    private Draft draft;

    private void given(String body) {
        draft = Draft.of(
                Path.of("designs/edits.panel").toAbsolutePath(), body.startsWith("panel") ? body : HEAD + body);
    }

    private void leaves(String expected, List<Replacement> edits) {
        draft = draft.apply(edits);
        assertEquals(
                expected,
                expected.startsWith("panel") ? draft.text() : draft.text().substring(HEAD.length()));
        assertEquals(List.of(), draft.parsed().diagnostics());
    }

    private <T extends EObject> T the(Class<T> kind, int index) {
        return EcoreUtil2.getAllContentsOfType(draft.parsed().design(), kind).get(index);
    }

    private StateDeclaration state(String name) {
        return draft.find(StateDeclaration.class, name).orElseThrow();
    }

    private static void refused(String reason, Executable gesture) {
        String message = assertThrows(Refusal.class, gesture).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void theLastSwitchGetsItsStartBeforeTheFirstStateBegins() throws Refusal {
        given("panel P on s0205\nswitch left\nswitch right\n");
        leaves(
                "panel P on s0205\nswitch left starts Go\nswitch right starts Go\n\nstate Go {\n  show text \"GO\"\n}\n",
                StateEdits.add(draft, "Go", Art.text("GO")).edits());
    }

    @Test
    void aStillBecomesALoopThatEndsWhenItDidAndBack() throws Refusal {
        String still = "state A {\n    show text \"A\" font small\n    after 3s -> A\n}\n";
        given(still);
        leaves(
                "state A {\n    loop every 500ms times 3 {\n        text \"A\" font small\n        icon cup\n    }\n    on end -> A\n}\n",
                FrameEdits.add(draft, state("A"), 1, List.of(Art.icon("cup"))));
        leaves(still, FrameEdits.remove(draft, state("A"), 1));
    }

    @Test
    void deletingAStateMendsAllThatNamedIt() throws Refusal {
        given("""
                panel P on s0205
                switch left starts B
                var n 0..3 = 0
                state A { on press set n = 1, -> B  after 1s -> 0x40 }

                state B at 0x40 { }

                block at 9 { press B, A }
                menu M { item "X" -> B item "Y" adjust n, -> B item "Z" { item "Q" -> B } }
                scenario "s" {
                  expect left B, n = 0
                  expect left B
                }
                """);
        leaves("""
                panel P on s0205
                switch left starts A
                var n 0..3 = 0
                state A { on press set n = 1 }

                block at 9 { press 0, A }
                menu M { item "Y" adjust n item "Z" { } }
                scenario "s" {
                  expect n = 0
                }
                """, Deletion.delete(draft, List.of(state("B"))));
    }

    @Test
    void whatCannotBeMendedIsRefused() {
        given("var n 0..3 = 0\nstate T(x) { show text \"{n}\" }\nstate A = T(1)\n");
        refused("'A' still uses it, on line 6", () -> Deletion.delete(draft, List.of(state("T"))));
        refused("'T' still uses it", () -> Deletion.delete(draft, List.of(the(VariableDeclaration.class, 0))));
        refused("takes its content from 'T'", () -> FaceEdits.show(draft, state("A"), Art.text("X")));
        refused(
                "needs values",
                () -> ReactionEdits.connect(draft, state("T"), When.PRESS, Optional.empty(), state("T")));
        refused("takes 2", () -> SwitchEdits.add(draft, Part.LCD36X24, true, Optional.empty()));
        given("state A { show }\n");
        refused("error on line 4", () -> StateEdits.addText(draft, "X"));
    }

    @Test
    void typedValuesCannotSpillIntoTheirSurroundings() {
        given("state A { on press -> A }\n");
        for (String guard : List.of("true -> A on press if true", "true // rest", "(1", "1 +", "true } state B {")) {
            refused("slip", () -> ReactionEdits.setGuard(draft, the(ReactionClause.class, 0), guard));
        }
        refused(
                "no unit",
                () -> ReactionEdits.setTrigger(draft, the(ReactionClause.class, 0), new When(Cause.AFTER, "5")));
        refused("out of range", () -> StateEdits.setAddress(draft, state("A"), "0x9000"));
        refused("word of the language", () -> NameEdits.rename(draft, state("A"), "loop"));
    }

    @Test
    void pastingBringsWhatIsNeededAndRenamesOnClashes() throws Refusal {
        Draft source = Draft.of(Path.of("elsewhere/source.panel").toAbsolutePath(), """
                panel S on gpio
                switch far starts A
                var n 0..9 = 0
                var same = true
                var unused = true
                picture Art = image "bar{n}.png"
                // Shows the level.
                state A at 0x10 {
                \tshow Art
                \ton press if same -> A, far -> A
                \tafter 1s -> Gone
                }
                state Gone { }
                """);
        String text = Clippings.copy(
                source, List.of(source.find(StateDeclaration.class, "A").orElseThrow()));
        given("var n = false\nvar same = true\nstate A at 0x10 { }\n");
        Added added = Clippings.paste(draft, text, source.file());
        assertEquals(List.of("A2"), added.names());
        leaves("""
                var n = false
                var same = true
                state A at 0x10 { }

                var n2 0..9 = 0

                picture Art = image "../elsewhere/bar{n2}.png"

                // Shows the level.
                state A2 {
                  show Art
                  on press if same -> A2
                }
                """, added.edits());
        refused("holds no states", () -> Clippings.paste(draft, "Dear Sir,"));
    }

    @Test
    void aPictureChangesOnlyWhereItDiffers() throws Refusal {
        given("state A { show stack { icon cup /* c */ text \"A\\b\" font \"f.ttf\" 12 } align top-left invert }\n");
        Art art = Art.of(the(Picture.class, 0));
        assertEquals(List.of(), FaceEdits.replace(draft, the(Picture.class, 0), art));
        leaves(
                "state A { show stack { icon fan /* c */ text \"A\\b\" font \"f.ttf\" 12 } align top-left invert }\n",
                FaceEdits.replace(draft, the(Picture.class, 0), art.withLayer(0, Art.icon("fan"))));
        leaves(
                "state A { show pixels {\n  \"#.\"\n  \".#\"\n} /* c */ }\n",
                FaceEdits.replace(draft, the(Picture.class, 0), Art.of(Art.Kind.PIXELS, List.of("#.", ".#"))));
        assertEquals(
                1,
                FaceEdits.replace(draft, the(Picture.class, 0), Art.of(Art.Kind.PIXELS, List.of("##", ".#")))
                        .size());
    }

    @Test
    void menuItemsNestWithTheirComments() throws Refusal {
        given(
                "var on_ = true\nmenu A {\n  item \"SUB\" { }\n  // why\n  item \"X\" -> A // how\n  timeout 1s -> A\n}\n");
        leaves(
                "var on_ = true\nmenu A {\n  item \"SUB\" {\n    // why\n    item \"X\" -> A // how\n  }\n  timeout 1s -> A\n}\n",
                MenuEdits.move(draft, the(MenuEntry.class, 1), the(MenuEntry.class, 0), 0));
        refused("inside itself", () -> MenuEdits.move(draft, the(MenuEntry.class, 0), the(MenuEntry.class, 0), 0));
        refused("has items", () -> MenuEdits.bind(draft, the(MenuEntry.class, 0), Binding.TOGGLE, "on_"));
        draft = draft.apply(MenuEdits.bind(draft, the(MenuEntry.class, 1), Binding.TOGGLE, "on_"));
        draft = draft.apply(MenuEdits.setGuard(draft, the(MenuEntry.class, 1), "on_"));
        draft = draft.apply(FaceEdits.setBacklight(draft, the(MenuEntry.class, 1), "red", "off"));
        draft = draft.apply(MenuEdits.setIcon(draft, the(MenuEntry.class, 1), "lamp"));
        draft = draft.apply(
                ReactionEdits.setTrigger(draft, the(ReactionClause.class, 0), When.after(Duration.ofMinutes(1))));
        leaves(
                "var on_ = true\nmenu A {\n  item \"SUB\" {\n    // why\n    item \"A\" \"B\" icon lamp backlight red blink off if on_ toggle on_ // how\n  }\n  timeout 1min -> A\n}\n",
                MenuEdits.setLabel(draft, the(MenuEntry.class, 1), List.of("A", "B")));
    }

    @Test
    void modulesKeepTheirPlacesAndFollowTheBoard() throws Refusal {
        given("panel P on s02g1\nbrightness 3\nswitch a starts A\nstate A { }\n");
        leaves(
                "panel P on gpio\nbrightness 3\nswitch a lcd64x32 starts A\nstate A { }\n",
                PanelEdits.setBoard(draft, Board.GPIO));
        draft = draft.apply(SwitchEdits.add(draft, Part.CHAR16X2, false, Optional.of(new Cell(0, 2)))
                .edits());
        leaves("""
                panel P on gpio
                brightness 3
                switch a lcd64x32 starts A grid 0, 2
                display display2 char16x2 starts Display2 grid 0, 0
                state A { }

                state Display2 {
                  show text "2"
                }
                """, SwitchEdits.place(draft, the(SwitchDeclaration.class, 0), new Cell(0, 2)));
    }

    @Test
    void variablesAndHeadersAreSetInPlace() throws Refusal {
        given("state A { show text \"A\" }\n");
        draft = draft.apply(PanelEdits.addVariable(draft, "level", VariableValues.usual(VariableValues.Kind.FLAG))
                .edits());
        draft = draft.apply(PanelEdits.setVariable(
                draft, the(VariableDeclaration.class, 0), VariableValues.usual(VariableValues.Kind.NUMBER)));
        draft = draft.apply(StateEdits.setAddress(draft, state("A"), "0x0040"));
        draft = draft.apply(FaceEdits.replace(draft, the(Picture.class, 0), Art.text("{level}")));
        leaves(
                "\nvar n 0..5 = 0\nstate A at 0x0040 { show text \"{n}\" }\n",
                NameEdits.rename(draft, the(VariableDeclaration.class, 0), "n"));
    }

    @Test
    void everyPictureOfTheExamplesIsWrittenBackUnchanged() throws Exception {
        int count = 0;
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("panelwright.root"), "examples"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".panel")).toList()) {
                draft = Draft.of(file, Files.readString(file));
                for (Picture picture :
                        EcoreUtil2.getAllContentsOfType(draft.parsed().design(), Picture.class)) {
                    assertEquals(List.of(), FaceEdits.replace(draft, picture, Art.of(picture)), Draft.written(picture));
                    count++;
                }
            }
        }
        assertTrue(count > 20);
    }
}
