package org.panelwright.ui.simulator.scenarios;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.machine.Machine;
import org.panelwright.ui.api.Theme;

class ResultsTest {
    private static final String TEXT = """
            panel Two on s0205
            switch left starts A
            switch right starts A
            state A { show text "A" on press -> B }
            state B { show text "B" on press -> A }
            scenario "good" { press left expect left B }
            scenario "bad" {
              expect left text "B"
            }
            """;

    private final Compilation compilation = compile();
    private final Machine machine = compilation.machine().orElseThrow();

    @Test
    void listsVerdictsAndThenWhatIsNotCovered() {
        Results results = Results.of(compilation, scenario -> true, () -> false);
        List<Line> lines = Line.all(machine, Optional.of(results));
        assertEquals(
                List.of("PASSED good 6", "FAILED bad 8", "UNCOVERED 'on press' of B 5"),
                lines.stream()
                        .map(line -> line.mark() + " " + line.title() + " "
                                + line.place().line())
                        .toList());
        assertEquals(2, lines.get(1).failure().orElseThrow().pictures().size());
        assertEquals(Theme.Role.ERROR, results.summary().tone());
        assertEquals(
                "1 failed, 1 passed on the interpreter and the virtual kit. Covered 2 of 2 states and 1 of 2 reactions.",
                results.summary().headline());
    }

    @Test
    void oneScenarioSaysNothingOfCoverage() {
        Results results = Results.of(compilation, scenario -> scenario.title().equals("good"), () -> false);
        assertEquals(
                List.of(Line.Mark.PASSED, Line.Mark.WAITING),
                Line.all(machine, Optional.of(results)).stream().map(Line::mark).toList());
    }

    @Test
    void resultsOfAnEarlierCompileAreNotShown() {
        Results earlier = Results.of(compile(), scenario -> true, () -> false);
        assertEquals(
                List.of(Line.Mark.WAITING, Line.Mark.WAITING),
                Line.all(machine, Optional.of(earlier)).stream().map(Line::mark).toList());
    }

    @Test
    void aRunCanBeCancelled() {
        assertThrows(CancellationException.class, () -> Results.of(compilation, scenario -> true, () -> true));
    }

    private static Compilation compile() {
        return new DesignCompiler().compile(Path.of("two.panel").toAbsolutePath(), TEXT);
    }
}
