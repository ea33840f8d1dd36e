package org.panelwright.cli.design;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.Inputs;
import org.panelwright.cli.JsonOption;
import org.panelwright.cli.Subcommand;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.KitProgram;
import org.panelwright.files.AtomicFile;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashFile;
import org.panelwright.machine.Machine;
import org.panelwright.machine.hardware.Address;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "build",
        description = "Compile a design to a .flash file, with its address map as JSON and as a C header.")
final class BuildCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .panel file.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.flash",
            description = "Where to write; by default beside the design. OUT.map.json and OUT.map.h go beside it.")
    Path output;

    @Mixin
    JsonOption jsonOption;

    static String usage(KitProgram program) {
        return program.map().used() + " of " + Address.COUNT + " addresses used";
    }

    @Override
    protected ExitCode run(Console console) throws InputException {
        Compilation compilation = Inputs.design(file, console);
        KitProgram program = compilation.requireProgram();
        Path flash = output == null ? Inputs.withEnding(file, ".flash") : output;
        if (!Inputs.isFlashFile(flash)) {
            throw usage("the output's name must end in .flash");
        }
        Path map = Inputs.withEnding(flash, ".map.json");
        Path header = Inputs.withEnding(flash, ".map.h");
        Inputs.requireNotAmong(flash, compilation.inputs());
        FlashFile.write(flash, program.image());
        AtomicFile.write(map, program.map().toJson());
        AtomicFile.write(header, program.map().toCHeader());
        if (json()) {
            JsonObject result = new JsonObject();
            result.addProperty("ok", true);
            result.addProperty("used", program.map().used());
            result.addProperty("capacity", Address.COUNT);
            result.addProperty("flash", console.show(flash));
            result.addProperty("map", console.show(map));
            result.addProperty("header", console.show(header));
            result.add("diagnostics", console.toJson(compilation.diagnostics()));
            console.print(result);
        } else {
            Machine machine = program.map().machine();
            console.print("Built " + machine.name() + " for the " + machine.board() + ": " + usage(program) + ".");
            console.print(
                    "Wrote " + console.show(flash) + ", " + console.show(map) + " and " + console.show(header) + ".");
        }
        return ExitCode.DONE;
    }
}
