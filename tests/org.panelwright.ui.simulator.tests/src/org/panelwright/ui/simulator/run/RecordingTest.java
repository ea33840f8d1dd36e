package org.panelwright.ui.simulator.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.compiler.KitProgram;
import org.panelwright.files.Replacement;
import org.panelwright.machine.Machine;
import org.panelwright.scenario.TestReport;

class RecordingTest {

    @Test
    void writesPressesWaitsAndWhatTheyChanged() {
        Bench bench = new Bench(Bench.LAMP);
        bench.simulation.startRecording();
        bench.pass(4321);
        bench.click("left", 90);
        bench.pass(2400);
        bench.click("right", 80);
        bench.pass(500);
        bench.click("right", 1240);
        assertEquals(
                List.of(
                        "press left",
                        "expect left Busy",
                        "wait 2.5s",
                        "expect left Alarm",
                        "press right",
                        "expect left Idle, taps = 1",
                        "hold right 1.2s",
                        "expect left Idle backlight white, right Count backlight white, taps = 0"),
                bench.simulation.finishRecording());
    }

    @Test
    void keepsTheMillisecondsWhereRoundingWouldMissTheMoment() {
        Bench bench = new Bench(Bench.LAMP);
        bench.simulation.startRecording();
        bench.click("left", 0);
        bench.pass(1997);
        bench.click("left", 0);
        assertTrue(bench.simulation.finishRecording().contains("wait 1.997s"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"coffee", "kettle", "studio"})
    void randomRecordingsOfTheExamplesPassOnTheInterpreterAndTheKit(String name) throws IOException {
        Path file = Path.of(System.getProperty("panelwright.root"), "examples", name, name + ".panel");
        String text = Files.readString(file);
        DesignCompiler compiler = new DesignCompiler();
        Machine machine = compiler.compile(file, text).machine().orElseThrow();
        Random random = new Random(6);
        for (int round = 0; round < 10; round++) {
            Bench bench = new Bench(machine);
            bench.simulation.startRecording();
            for (int click = 0; click < 12; click++) {
                bench.pass(random.nextInt(4000));
                bench.click(machine.modules().get(random.nextInt(2)).name(), random.nextInt(200));
            }
            text = Replacement.apply(
                    text,
                    List.of(NewScenario.after(text, bench.simulation.finishRecording())
                            .edit()));
        }
        Compilation recorded = compiler.compile(file, text);
        assertFalse(recorded.hasErrors(), recorded.diagnostics().toString());
        TestReport report = TestReport.run(
                recorded.machine().orElseThrow(), recorded.program().map(KitProgram::image));
        assertEquals(machine.scenarios().size() + 10, report.results().size());
        assertEquals(
                List.of(),
                report.results().stream()
                        .flatMap(result -> result.failure().stream())
                        .toList());
    }

    @Test
    void namesAnInstanceWithItsArguments() {
        String text = """
                panel Keys on gpio
                switch a lcd36x24 starts Off("FAN", red)
                state Off(label, colour) { show text "{label}" on press -> On(label, colour) }
                state On(label, colour) { show text "{label}" backlight colour on press -> Off(label, colour) }
                """;
        Bench bench = new Bench(text);
        bench.simulation.startRecording();
        bench.click("a", 0);
        List<String> steps = bench.simulation.finishRecording();
        assertEquals(List.of("press a", "expect a On(\"FAN\", red) backlight red"), steps);
        Machine recorded = Bench.machine(
                Replacement.apply(text, List.of(NewScenario.after(text, steps).edit())));
        assertEquals(0, TestReport.run(recorded, Optional.empty()).failures());
    }

    @Test
    void theEditKeepsTheLineEndsAndTakesAFreeTitle() {
        String text = "scenario \"recording 1\" {\r\n} // last";
        NewScenario added = NewScenario.after(text, List.of("press a"));
        String after = Replacement.apply(text, List.of(added.edit()));
        assertEquals(text + "\r\n\r\nscenario \"recording 2\" {\r\n  press a\r\n}\r\n", after);
        assertTrue(after.startsWith("recording 2\"", added.titleOffset()));
    }
}
