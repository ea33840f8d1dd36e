package org.panelwright.exchange;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.compiler.KitProgram;
import org.panelwright.exchange.disk.FileNames;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashFile;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Address;

/**
 * A kit's content, ready to export.
 *
 * @param file the design or {@code .flash} file that it came from
 * @param names the state that each address shows, where that is known
 * @param inputs the files that it was made from, which no export replaces
 */
public record ExportSource(Path file, FlashImage content, Map<Address, String> names, Set<Path> inputs) {

    /** Reads a {@code .flash} file, or compiles a design. */
    public static ExportSource read(Path file) throws InputException {
        return FileNames.ending(file).equals("flash")
                ? new ExportSource(file, FlashFile.read(file), Map.of(), Set.of(file))
                : of(file, new DesignCompiler().compile(file));
    }

    /** @throws InputException if the design has errors or is not for a kit */
    public static ExportSource of(Path file, Compilation compilation) throws InputException {
        KitProgram program = compilation.requireProgram();
        Map<Address, String> names = new HashMap<>();
        program.map()
                .byAddress()
                .forEach((address, entries) ->
                        names.put(address, entries.get(0).state().name()));
        // A raw block that the design gives no name is called by its address.
        names.entrySet().removeIf(entry -> entry.getValue().equals("0x" + entry.getKey()));
        return new ExportSource(file, program.image(), Map.copyOf(names), compilation.inputs());
    }
}
