package org.panelwright.ui.start;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.editing.LanguageServices;
import org.panelwright.files.InputException;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Part;

class StartingPointsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Template.class)
    void aTemplateSuitsEveryBoardAndPart(Template template) {
        for (Board board : Board.values()) {
            for (Part part : board.parts()) {
                NewPanel answers = part.showsCharacters()
                        ? new NewPanel("2 cafés", board, Part.LCD64X32, 16, Optional.of(part), template)
                        : new NewPanel("state", board, part, 2, Optional.empty(), template);
                Compilation compiled =
                        LanguageServices.newCompiler().compile(folder.resolve("a.panel"), answers.text());
                assertEquals(List.of(), compiled.diagnostics(), answers.text());
                List<PanelModule> modules = compiled.machine().orElseThrow().modules();
                assertEquals(part, modules.get(modules.size() - 1).part());
            }
        }
    }

    @Test
    void everyExampleIsOfferedAndItsCopyCompilesAndIsNeverOverwritten() throws IOException, InputException {
        List<Example> examples = new ArrayList<>();
        Example.forEachPackaged(examples::add);
        List<String> names =
                examples.stream().map(each -> each.machine().name()).toList();
        assertTrue(names.containsAll(List.of("Kettle", "Coffee", "Studio")), names.toString());
        for (Example example : examples) {
            Path copy = example.copyTo(folder);
            assertFalse(new DesignCompiler().compile(copy).hasErrors(), copy.toString());
            Files.writeString(copy, "mine");
            assertEquals("mine", Files.readString(example.copyTo(folder)));
        }
    }
}
