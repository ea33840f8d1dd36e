package org.panelwright.compiler.picture;

import java.util.Set;
import org.panelwright.machine.Values;
import org.panelwright.machine.VariableId;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.machine.hardware.Lamp;

/** The colours of the ON and the OFF cycle. */
public record Lights(Light on, Light off) {
    public static final Lights WHITE = steady(new Light.Nearest(Colour.WHITE.rgb()));
    public static final Lights DARK = steady(new Light.Nearest(Colour.OFF.rgb()));

    public static Lights steady(Light light) {
        return new Lights(light, light);
    }

    public Backlight codes(Lamp lamp, Values values) {
        return new Backlight(on.code(lamp, values), off.code(lamp, values));
    }

    void collectVariables(Set<VariableId> into) {
        on.collectVariables(into);
        off.collectVariables(into);
    }
}
