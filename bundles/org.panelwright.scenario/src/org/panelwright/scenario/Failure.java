package org.panelwright.scenario;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.DiagnosticCode;
import org.panelwright.files.Place;
import org.panelwright.machine.Durations;
import org.panelwright.pixels.Bitmap;

/**
 * An expectation that did not hold.
 *
 * @param time since power-up
 * @param pictures the expected and the shown picture when it is they that differ; otherwise none
 */
public record Failure(Place place, Source source, String expected, String shown, Duration time, List<Bitmap> pictures) {
    /** What showed the wrong thing. */
    public enum Source {
        INTERPRETER,
        VIRTUAL_KIT
    }

    private enum Code implements DiagnosticCode {
        SCENARIO_FAILED
    }

    public String problem() {
        return "at " + Durations.describe(time) + " expected " + expected + ", but "
                + (source == Source.VIRTUAL_KIT ? "the virtual kit" : "the panel") + " had " + shown;
    }

    public Diagnostic diagnostic() {
        return Diagnostic.error(
                Code.SCENARIO_FAILED,
                place,
                problem(),
                source == Source.VIRTUAL_KIT
                        ? "look for a duration that the kit cannot keep exactly"
                        : "mend the design or the scenario");
    }

    /** The two pictures side by side as text, the expected one on the left. */
    public List<String> pictureRows() {
        if (pictures.isEmpty()) {
            return List.of();
        }
        List<String> left = pictures.get(0).rows();
        List<String> right = pictures.get(1).rows();
        return IntStream.range(0, left.size())
                .mapToObj(y -> left.get(y) + "   " + right.get(y))
                .toList();
    }
}
