package org.panelwright.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwright.files.Replacement;

class CompletionTest {
    private static final String HEAD = Marked.HEAD
            + "var level 0..5\nvar muted = false\nvar size {S, M}\npicture Steam = icon cup\nstate Idle { show Steam }\n";

    @TempDir
    Path folder;

    private List<Proposal> proposals(String marked) {
        Marked input = Marked.of(marked);
        return new LanguageServices().complete(folder.resolve("a.panel"), input.text(), input.caret());
    }

    private String labels(String marked) {
        return proposals(marked).stream()
                .filter(each -> each.kind() != Proposal.Kind.SNIPPET)
                .map(Proposal::label)
                .sorted()
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            state A { | };                            after backlight loop on show
            state A { on | };                         end hold press release
            state A { on press -> | };                A Idle
            state A { on press ->|;                   A Idle
            state A { on press -> id| };              Idle
            state A { on press -> Idle, | };          -> left level muted right set size
            state A(to) { on press -> | };            A Idle to
            state A { backlight | };                  blue cyan green magenta off red white yellow
            state A { backlight red blink o| };       off
            state A { show | };                       Steam bargraph icon image layers pixels stack text
            state A { show bargraph | };              level
            state A { show icon cu| };                cup
            state A { show icon "cu|" };              cup
            state A { show text "A" font t| };        tiny
            state A { show text "A" fit | };          contain cover none stretch
            state A { show text "A" align top-| };    top-left top-right
            state A { show text "A {l|" };            level
            state A { show text "A |" };              ``
            state A { after | };                      ``
            state A { on press set size = | };        M S size
            state A { on press set muted = | };       false muted not true
            state A { on press if | };                false level muted not size true
            state |;                                  ``
            // on |;                                  ``
            menu M { item "A" toggle | };             muted
            menu M browse |;                          left right
            scenario "s" { | };                       expect hold press wait
            scenario "s" { press | };                 left right
            scenario "s" { expect left I| };          Idle icon image
            block at 1 { ti| };                       timers
            switch c lcd|;                            lcd36x24
            sc|;                                      scenario
            """)
    void offersOnlyWhatFits(String line, String expected) {
        assertEquals(expected, labels(HEAD + line + "\n"));
    }

    @Test
    void offersThePanelLineOnlyAtTheTop() {
        assertEquals("panel", labels("// new\npa|"));
        assertEquals("", labels(HEAD + "pa|"));
        assertEquals("gpio s0205 s02g1", labels("panel P on |"));
    }

    @Test
    void offersFilesOfTheRightKind() throws IOException {
        Files.createDirectory(folder.resolve("art"));
        for (String name : List.of("art/tea.PNG", "art/notes.txt", "logo.svg", "common.panel")) {
            Files.createFile(folder.resolve(name));
        }
        assertEquals("art/ logo.svg", labels(HEAD + "picture P = image \"|\""));
        assertEquals("tea.PNG", labels(HEAD + "picture P = image \"art/|"));
        assertEquals("common.panel", labels(HEAD + "import \"c|\""));
        assertEquals(
                "\"logo.svg\"",
                proposals(HEAD + "picture P = image l|").get(0).edit().text());
    }

    @Test
    void aSnippetTakesTheIndentationAndLineEnds() {
        Proposal loop = proposals("state A {\r\n  lo|\r\n}").get(1);
        assertEquals(
                "loop every 500ms {\r\n    text \"ONE\"\r\n    text \"TWO\"\r\n  }",
                loop.edit().text());
        assertEquals(new Proposal.Stop(11, 5), loop.stops().get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"|", "state A { | }", "menu M { | }"})
    void everySnippetIsWellFormed(String marked) {
        List<Proposal> snippets = proposals(marked).stream()
                .filter(each -> each.kind() == Proposal.Kind.SNIPPET)
                .toList();
        assertFalse(snippets.isEmpty());
        for (Proposal snippet : snippets) {
            String text = Replacement.apply(Marked.of(marked).text(), List.of(snippet.edit()));
            assertEquals(List.of(), new LanguageServices().syntaxErrors(folder.resolve("a.panel"), text), text);
        }
    }
}
