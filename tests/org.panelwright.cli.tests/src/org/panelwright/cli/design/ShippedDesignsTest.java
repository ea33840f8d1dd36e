package org.panelwright.cli.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelwright.cli.Outcome;

/** The examples, and every design in the manual, are kept true. */
class ShippedDesignsTest {
    /** A block marked {@code panel} that has no panel line continues the page's last one that has. */
    private static final Pattern SNIPPET = Pattern.compile("^```panel\\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);

    @TempDir
    Path folder;

    static List<Path> examples() throws IOException {
        return find("examples", ".panel");
    }

    static List<Path> pages() throws IOException {
        return Stream.concat(
                        Stream.of(Outcome.ROOT.resolve("README.md")),
                        Stream.of("tutorial", "language", "menus")
                                .map(name -> Outcome.ROOT.resolve("docs/" + name + ".md")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleHasNoWarningsAndPassesItsScenarios(Path example) {
        Outcome outcome = Outcome.of(Outcome.ROOT, "test", example.toString());
        assertEquals("", outcome.err());
        assertEquals(0, outcome.exit(), outcome.out());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theDesignsOnAPageCompileAndPassTheirScenarios(Path page) throws IOException {
        for (Path image : find("examples/kettle", ".png")) {
            Files.copy(image, folder.resolve(image.getFileName()));
        }
        List<String> snippets = SNIPPET.matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertFalse(snippets.isEmpty());
        String design = "";
        for (String snippet : snippets) {
            if (snippet.startsWith("library")) {
                Files.writeString(folder.resolve("common.panel"), snippet);
                continue;
            }
            design = snippet.startsWith("panel") ? snippet : design + snippet;
            Files.writeString(folder.resolve("page.panel"), design);
            Outcome outcome = Outcome.of(folder, "test", "page.panel");
            assertEquals(0, outcome.exit(), outcome.err() + outcome.out() + design);
        }
    }

    private static List<Path> find(String folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(Outcome.ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
