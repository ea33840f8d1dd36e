package org.panelwright.editing;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.panelwright.dsl.syntax.Token;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Replacement;

class ReadingTest {
    private static final Path FILE = Path.of(System.getProperty("panelwright.root"), "test.panel");

    private final LanguageServices services = new LanguageServices();

    private Hover hover(String marked) {
        Marked input = Marked.of(marked);
        return services.hover(FILE, input.text(), input.caret()).orElseThrow();
    }

    @Test
    void aFreeKeywordUsedAsANameIsAName() {
        String text =
                "panel menu on s0205 var hold = true state press { show text \"a{hold}\" font tiny on press -> press }";
        assertEquals(
                "panel:KEYWORD menu:NAME on:KEYWORD s0205:CONSTANT var:KEYWORD hold:VARIABLE true:KEYWORD state:KEYWORD press:STATE show:KEYWORD"
                        + " text:KEYWORD \"a{:STRING hold:VARIABLE }\":STRING font:KEYWORD tiny:CONSTANT on:KEYWORD press:KEYWORD press:STATE",
                services.highlights(FILE, text).stream()
                        .filter(each -> each.style() != Highlight.Style.SIGN)
                        .map(each -> text.substring(each.offset(), each.offset() + each.length()) + ":" + each.style())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aStateShowsItsFramesAddressesAndTimers() {
        Hover hover = hover(
                Marked.HEAD + "state |Idle at 0x0040 { loop every 251ms { text \"A\" text \"B\" backlight red } }");
        assertEquals(
                List.of("251ms, white", "251ms, red"),
                hover.previews().stream().map(Hover.Preview::caption).toList());
        assertTrue(
                hover.lines().stream()
                        .anyMatch(line -> line.matches(
                                "On left and right: addresses 0040-0041, timed 502ms .*(251 × 1|1 × 251).*")),
                hover.lines().toString());
    }

    @Test
    void picturesAreDrawnEvenWhenUnusedOrInALibrary() {
        assertEquals(
                1,
                hover(Marked.HEAD + "state Idle {} picture |P = icon cup")
                        .previews()
                        .size());
        assertEquals(
                1,
                hover(Marked.HEAD + "state Idle { show icon |cup }").previews().size());
        assertEquals(1, hover("library L picture |P = icon cup").previews().size());
        assertEquals(1, hover("library L state |S { show icon cup }").previews().size());
    }

    @Test
    void coloursAndVariablesAreExplained() {
        assertTrue(hover(Marked.HEAD + "state Idle { backlight |red }")
                .lines()
                .get(0)
                .contains("C3"));
        assertEquals(
                List.of("A whole number from 0 to 5", "Starts as 2"),
                hover("var |level 0..5 = 2").lines());
    }

    @Test
    void theOutlineHasEveryDeclaration() {
        List<OutlineItem> items = services.outline(FILE, Marked.KIT);
        assertEquals(
                "Everything left right level muted size Dot Main Key Spin On Off Other Raw setup goes",
                items.stream().map(OutlineItem::name).collect(Collectors.joining(" ")));
        assertEquals(
                List.of("SET", "GO", "timeout 1.5s left -> Main"),
                items.get(7).children().stream().map(OutlineItem::name).toList());
        assertEquals(
                "adjust level", items.get(7).children().get(0).children().get(0).detail());
    }

    @Test
    void bracesAndCommentsFold() {
        assertEquals(
                List.of(new Fold(0, 9, true), new Fold(18, 16, false)),
                LanguageServices.folds("// a\n// b\nstate A {\n  loop { A }\n}"));
    }

    @Test
    void commentsToggleBothWays() {
        String text = "a\r\n  b\r\n\r\n    c\r\nd";
        String commented = Replacement.apply(text, LanguageServices.toggleComment(text, 4, text.indexOf('d') - 4));
        assertEquals("a\r\n  // b\r\n\r\n  //   c\r\nd", commented);
        assertEquals(
                text,
                Replacement.apply(commented, LanguageServices.toggleComment(commented, 4, commented.indexOf('d') - 4)));
    }

    @Test
    void aDamagedTextGetsAnswersThatLieWithinIt() {
        Random random = new Random(8);
        for (int round = 0; round < 50; round++) {
            String sound = round % 4 == 0 ? Marked.WIRED : Marked.KIT;
            List<Token> tokens = Token.scan(sound);
            Token hit = tokens.get(random.nextInt(tokens.size()));
            String other = List.of(
                            "",
                            hit.text(),
                            tokens.get(random.nextInt(tokens.size())).text(),
                            "\"",
                            "/*",
                            "99999999999",
                            "#12",
                            "😀")
                    .get(random.nextInt(8));
            String text = sound.substring(0, hit.offset())
                    + other
                    + (random.nextInt(5) == 0 ? "" : sound.substring(hit.end()));
            assertDoesNotThrow(
                    () -> askEverything(text, Math.min(text.length(), hit.offset() + random.nextInt(3))), text);
        }
    }

    @Test
    void threadsGetTheSameAnswers() throws InterruptedException, ExecutionException {
        Marked input = Marked.inKit("right -> |Spin");
        Callable<String> ask = () ->
                services.complete(FILE, input.text(), input.caret()) + "\n" + services.highlights(FILE, input.text())
                        + "\n" + services.occurrences(FILE, input.text(), input.caret());
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<Future<String>> answers = threads.invokeAll(Collections.nCopies(12, ask));
        threads.shutdown();
        for (Future<String> answer : answers) {
            assertEquals(answers.get(0).get(), answer.get());
            assertTrue(answer.get().contains("label=Spin"));
        }
    }

    private void askEverything(String text, int caret) {
        int end = 0;
        for (Highlight highlight : services.highlights(FILE, text)) {
            assertTrue(highlight.offset() >= end && highlight.length() > 0);
            end = highlight.offset() + highlight.length();
        }
        assertTrue(end <= text.length());
        services.complete(FILE, text, caret)
                .forEach(proposal -> assertEquals(caret, proposal.edit().end()));
        services.hover(FILE, text, caret)
                .ifPresent(hover -> assertTrue(hover.offset() + hover.length() <= text.length()));
        services.occurrences(FILE, text, caret).forEach(place -> assertTrue(place.offset() < text.length()));
        services.definition(FILE, text, caret).ifPresent(place -> assertEquals(FILE, place.file()));
        services.outline(FILE, text)
                .forEach(item ->
                        assertTrue(item.place().contains(item.namePlace().offset())));
        Replacement.apply(text, services.format(FILE, text));
        for (Diagnostic diagnostic : services.diagnostics(FILE, text)) {
            services.quickFixes(FILE, text, diagnostic)
                    .forEach(fix -> assertNotEquals(text, Replacement.apply(text, fix.edits())));
        }
    }
}
