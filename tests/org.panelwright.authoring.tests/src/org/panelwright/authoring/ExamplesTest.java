package org.panelwright.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.syntax.Token;
import org.panelwright.files.Replacement;
import org.panelwright.machine.PanelModule;
import org.panelwright.model.Declaration;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.Named;
import org.panelwright.model.ReactionAction;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.SwitchDeclaration;

/** Tries gestures on every part of every example: each is refused, or leaves a text whose names all still resolve. */
class ExamplesTest {
    private static final int PARTS_A_FILE = 25;

    private interface Attempt {
        List<Replacement> edits() throws Refusal;
    }

    @Test
    void noGestureDamagesAnExample() throws IOException {
        int made = 0;
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("panelwright.root"), "examples"))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".panel"))
                    .sorted()
                    .toList()) {
                Draft draft = Draft.of(file, Files.readString(file));
                List<EObject> parts =
                        new ArrayList<>(References.parts(draft.parsed().design()));
                parts.removeIf(part -> attempts(draft, part).isEmpty());
                Collections.shuffle(parts, new Random(1));
                for (EObject part : parts.subList(0, Math.min(PARTS_A_FILE, parts.size()))) {
                    made += (int) attempts(draft, part).stream()
                            .filter(attempt -> isMade(draft, part, attempt))
                            .count();
                }
            }
        }
        assertTrue(made > 100, "only " + made + " gestures were made");
    }

    private static boolean isMade(Draft draft, EObject part, Attempt attempt) {
        Draft after;
        try {
            after = draft.apply(attempt.edits());
        } catch (Refusal e) {
            return false;
        }
        String story = Draft.written(part) + " gave\n" + after.text();
        assertEquals(
                List.of(),
                after.parsed().diagnostics().stream()
                        .filter(each -> each.isError() && each.code() != LanguageProblem.NO_SWITCH)
                        .toList(),
                story);
        Span own = Editor.span(part);
        Token.scan(draft.text()).stream()
                .filter(token -> token.kind() == Token.Kind.COMMENT && !own.covers(Span.of(token)))
                .forEach(comment -> assertTrue(after.text().contains(comment.text()), story));
        return true;
    }

    private static List<Attempt> attempts(Draft draft, EObject part) {
        List<Attempt> all = new ArrayList<>();
        if (part instanceof Declaration && part instanceof Named
                || part instanceof ReactionAction
                || part instanceof MenuEntry) {
            all.add(() -> Deletion.delete(draft, List.of(part)));
        }
        if (part instanceof StateDeclaration state) {
            all.add(() -> Clippings.paste(draft, Clippings.copy(draft, List.of(state)))
                    .edits());
            all.add(() -> FrameEdits.add(draft, state, 0, List.of(Art.icon("cup"))));
            all.add(() -> FrameEdits.remove(draft, state, 0));
            all.add(() -> ReactionEdits.connect(draft, state, When.END, Optional.empty(), state));
        } else if (part instanceof MenuDeclaration menu) {
            all.add(() -> Clippings.duplicate(draft, List.of(menu)).edits());
            all.add(() -> ReactionEdits.connect(draft, menu, When.PRESS, Optional.empty(), menu));
            all.add(() -> ReactionEdits.connect(draft, menu, When.END, Optional.empty(), menu));
            all.add(() -> FaceEdits.setBacklight(draft, menu, "red", "off"));
        } else if (part instanceof MenuEntry item) {
            all.add(() -> MenuEdits.makeSubmenu(draft, item));
            all.add(() -> MenuEdits.setIcon(draft, item, ""));
            all.add(() -> MenuEdits.move(draft, item, item.eContainer(), 0));
        } else if (part instanceof SwitchDeclaration declared) {
            all.add(() -> SwitchEdits.place(draft, declared, new PanelModule.Cell(1, 0)));
        }
        return all;
    }
}
