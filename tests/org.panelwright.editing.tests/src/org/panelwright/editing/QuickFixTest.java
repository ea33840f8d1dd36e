package org.panelwright.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Replacement;
import org.panelwright.pixels.Raster;

class QuickFixTest {
    private final LanguageServices services = new LanguageServices();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            state Idle { on press -> Boiling };                       state Boiling {
            state Idle { on press -> Boiling(1, 2) };                 state Boiling(p1, p2) {
            state Idle { on press -> Idel };                          -> Idle
            state Idle { show Steam };                                picture Steam = text "STEAM"
            state Idle { on press if muted -> Idle };                 var muted = false
            state Idle { on press if level < 3 -> Idle };             var level 0..5
            state Idle { show text "{lit}" };                         var lit = false
            var level 0..5 state Idle { show text "levl" "{levl}" };  "levl" "{level}"
            state Idle { backlight gren };                            backlight green
            state Idle { show text "A" font smal };                   font small
            state Idle { show icon gera };                            icon gear
            state Idle { show text "A" align top-lft };               top-left
            state Idle { show image "art/Tea.png" invert };           "art/tea.png" invert
            state Idle { bakclight red };                             backlight red
            state Idle { after 5 -> Idle };                           5ms
            state Idle {~  show text "A~};                            "A"~}
            state Idle { show text "A";                               "A" }
            state Idle {~  backlight red // hot~~state B {};          // hot~}~~state B
            state Idle {~  loop every 1s {~    text "A"~  on end -> Idle~};  "A"~  }~  on end
            state Idle {} state loop {};                              state Loop
            state Idle { on press -> Over } state Over {};            final state Over
            """)
    void theFirstFixMendsTheProblem(String body, String expected) throws IOException {
        Files.write(Files.createDirectory(folder.resolve("art")).resolve("tea.png"), new Raster(4, 4).png());
        assertMended(Marked.HEAD + body.replace('~', '\n') + "\n", expected.replace('~', '\n'));
    }

    @Test
    void correctsBoardsAndParts() {
        assertMended("panel P on s205\nswitch a starts A\nstate A {}", "on s0205");
        assertMended("panel P on gpio\nswitch a lcd64x23 starts A\nstate A {}", "lcd64x32");
    }

    @Test
    void keepsLineEnds() {
        assertMended(
                (Marked.HEAD + "state Idle { on press -> New }\n").replace("\n", "\r\n"), "}\r\n\r\nstate New {\r\n");
    }

    private void assertMended(String text, String expected) {
        Path file = folder.resolve("a.panel");
        Diagnostic problem = services.diagnostics(file, text).get(0);
        List<QuickFix> fixes = services.quickFixes(file, text, problem);
        assertFalse(fixes.isEmpty(), problem.toString());
        String mended = Replacement.apply(text, fixes.get(0).edits());
        assertTrue(mended.contains(expected), mended);
        assertEquals(
                List.of(),
                services.diagnostics(file, mended).stream()
                        .filter(left -> left.isError() || left.code() == problem.code())
                        .toList(),
                mended);
    }
}
