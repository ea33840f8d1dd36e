package org.panelwright.compiler;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panelwright.compiler.Designs.KIT;
import static org.panelwright.compiler.Designs.assertContains;
import static org.panelwright.compiler.Designs.codes;
import static org.panelwright.compiler.Designs.error;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwright.dsl.syntax.Token;
import org.panelwright.files.Diagnostic;

class DiagnosticsTest {
    @Test
    void allErrorsComeAtOnceWhateverStageFindsThem() {
        assertEquals(
                List.of(
                        "2 out-of-range",
                        "3 file-missing",
                        "3 unknown-state",
                        "4 unclosed-brace",
                        "5 bad-value",
                        "6 too-many-switches"),
                codes(KIT + """
                        contrast 9
                        state A { show image "none.png" on press -> Nowhere }
                        state B { show text "B"
                        state C { after 0ms -> B }
                        switch third starts C"""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            state A { show text "FAR TOO LONG FOR THIS" }              | fit
            state A { show text "漢" }                                  | U+6F22
            state A { show text "A" font smal }                        | did you mean 'small'?
            state A { show text "A" align lefft }                      | did you mean 'left'?
            state A { show icon lampp }                                | did you mean 'lamp'?
            state A { show pixels { "##" "#" } }                       | this row has 1 pixels but the first has 2
            state A { show pixels { "x" } }                            | something other than pixels
            state A { show P } picture P = layers { P }                | contains itself
            state A { loop { text "1" } }                              | has no duration
            state A { loop every 1s times 0 { text "1" } }             | cannot run 0 times
            state A { backlight 0xC0 }                                 | use 0xC3
            state A { on release -> B }                                | firmware acts only on presses and timers
            state A { on hold 1s -> B }                                | 'on hold' cannot run on a kit
            state A { on press -> A, -> B }                            | already moves that switch
            state A { on press -> 0x0100 }                             | no block or state is at 0x0100
            state A { after 37h -> B }                                 | A alone needs at least 2049
            state A {} state C at 1 {}                                 | switch 1 always powers up at 0x0001
            state A {} state C at 6 {} block at 5 { end 7 timers 1, 1 } | lies in a raw block's loop
            state A {} block at 5 { bytes "00" }                       | not 120 bytes
            state A {} picture Unused = image "none.png"               | "none.png" is missing
            var level 0..5 state A { show text "{levl}" }              | did you mean 'level'?
            var n 0..5 = 6 state A {}                                  | outside the variable's range
            var n = 2 state A {}                                       | a number needs a range
            var n 0..5 state A { on press if n -> B }                  | n is a number; give true or false
            var n 0..5 state A { on press set n = 4 / n }              | could divide by zero
            var m {x, y} var k {z} state A { on press set m = z }      | give one of x, y
            state A { on press -> K } state K(a) {}                    | takes 1 arguments, not 0
            state A { on press -> K(0) } state K(n) { on press -> K(n + 1) } | without end
            state A = A                                                | defined by itself
            """)
    void aMistakeGetsOneErrorThatSaysWhatItIs(String line, String expected) {
        String error = error(KIT + line + " state B {}");
        assertContains(expected, error);
        assertTrue(error.startsWith("2: "), error);
    }

    @Test
    void blueIsRefusedOnlyWhereABicolourPartCanShowIt() {
        String text =
                "panel T on s0205 switch a bicolour starts A switch b starts B\nstate B { backlight blue } state A { on press %s -> B }";
        Designs.good(text.formatted("b"));
        assertContains("cannot show blue", error(text.formatted("")));
    }

    @Test
    void leavingARangeShowsThePressesThatLeadThere() {
        assertContains(
                "3: this sets n to 3, outside 0..2, after: press right, wait for right, press left 3 times",
                error(KIT + """
                        var n 0..2 state A {} state B { on press -> C } state C { after 1s -> D, left -> Up } state D {}
                        state Up { on press set n = n + 1 }"""));
    }

    @Test
    void aChangeThatLeavesTheOtherSwitchInDoubtListsItsStatesButOnlyOnAKit() {
        String text =
                KIT + "var f state A { on press set f = not f } state B { on press -> C } state C { on press -> B }";
        assertContains("the state of 'right', which can be any of B, C", error(text));
        Designs.good(text.replace("s0205", "gpio"));
    }

    @Test
    void onlyReachableValuesAreDrawnAndWhatBehavesAlikeIsMerged() {
        KitProgram program = Designs.program(
                KIT + "var n 0..1000000 state A { show text \"{n}\" on press set n = 7 - n } state B {}");
        assertEquals(3, program.map().used());
    }

    @Test
    void aDesignThatExplodesNamesItsVariables() {
        String error = error(KIT + """
                var a 0..9999 var b 0..9999 var f
                state A { show text "{a}" on press set a = (a + 1) % 10000 }
                state B { show text "{b}" on press set b = (b + 1) % 10000 }""");
        assertContains("does not fit", error);
        assertContains("a (", error);
        assertFalse(error.contains("f ("), error);
    }

    @Test
    void warningsNameWhatCanNeverHappen() {
        assertEquals(
                List.of("3 never-fires", "4 never-fires", "5 never-fires", "6 unreachable-state", "7 inexact-duration"),
                codes("""
                        panel T on s0205 switch left starts A display right starts B
                        state A { on press -> C
                                  on press -> A
                                  on end -> A }
                        state B { on press -> A }
                        state Lost {}
                        state C { on press -> A after 1.5ms -> A }"""));
    }

    @Test
    void aDeadEndIsShownWithTheShortestWayThereUnlessItIsFinal() {
        String text =
                KIT + "state A { on press -> C } state B {} state C { on press -> A after 1s -> End }\n%s state End {}";
        List<Diagnostic> found = Designs.good(text.formatted("")).diagnostics();
        assertEquals(1, found.size());
        assertContains(
                "no press can change the panel again after: press left, wait for left",
                found.get(0).message());
        assertEquals(3, found.get(0).place().line());
        assertEquals(List.of(), codes(text.formatted("final")));
    }

    @Test
    void aSearchThatIsCutShortSaysSo() {
        String switches = IntStream.range(0, 30)
                .mapToObj(i -> "switch k" + i + " starts A")
                .collect(Collectors.joining(" "));
        assertEquals(
                List.of("1 search-cut-short"),
                codes("panel T on gpio " + switches + " state A { on press -> B } state B { after 1s -> A }"));
    }

    @Test
    void damagedDesignsNeverThrowAndWhatIsRefusedHasAnErrorWithAPlace() {
        for (int seed = 0; seed < 800; seed++) {
            Random random = new Random(seed);
            String text = RandomDesign.write(random, seed % 2 == 0)
                    + "picture Q = stack { icon lamp text \"Q\" font tiny } scenario \"s\" { press left expect left S0 }";
            List<Token> tokens = Token.scan(text);
            Token victim = tokens.get(random.nextInt(tokens.size()));
            String other = List.of(
                            "",
                            "0",
                            "99999999999",
                            "\"",
                            "Nobody",
                            tokens.get(random.nextInt(tokens.size())).text(),
                            tokens.get(random.nextInt(tokens.size())).text())
                    .get(random.nextInt(7));
            String damaged = text.substring(0, victim.offset())
                    + other
                    + (random.nextInt(10) == 0 ? "" : text.substring(victim.end()));
            Compilation compilation = assertDoesNotThrow(() -> Designs.compile(damaged), damaged);
            assertEquals(compilation.hasErrors(), compilation.program().isEmpty(), damaged);
            compilation
                    .diagnostics()
                    .forEach(each ->
                            assertTrue(each.place().line() > 0 && !each.remedy().isBlank(), damaged));
        }
    }
}
