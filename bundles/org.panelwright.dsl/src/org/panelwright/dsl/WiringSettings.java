package org.panelwright.dsl;

import java.util.List;
import org.panelwright.dsl.syntax.Quoted;
import org.panelwright.machine.WiringSetting;
import org.panelwright.model.Setting;
import org.panelwright.model.Wiring;

/** Takes wiring out of the model, as it is written. A deploy target gives it meaning. */
public final class WiringSettings {
    private WiringSettings() {}

    /** What the panel's own {@code wiring} holds. */
    public static List<WiringSetting> ofPanel(ParsedDesign parsed) {
        return parsed.own(Wiring.class).stream()
                .flatMap(wiring -> of(wiring.getSettings()).stream())
                .toList();
    }

    public static List<WiringSetting> of(List<Setting> settings) {
        return settings.stream()
                .map(setting -> new WiringSetting(
                        setting.getKey(),
                        setting.getValues().stream()
                                .map(value -> value.startsWith("\"")
                                        ? Quoted.read(value).orElse("")
                                        : value)
                                .toList(),
                        of(setting.getSettings()),
                        Places.of(setting)))
                .toList();
    }
}
