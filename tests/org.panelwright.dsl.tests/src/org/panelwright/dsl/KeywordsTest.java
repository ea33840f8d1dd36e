package org.panelwright.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panelwright.dsl.syntax.Keywords;

class KeywordsTest {
    @Test
    void theManualListsExactlyTheReservedWords() throws IOException {
        List<String> listed =
                Files.readAllLines(Path.of(System.getProperty("panelwright.root"), "docs/language.md")).stream()
                        .filter(line -> line.startsWith("> "))
                        .flatMap(line -> Stream.of(line.substring(2).split(" ")))
                        .toList();
        assertEquals(Keywords.all().stream().filter(Keywords::isReserved).toList(), listed);
    }
}
