package org.panelwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.compiler.KitProgram;
import org.panelwright.deploy.DeployTargets;
import org.panelwright.deploy.Deployable;
import org.panelwright.files.FileProblem;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.flash.FlashFile;
import org.panelwright.flash.FlashImage;

/** Reads the designs and flash files that commands are given. */
public final class Inputs {
    private Inputs() {}

    /** A compiler that also applies the deploy targets' own rules. */
    public static DesignCompiler compiler() {
        return new DesignCompiler(DeployTargets::check);
    }

    /** A design without errors. Its warnings are reported. */
    public static Compilation design(Path file, Console console) throws InputException {
        Compilation compilation = compiler().compile(file);
        compilation.requireMachine();
        console.report(compilation.diagnostics());
        return compilation;
    }

    /** What a {@code .flash} file holds, or what a kit design compiles to. */
    public static FlashImage flashImage(Path file, Console console) throws InputException {
        return isFlashFile(file)
                ? FlashFile.read(file)
                : design(file, console).requireProgram().image();
    }

    /** A {@code .flash} file, or a design for any board. */
    public static Deployable deployable(Path file, Console console) throws InputException {
        if (isFlashFile(file)) {
            return Deployable.of(FlashFile.read(file));
        }
        Compilation compilation = design(file, console);
        return new Deployable(compilation.machine(), compilation.program().map(KitProgram::image));
    }

    public static boolean isFlashFile(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".flash");
    }

    /** The file of the same name with another ending, such as {@code .flash}. */
    public static Path withEnding(Path file, String ending) {
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + ending);
    }

    /** Refuses an output that would overwrite one of the design's own files. */
    public static void requireNotAmong(Path output, Set<Path> inputs) throws InputException {
        if (Files.exists(output) && inputs.stream().anyMatch(input -> isSameFile(input, output))) {
            throw new InputException(
                    FileProblem.FILE_UNWRITABLE,
                    Place.wholeFile(output),
                    "the design itself needs this file",
                    "give the output another name");
        }
    }

    private static boolean isSameFile(Path input, Path output) {
        try {
            return Files.isSameFile(input, output);
        } catch (IOException missing) {
            return false;
        }
    }
}
