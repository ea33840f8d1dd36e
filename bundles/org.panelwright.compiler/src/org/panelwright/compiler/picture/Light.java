package org.panelwright.compiler.picture;

import java.util.List;
import java.util.Set;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.files.Place;
import org.panelwright.machine.Term;
import org.panelwright.machine.Values;
import org.panelwright.machine.VariableId;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.machine.hardware.Lamp;
import org.panelwright.pixels.Rgb;

/** A backlight colour as the design gives it. Its code depends on the part. */
public sealed interface Light {
    BacklightCode code(Lamp lamp, Values values);

    default void collectVariables(Set<VariableId> into) {}

    /** A named colour. */
    record ByName(Colour colour, Place place) implements Light {
        @Override
        public BacklightCode code(Lamp lamp, Values values) {
            return lamp.code(colour)
                    .orElseThrow(() -> new Rejection(
                            CompilerProblem.NO_SUCH_COLOUR,
                            place,
                            "a bicolour part can be in this state, and it cannot show " + colour.word(),
                            "use red, green, yellow or off"));
        }
    }

    /** The nearest that the part has. */
    record Nearest(Rgb rgb) implements Light {
        @Override
        public BacklightCode code(Lamp lamp, Values values) {
            return lamp.nearest(rgb);
        }
    }

    /** The code itself. */
    record Exact(BacklightCode given) implements Light {
        @Override
        public BacklightCode code(Lamp lamp, Values values) {
            return given;
        }
    }

    /** One of several, picked by a variable. */
    record Picked(Term index, List<Light> choices) implements Light {
        @Override
        public BacklightCode code(Lamp lamp, Values values) {
            return choices.get((int) index.evaluate(values)).code(lamp, values);
        }

        @Override
        public void collectVariables(Set<VariableId> into) {
            index.collectVariables(into);
        }
    }
}
