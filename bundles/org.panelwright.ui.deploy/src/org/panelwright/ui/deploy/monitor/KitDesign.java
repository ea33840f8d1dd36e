package org.panelwright.ui.deploy.monitor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panelwright.compiler.AddressMap;
import org.panelwright.compiler.KitProgram;
import org.panelwright.deploy.kit.DesignNames;
import org.panelwright.deploy.kit.protocol.KitReport;
import org.panelwright.flash.AttributeBlock;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.State;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.ui.simulator.api.Mirror;

/** A kit program, for making sense of the addresses that a kit reports. */
record KitDesign(KitProgram program, DesignNames names, Map<Address, List<AddressMap.Entry>> owners) {
    static KitDesign of(KitProgram program) {
        AddressMap map = program.map();
        List<DesignNames.Placement> placements = map.entries().stream()
                .map(entry ->
                        new DesignNames.Placement(number(entry), entry.state().name(), entry.addresses()))
                .toList();
        return new KitDesign(
                program,
                new DesignNames(
                        map.machine().modules().stream().map(PanelModule::name).toList(), placements),
                map.byAddress());
    }

    /** The switch's own states at that address if it has any, since a host can also send it to one of the other's. */
    List<AddressMap.Entry> entries(KitReport.Shown shown) {
        List<AddressMap.Entry> all = owners.getOrDefault(shown.address(), List.of());
        List<AddressMap.Entry> own = all.stream()
                .filter(entry -> number(entry) == shown.switchNumber())
                .toList();
        return own.isEmpty() ? all : own;
    }

    Optional<State> state(KitReport.Shown shown) {
        return entries(shown).stream().map(AddressMap.Entry::state).findFirst();
    }

    /** An address that the design leaves erased shows as erased flash does. */
    void reflect(KitReport.OfSwitch report, Mirror mirror) {
        names.switchName(report.switchNumber()).ifPresent(name -> {
            if (report instanceof KitReport.Pressed) {
                mirror.press(name);
            } else if (report instanceof KitReport.Released) {
                mirror.release(name);
            } else if (report instanceof KitReport.Shown shown
                    && !shown.address().isNone()) {
                FlashImage flash = program.image();
                Backlight light = flash.block(shown.address())
                        .map(AttributeBlock::backlight)
                        .orElse(Backlight.steady(new BacklightCode(0xFF)));
                mirror.show(name, flash.shownImage(shown.address()).toBitmap(), light, state(shown));
            }
        });
    }

    private static int number(AddressMap.Entry entry) {
        return entry.module().id().index() + 1;
    }
}
