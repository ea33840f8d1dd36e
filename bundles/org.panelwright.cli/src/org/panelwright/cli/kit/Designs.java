package org.panelwright.cli.kit;

import java.nio.file.Path;
import org.panelwright.cli.Console;
import org.panelwright.cli.Inputs;
import org.panelwright.compiler.AddressMap;
import org.panelwright.deploy.kit.DesignNames;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashFile;
import org.panelwright.machine.PanelModule;

/** Takes the names that the kit's commands use from a compiled design. */
final class Designs {
    private Designs() {}

    /** A {@code .flash} file has no names, and neither has a missing argument. */
    static DesignNames names(Path file, Console console) throws InputException {
        if (file == null) {
            return DesignNames.NONE;
        }
        if (Inputs.isFlashFile(file)) {
            FlashFile.read(file);
            return DesignNames.NONE;
        }
        AddressMap map = Inputs.design(file, console).requireProgram().map();
        return new DesignNames(
                map.machine().modules().stream().map(PanelModule::name).toList(),
                map.entries().stream()
                        .map(entry -> new DesignNames.Placement(
                                entry.module().id().index() + 1, entry.state().name(), entry.addresses()))
                        .toList());
    }
}
