package org.panelwright.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.KitProgram;
import org.panelwright.dsl.syntax.Token;
import org.panelwright.files.Replacement;
import org.panelwright.machine.Machine;

class FormatterTest {
    private static final Path ROOT = Path.of(System.getProperty("panelwright.root"));
    private static final Path FILE = ROOT.resolve("test.panel");
    private static final List<String> GAPS = List.of(
            " ",
            " ",
            " ",
            "   ",
            "\t",
            "\n",
            "\n\n\n  ",
            " // note\n",
            "   // far\n",
            " /* a */ ",
            "\n/* b\n c */",
            "\n// own\n");

    private final LanguageServices services = new LanguageServices();

    private String format(String text) {
        return Replacement.apply(text, services.format(FILE, text));
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".panel")).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleKeepsItsMeaningAndGetsItsIndentationBack(Path example) throws IOException {
        String text = Files.readString(example);
        String formatted = format(text);
        assertEquals(formatted, format(text.replaceAll("(?m)^ +(?=[a-z}\"])", "\t")));
        assertEquals(formatted, format(formatted));
        Compilation before = services.compile(example, text);
        Compilation after = services.compile(example, formatted);
        assertEquals(before.program().map(KitProgram::image), after.program().map(KitProgram::image));
        assertEquals(before.machine().map(Machine::looks), after.machine().map(Machine::looks));
    }

    @Test
    void theHouseStyleIsLeftAlone() {
        for (String text : List.of(Marked.KIT, Marked.WIRED, "", "// only a comment\n")) {
            assertEquals(List.of(), services.syntaxErrors(FILE, text));
            assertEquals(text, format(text));
        }
    }

    @Test
    void mendsSpacesAndLines() {
        assertEquals(
                """
                panel P on s0205
                var n -1..5 = -1

                state A(x, y) {
                  show text "A" align top-left
                  // why
                  on press if (n + 1) * 2 > -n -> A(1, 2), left -> B
                }
                state B { show text "B" }
                """,
                format(
                        "\n\n panel  P on s0205 var n - 1 .. 5= - 1\n\n\n\nstate A (x ,y)\n{\n\nshow text\"A\" align top - left\n// why\n"
                                + "on press if(n+1)*2> - n->A (1,2) ,left->B\n\n}state B{show text \"B\"}"));
    }

    @Test
    void aLongOneLineStateIsSpreadOut() {
        String label = "\"" + "X".repeat(80) + "\"";
        assertEquals(
                "state A {\n  show text " + label + "\n  backlight red\n}\n",
                format("state A { show text " + label + " backlight red }"));
    }

    @Test
    void keepsLineEnds() {
        for (String end : List.of("\r\n", "\r")) {
            assertEquals(
                    Marked.KIT.replace("\n", end),
                    format(Marked.KIT.replace("\n  on", "\non").replace("\n", end)));
        }
    }

    @Test
    void leavesASyntaxErrorAlone() {
        assertEquals(List.of(), services.format(FILE, "panel   P on s0205\nstate A {  show }"));
    }

    @Test
    void anyLayoutKeepsItsTokensAndSettlesAtOnce() {
        Random random = new Random(2026);
        for (int round = 0; round < 100; round++) {
            StringBuilder text = new StringBuilder();
            int calm = 1 + random.nextInt(12);
            String original = round % 4 == 0 ? Marked.WIRED : Marked.KIT;
            int done = 0;
            for (Token token : Token.scan(original)) {
                String gap = original.substring(done, token.offset());
                boolean mayChange = !gap.isEmpty()
                        && random.nextInt(calm) == 0
                        && !text.substring(text.lastIndexOf("\n") + 1).contains("//");
                text.append(mayChange ? GAPS.get(random.nextInt(GAPS.size())) : gap)
                        .append(token.text());
                done = token.end();
            }
            String messy = text.toString();
            String formatted = format(messy);
            assertEquals(List.of(), services.syntaxErrors(FILE, formatted), messy);
            assertEquals(words(messy), words(formatted));
            assertEquals(formatted, format(formatted), messy);
            assertFalse(
                    formatted.contains("\t") || formatted.contains("\n\n\n") || formatted.contains(" \n"), formatted);
        }
    }

    private static List<String> words(String text) {
        return Token.scan(text).stream().map(Token::text).toList();
    }
}
