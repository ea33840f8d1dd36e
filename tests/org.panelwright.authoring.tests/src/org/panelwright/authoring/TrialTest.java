package org.panelwright.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.files.Replacement;
import org.panelwright.machine.Frame;
import org.panelwright.machine.hardware.Lamp;
import org.panelwright.machine.hardware.Part;
import org.panelwright.model.Picture;
import org.panelwright.model.ReactionAction;
import org.panelwright.model.ReactionClause;
import org.panelwright.model.StateDeclaration;
import org.panelwright.pixels.Alignment;
import org.panelwright.pixels.Lettering;

class TrialTest {
    private static final Path FILE = Path.of("trial.panel").toAbsolutePath();
    private static final String DESIGN = """
            panel P on s0205
            switch left starts A
            var n 0..3 = 2
            picture Level = text "{n}"
            state A { show Level backlight red on press set n = 0 }
            """;

    private static void check(Draft draft, List<Replacement> edits) throws Refusal {
        new Trial()
                .check(
                        FILE,
                        draft.text(),
                        new DesignCompiler().compile(draft.parsed()).diagnostics(),
                        edits);
    }

    private static StateDeclaration state(Draft draft) {
        return draft.find(StateDeclaration.class, "A").orElseThrow();
    }

    @Test
    void aFontFileIsMadeSmallerOnlyUntilTheTextFits() throws Refusal {
        Draft draft = Draft.of(FILE, DESIGN);
        Path file = Path.of(
                System.getProperty("panelwright.root"),
                "bundles/org.panelwright.diagram/src/org/panelwright/diagram/scene/LiberationSans-Bold.ttf");
        Previews previews = new Previews();
        assertTrue(previews.fittingFont(draft, state(draft), Art.text("A"), file, Part.LCD36X24)
                .endsWith(".ttf\""));

        String[] font = previews.fittingFont(draft, state(draft), Art.text("WARM"), file, Part.LCD36X24)
                .split("(?<=\") ");
        int size = Integer.parseInt(font[1]);
        String sized = DESIGN.replace("show Level", "show text \"WARM\" font " + font[0] + " %d");
        assertTrue(new DesignCompiler()
                .compile(FILE, sized.formatted(size))
                .machine()
                .isPresent());
        assertTrue(new DesignCompiler()
                .compile(FILE, sized.formatted(size + 1))
                .machine()
                .isEmpty());
    }

    @Test
    void aWrongValueIsRefusedWithTheCompilersReason() throws Refusal {
        Draft draft = Draft.of(FILE, DESIGN);
        ReactionClause press = ReactionEdits.reactions(state(draft)).get(0);
        Map<String, List<Replacement>> wrong = Map.of(
                "does not fit", FaceEdits.show(draft, state(draft), Art.text("FAR TOO LONG FOR A KEY")),
                "'m'", ReactionEdits.setGuard(draft, press, "m > 1"),
                "true or false", ReactionEdits.setGuard(draft, press, "n + 1"));
        wrong.forEach((reason, edits) -> {
            String message =
                    assertThrows(Refusal.class, () -> check(draft, edits)).getMessage();
            assertTrue(message.contains(reason), message);
        });
    }

    @Test
    void aStepThatStillNeedsItsGuardIsLetThrough() throws Refusal {
        Draft draft = Draft.of(FILE, DESIGN);
        ReactionAction set =
                ReactionEdits.reactions(state(draft)).get(0).getActions().get(0);
        List<Replacement> edits = ReactionEdits.replaceAction(draft, set, new Action.Assign("n", "n + 1"));
        check(draft, edits);
        assertTrue(new DesignCompiler().compile(draft.apply(edits).parsed()).hasErrors());
    }

    @Test
    void anErrorElsewhereStopsNeitherEditsNorPreviews() throws Exception {
        Draft draft = Draft.of(FILE, DESIGN + "state B { show image \"missing.png\" }\n");
        check(draft, FaceEdits.show(draft, state(draft), Art.text("OK")));
        Picture picture = FrameEdits.pictures(state(draft)).get(0);
        Frame frame = new Previews()
                .of(draft, picture, Optional.of(Art.of(picture)), FaceEdits.lighting(state(draft)), Part.LCD64X32)
                .orElseThrow();
        assertEquals(
                Lettering.draw(List.of("2"), Part.LCD64X32.size(), Optional.empty(), Alignment.CENTRED),
                frame.face().bitmap());
        assertEquals("red", Lamp.RGB_LEVELS.describe(frame.backlight()));
    }
}
