package org.panelwright.ui.simulator.run;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelwright.dsl.syntax.Quoted;
import org.panelwright.files.Replacement;

/** The edit that adds a recording to the end of a design, under a title that the text does not have yet. */
record NewScenario(Replacement edit, String title) {
    static NewScenario after(String text, List<String> steps) {
        String title = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "recording " + number)
                .filter(candidate -> !text.contains(Quoted.write(candidate)))
                .findFirst()
                .orElseThrow();
        String newline = text.contains("\r\n") ? "\r\n" : "\n";
        String gap = text.endsWith(newline + newline) ? "" : text.endsWith(newline) ? newline : newline + newline;
        String body = steps.stream().map(step -> "  " + step + newline).collect(Collectors.joining());
        return new NewScenario(
                Replacement.insert(
                        text.length(), gap + "scenario " + Quoted.write(title) + " {" + newline + body + "}" + newline),
                title);
    }

    /** In the text after the edit. */
    int titleOffset() {
        return edit.offset() + edit.text().indexOf(title);
    }
}
