package org.panelwright.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.Machine;
import org.w3c.dom.Element;

class TestReportTest {
    private static final String DESIGN = """
            panel T on s0205 switch a starts A var n 0..3
            state A { show text "A" on press set n = 1, -> B }
            state B { show text "B{n}" backlight red blink off after 1s -> C }
            state C { on press -> A }
            scenario "<one> & \\"two\\"\u0001" {
              press a
              %s
            }""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            expect a A                      | at 0ms expected a in A, but the panel had a in B
            wait 1s expect a B              | at 1s expected a in B, but the panel had a in C
            expect n = 2                    | at 0ms expected n = 2, but the panel had n = 1
            expect a backlight green        | at 0ms expected a backlight green, but the panel had a backlight red blink off
            expect a backlight red blink red| at 0ms expected a backlight red, but the panel had a backlight red blink off
            expect a text "B0"              | at 0ms expected one picture on a, but the panel had another, in B
            """)
    void aFailureHasItsLineWhatWasExpectedAndWhatWasShown(String steps, String problem) throws InputException {
        Failure failure = run(steps).results().get(0).failure().orElseThrow();
        assertEquals(problem, failure.problem());
        assertEquals(7, failure.place().line());
    }

    @Test
    void whatNoScenarioReachesIsListed() throws InputException {
        TestReport report = run("expect a B text \"B1\" backlight red, n = 1");
        assertEquals(0, report.failures());
        assertEquals(
                List.of("state C"),
                report.coverage().missedStates().stream()
                        .map(Coverage.Item::description)
                        .toList());
        assertEquals(
                List.of("'after 1s' of B", "'on press' of C"),
                report.coverage().missedReactions().stream()
                        .map(Coverage.Item::description)
                        .toList());
    }

    @Test
    void aWaitWithoutEndIsStopped() throws InputException {
        Machine machine = compile(DESIGN.formatted("wait 1000h").replace("after 1s -> C", "after 1ms -> B"))
                .requireMachine();
        assertTrue(TestReport.run(machine, Optional.empty())
                .results()
                .get(0)
                .failure()
                .orElseThrow()
                .problem()
                .contains("at most 500000"));
    }

    @Test
    void wrongBytesFailOnTheVirtualKit() throws InputException {
        String steps = "expect a B";
        FlashImage other = compile(DESIGN.formatted(steps).replace("B{n}", "X"))
                .requireProgram()
                .image();
        TestReport report = TestReport.run(compile(DESIGN.formatted(steps)).requireMachine(), Optional.of(other));
        assertEquals(
                Failure.Source.VIRTUAL_KIT,
                report.results().get(0).failure().orElseThrow().source());
    }

    @Test
    void aTitleStaysTextInTheXml() throws Exception {
        String xml =
                JUnitXml.write(List.of(run("expect a A")), Map.of(), Path.of("").toAbsolutePath());
        Element test = (Element) DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)))
                .getElementsByTagName("testcase")
                .item(0);
        assertEquals("<one> & \"two\"\uFFFD", test.getAttribute("name"));
        assertEquals(1, test.getElementsByTagName("failure").getLength());
    }

    private static TestReport run(String steps) throws InputException {
        Compilation compilation = compile(DESIGN.formatted(steps));
        return TestReport.run(
                compilation.requireMachine(),
                Optional.of(compilation.requireProgram().image()));
    }

    private static Compilation compile(String text) {
        return new DesignCompiler().compile(Path.of("t.panel").toAbsolutePath(), text);
    }
}
