package org.panelwright.cli.live;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panelwright.deploy.gpio.wiring.WiringProblem;
import org.panelwright.deploy.gpio.wiring.WiringSource;
import org.panelwright.dsl.DesignReader;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.WiringSettings;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.files.Spelling;
import org.panelwright.machine.Machine;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.WiringSetting;
import org.panelwright.machine.hardware.Board;
import org.panelwright.model.SwitchDeclaration;
import picocli.CommandLine.Option;

/** Wiring from a file of its own, for a kit design or for a board that is wired differently. */
final class PinsOption {
    @Option(
            names = "--pins",
            paramLabel = "FILE",
            description = "Take the wiring from this gpio panel, matching switches by name. It needs no states.")
    Path file;

    /** A pins file, and where it names each switch. */
    record Pins(WiringSource source, Map<String, Place> switches) {
        /** A misspelt name would otherwise put its switch on default pins without a word. */
        List<Diagnostic> unmatched(Machine machine) {
            List<String> names =
                    machine.modules().stream().map(PanelModule::name).toList();
            return switches.entrySet().stream()
                    .filter(each -> !names.contains(each.getKey()))
                    .map(each -> Diagnostic.warning(
                            WiringProblem.WIRING_UNUSED,
                            each.getValue(),
                            "the design has no switch '" + each.getKey() + "'",
                            Spelling.suggest(each.getKey(), names, "its switches are " + String.join(", ", names))))
                    .toList();
        }
    }

    Optional<Pins> read() throws InputException {
        if (file == null) {
            return Optional.empty();
        }
        ParsedDesign parsed = DesignReader.read(file);
        if (parsed.hasErrors()) {
            throw new InputException(parsed.diagnostics());
        }
        if (!parsed.board().equals(Optional.of(Board.GPIO))) {
            throw new InputException(
                    WiringProblem.WIRING_INCOMPLETE,
                    Place.atLine(file, 1, 1),
                    "this file can hold no wiring",
                    "start it with 'panel Pins on gpio'");
        }
        Map<String, List<WiringSetting>> modules = new HashMap<>();
        Map<String, Place> places = new LinkedHashMap<>();
        for (SwitchDeclaration each : parsed.own(SwitchDeclaration.class)) {
            modules.put(each.getName(), WiringSettings.of(each.getSettings()));
            places.put(each.getName(), Places.ofName(each));
        }
        return Optional.of(new Pins(new WiringSource(WiringSettings.ofPanel(parsed), modules), places));
    }
}
