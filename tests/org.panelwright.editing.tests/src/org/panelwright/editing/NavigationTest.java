package org.panelwright.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.files.Replacement;

class NavigationTest {
    private static final String LIBRARY = "library Common\nvar level 0..5\nstate Idle { show text \"{level}\" }\n";
    private static final String DESIGN =
            Marked.HEAD + "import \"lib/common.panel\"\nstate Up { on press set level = 1 }\n";

    private final LanguageServices services = new LanguageServices();

    @TempDir
    Path folder;

    private Path file;
    private Path library;

    @BeforeEach
    void writeFiles() throws IOException {
        file = Files.writeString(folder.resolve("a.panel"), DESIGN);
        library = Files.writeString(Files.createDirectory(folder.resolve("lib")).resolve("common.panel"), LIBRARY);
    }

    private String renamed(Marked input, String name) throws InputException {
        return Replacement.apply(
                input.text(),
                services.rename(file, input.text(), input.caret(), name)
                        .files()
                        .get(0)
                        .edits());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "\"{le|vel}\";level",
                "var |muted;muted",
                "{|label};label",
                "{flag|?;flag",
                "== |S;S",
                "picture |Dot;Dot",
                "menu Main|;Main",
                "select |right;right",
                "0x0000, |Raw;Raw",
                "= |Key;Key"
            })
    void renamesEveryUse(String place, String name) throws InputException {
        assertEquals(Marked.KIT.replaceAll("\\b" + name + "\\b", "Fresh"), renamed(Marked.inKit(place), "Fresh"));
    }

    @Test
    void leavesOtherThingsOfTheSameName() throws InputException {
        assertEquals(
                "picture A = text \"A {{A}\"\nstate B { show A on press -> B }\nstate C(A) { on press -> A }",
                renamed(
                        Marked.of(
                                "picture A = text \"A {{A}\"\nstate |A { show A on press -> A }\nstate C(A) { on press -> A }"),
                        "B"));
    }

    @ParameterizedTest
    @CsvSource({
        "state |Spin,Main,NAME_TAKEN",
        "state |Spin,loop,NOT_A_NAME",
        "state |Spin,two words,NOT_A_NAME",
        "var |level,label,NAME_TAKEN",
        "Key(|label,level,NAME_TAKEN",
        "Key(|label,flag,NAME_TAKEN",
        "var |muted,S,NAME_TAKEN",
        "backlight |green,lime,NOTHING_TO_RENAME"
    })
    void refuses(String place, String name, EditingProblem problem) {
        assertEquals(
                problem,
                assertThrows(InputException.class, () -> renamed(Marked.inKit(place), name))
                        .diagnostics()
                        .get(0)
                        .code());
    }

    @Test
    void refusesWhileASyntaxErrorMayHideAUse() {
        Marked input = Marked.of("state |A {}\nstate B { on -> A }");
        assertEquals(
                EditingProblem.UNREADABLE_TEXT,
                assertThrows(InputException.class, () -> renamed(input, "C"))
                        .diagnostics()
                        .get(0)
                        .code());
    }

    @Test
    void renamesAcrossImportsInBothDirections() throws InputException, IOException {
        Files.writeString(folder.resolve("stranger.panel"), "var level 0..5 // import");
        Map<Path, String> expected =
                Map.of(file, DESIGN.replace("level", "volume"), library, LIBRARY.replace("level", "volume"));
        assertEquals(expected, applied(services.rename(file, DESIGN, DESIGN.indexOf("level"), "volume")));
        assertEquals(expected, applied(services.rename(library, LIBRARY, LIBRARY.indexOf("level"), "volume")));
    }

    @Test
    void seesAnEditorsUnsavedLibrary() throws InputException {
        String unsaved = "// more\n" + LIBRARY;
        LanguageServices withEditor =
                new LanguageServices(open -> Optional.of(unsaved).filter(text -> open.equals(library)));
        assertEquals(
                unsaved.replace("level", "n"),
                applied(withEditor.rename(file, DESIGN, DESIGN.indexOf("level"), "n"))
                        .get(library));
    }

    private static Map<Path, String> applied(Renaming renaming) {
        return renaming.files().stream()
                .collect(Collectors.toMap(
                        Renaming.FileEdits::file, each -> Replacement.apply(each.text(), each.edits())));
    }

    @Test
    void findsDefinitionsAndReferences() {
        assertEquals(
                Optional.of(new Place(library, 3, 7, LIBRARY.indexOf("Idle"), 4)),
                services.definition(file, DESIGN, DESIGN.indexOf("Idle")));
        assertEquals(
                Optional.of(Place.wholeFile(library)), services.definition(file, DESIGN, DESIGN.indexOf("common")));
        assertEquals(
                List.of("lib/common.panel:2:5", "a.panel:5:25", "lib/common.panel:3:26"),
                services.references(file, DESIGN, DESIGN.indexOf("level")).stream()
                        .map(place -> place.describe(folder))
                        .toList());
    }
}
