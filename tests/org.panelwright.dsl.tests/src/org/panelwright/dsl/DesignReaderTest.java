package org.panelwright.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.FileProblem;
import org.panelwright.files.InputException;
import org.panelwright.files.Severity;

class DesignReaderTest {
    private static final String HEAD = "panel T on s0205 switch left starts Idle\nstate Idle {}\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            state A { on press -> Idel }           | 3:23: error: unknown state 'Idel'; did you mean 'Idle'?
            state A { on press lft -> Idle }       | 3:20: error: unknown switch 'lft'; did you mean 'left'?
            state A { backlight gren }             | 3:21: error: unknown colour 'gren'; did you mean 'green'?
            state A { backlight #12345 }           | 3:21: error: '#12345' is not a colour
            state A { backlite red }               | 3:11: error: 'backlite' is not expected here; did you mean 'backlight'?
            stat A {}                              | 3:1: error: 'stat' is not expected here; did you mean 'state'?
            state loop {}                          | 3:7: error: 'loop' is a keyword and cannot be a name
            state A { on press -> after }          | 3:23: error: 'after' is a keyword and cannot be a name
            var text = false                       | 3:5: error: 'text' is a keyword and cannot be a name
            state A { show text "A"                | 3:9: error: this '{' is never closed
            state A { } }                          | 3:13: error: '}' is not expected here; remove it
            state A { show text "A }               | 3:21: error: this string is not closed
            state A { show text “A” }              | 3:21: error: '“' is not expected here; use straight double quotes
            state A { on press -> }                | 3:20: error: something is missing after '->'; name a state
            state A { after 2 -> Idle }            | 3:17: error: the duration has no unit
            state A { after 2sec -> Idle }         | 3:17: error: 'sec' is not a unit
            state A { after -1s -> Idle }          | 3:17: error: a duration of -1s is too short
            state A { after 0ms -> Idle }          | 3:17: error: a duration of 0ms is too short
            /* state A {}                          | 3:1: error: '/* state A {}' is not expected here; close the comment
            state Idle {}                          | 3:7: error: there is already a state named 'Idle' on line 2
            state A at 0x0800 {}                   | 3:12: error: address 0x0800 is out of range; use 0x0001 to 0x07FF
            state A at 5 {} block at 0x5 {}        | 3:26: error: address 0x0005 is already taken on line 3
            state A { backlight red backlight off }| 3:25: error: the backlight is already given on line 3
            block at 5 { end 6 end 7 }             | 3:24: error: 'end' is given twice
            contrast 9                             | 3:10: error: contrast 9 is out of range; use 0 to 7
            brightness 3                           | 3:1: error: the S0205 has no brightness setting
            switch b lcd64x32 starts Idle          | 3:10: error: 'lcd64x32' is not a part that fits s0205
            switch b strats Idle                   | 3:10: error: unknown part 'strats'; did you mean 'starts'?
            import "none.panel"                    | 3:1: error: cannot import "none.panel": there is no such file
            panel U on gpio                        | 3:1: error: the panel line is not the first
            """)
    void aMistakeGetsOneErrorAtItsPlace(String line, String expected) {
        List<String> errors = errors(HEAD + line + "\n");
        assertEquals(1, errors.size(), errors::toString);
        assertTrue(errors.get(0).startsWith("t.panel:" + expected), errors.get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            state A { text "a" }                             | write 'show text ...'
            state A { show "a" }                             | give a picture
            state A { show icon lamp text "a" }              | put several pictures in 'stack
            state A { show invert text "a" }                 | put options after the picture
            state A { show image "a.png" fit align left }    | give contain, cover
            state A { on press -> A set n = 1 }              | put a comma between actions
            state A { on press set n = 1 -> A }              | put a comma between actions
            state A { on press -> A if n < 3 }               | put the guard before the actions
            state A { on press if n < 3 && n > 0 -> A }      | write 'and', 'or' and 'not' as words
            state A { on press set n += 1 }                  | 'set level = level + 1'
            state A { on press if n < 3 -> A else -> Idle }  | write a second reaction
            state A { on press toggle n }                    | 'set lamp = not lamp'
            state A { after 1min 30s -> A }                  | write a duration with one unit
            scenario "s" { press left release left }         | also lets go
            scenario "s" { expect n }                        | say what to expect
            state A { on click -> A }                        | write 'on press', 'on end'
            state A { on press goto A }                      | write a reaction as in
            state A { on press }                             | write a reaction as in
            state A { on pres -> A }                         | 'on press'
            state A { show text "a", "b" }                   | have only space between them
            state A { loop 1s { text "a" } }                 | 'loop every 250ms
            state A { loop every 1s { show text "a" } }      | leave out 'show'
            menu M { item Lamp toggle n }                    | write it in double quotes
            menu M { item "A" adjust n step 2 }              | a menu holds
            menu M { item "A" item "B" -> Idle }             | end the item before this one
            menu M { item "A" adjust n icon lamp }           | in this order
            switch b starts Idle pin 17                      | '{ select 17 button 4 }' for pins
            state A { on press set text = 1 }                | choose another name
            var m = false state A { 5 }                      | a state holds show
            """)
    void aNaturalGuessIsToldTheRightForm(String line, String remedy) {
        List<String> errors = errors(HEAD + "var n 0..3\n" + line + "\n");
        assertEquals(1, errors.size(), errors::toString);
        assertTrue(errors.get(0).contains(remedy), errors.get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "left",
                "next",
                "back",
                "level",
                "On",
                "Off",
                "Done",
                "off",
                "red",
                "select",
                "menu",
                "end",
                "brightness",
                "Café"
            })
    void everydayWordsAreNames(String name) {
        assertEquals(
                List.of(),
                errors(
                        "panel N on S0205 switch N starts N var N picture N = text \"x\" state N { show N on press if N set N = false, N -> N }"
                                .replace("N", name)));
    }

    @Test
    void anUnclosedLoopIsBlamedRatherThanItsState() {
        assertEquals(
                List.of("t.panel:4:17: error: this '{' is never closed; add the missing '}'"),
                errors(
                        HEAD
                                + "state A {\n  loop every 1s {\n    text \"1\"\n  on press -> Idle\n}\nstate B { on press -> A }"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " \n", "// nothing\n"})
    void anEmptyFileSaysHowToStart(String text) {
        assertTrue(errors(text).get(0).startsWith("t.panel:1:1: error: the design is empty; start the file with"));
    }

    @Test
    void aMisspeltBoardIsCorrected() {
        assertEquals(
                List.of("t.panel:1:12: error: unknown board 's025'; did you mean 's0205'?"),
                errors(HEAD.replace("s0205", "s025")));
    }

    @ParameterizedTest
    @CsvSource({
        "'state A { show ', 'layers { '",
        "'state A { on press if ', (",
        "'state A { on press if ', 'not '",
        "'state A { on press if 1', ' + 1'"
    })
    void nestingPastTheLimitIsRefusedWithoutOverflowingTheStack(String start, String repeated) {
        List<String> errors = errors(HEAD + start + repeated.repeat(100_000));
        assertEquals(1, errors.size());
        assertTrue(errors.get(0).contains("the limit of"), errors.get(0));
    }

    @Test
    void aFileOverTheLimitIsRefused(@TempDir Path folder) throws IOException {
        Path large =
                Files.writeString(folder.resolve("large.panel"), " ".repeat((DesignReader.MEBIBYTE_LIMIT << 20) + 1));
        assertEquals(
                FileProblem.FILE_TOO_LARGE,
                assertThrows(InputException.class, () -> DesignReader.read(large))
                        .diagnostics()
                        .get(0)
                        .code());
    }

    @Test
    void aGuessedEncodingIsNeverSilent(@TempDir Path folder) throws IOException, InputException {
        Path file = Files.writeString(
                folder.resolve("t.panel"), HEAD + "picture P = text \"20°C\"", StandardCharsets.ISO_8859_1);
        Diagnostic note = DesignReader.read(file).diagnostics().get(0);
        assertEquals(Severity.NOTE, note.severity());
        assertTrue(note.problem().endsWith("Windows-1252: \"20°C\""), note.problem());
    }

    private static List<String> errors(String text) {
        Path file = Path.of("t.panel").toAbsolutePath();
        return DesignReader.read(file, text).diagnostics().stream()
                .map(each -> each.describe(file.getParent()))
                .toList();
    }
}
