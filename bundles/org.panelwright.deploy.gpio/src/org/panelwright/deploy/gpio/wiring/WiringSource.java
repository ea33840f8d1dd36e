package org.panelwright.deploy.gpio.wiring;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.machine.Machine;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.WiringSetting;

/**
 * Wiring settings as they were written: a design's own, or those of a pins file.
 *
 * @param modules the settings on each switch line, by the switch's name
 */
public record WiringSource(List<WiringSetting> panel, Map<String, List<WiringSetting>> modules) {
    public static WiringSource of(Machine machine) {
        return new WiringSource(
                machine.wiring(),
                machine.modules().stream()
                        .collect(Collectors.toMap(PanelModule::name, PanelModule::wiring, (first, second) -> first)));
    }

    public List<Diagnostic> check(Machine machine) {
        Findings findings = new Findings();
        read(machine, findings);
        return findings.all();
    }

    public Wiring resolve(Machine machine) throws InputException {
        Findings findings = new Findings();
        Wiring wiring = read(machine, findings);
        if (findings.all().stream().anyMatch(Diagnostic::isError)) {
            throw new InputException(findings.all());
        }
        return wiring;
    }

    /** The first reading learns which pins are spoken for, so that the second gives none of them away as a default. */
    private Wiring read(Machine machine, Findings findings) {
        Findings ignored = new Findings();
        PinBook declared = new PinBook(Set.of(), ignored);
        new WiringReader(this, machine, declared, ignored).read();
        return new WiringReader(this, machine, new PinBook(declared.claimed(), findings), findings).read();
    }
}
