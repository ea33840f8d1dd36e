package org.panelwright.ui.start;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.dsl.DesignReader;
import org.panelwright.files.AtomicFile;
import org.panelwright.files.InputException;
import org.panelwright.files.TextFile;
import org.panelwright.files.UserFile;
import org.panelwright.machine.Machine;
import org.panelwright.machine.hardware.Board;

/**
 * A design that comes with the product.
 *
 * @param root the folder of all examples
 * @param summary the comment that opens the design
 * @param files all that a copy needs
 */
record Example(Path root, Path design, String summary, Machine machine, Set<Path> files) {
    /** Compiles each example in turn, so this belongs in the background. */
    static void forEachPackaged(Consumer<Example> action) throws IOException, InputException {
        java.net.URL packaged =
                org.osgi.framework.FrameworkUtil.getBundle(Example.class).getEntry("examples/");
        if (packaged == null) {
            return;
        }
        Path root = new File(FileLocator.toFileURL(packaged).getPath()).toPath().normalize();
        DesignCompiler compiler = new DesignCompiler();
        for (Path design : designs(root)) {
            String text = TextFile.read(design, DesignReader.MEBIBYTE_LIMIT).text();
            Compilation compilation = compiler.compile(design, text);
            compilation
                    .machine()
                    .ifPresent(machine ->
                            action.accept(new Example(root, design, summary(text), machine, compilation.inputs())));
        }
    }

    /** The easiest to learn from come first: the kettle, then those for a kit, each kind by length. */
    private static List<Path> designs(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(file -> file.toString().endsWith(".panel"))
                    .sorted(Comparator.comparing((Path file) -> !file.endsWith("kettle.panel"))
                            .thenComparing(Example::needsWiring)
                            .thenComparingLong(file -> file.toFile().length()))
                    .toList();
        }
    }

    private static boolean needsWiring(Path design) {
        try {
            return TextFile.read(design, DesignReader.MEBIBYTE_LIMIT).text().contains(" on " + Board.GPIO.word());
        } catch (InputException e) {
            return true;
        }
    }

    private static String summary(String text) {
        return text.lines()
                .takeWhile(line -> line.startsWith("//"))
                .map(line -> line.substring(2).strip())
                .collect(Collectors.joining(" "));
    }

    /** Gives the user's own copy of the design. What they already have there is left as it is. */
    Path copyTo(Path folder) throws InputException {
        for (Path file : files) {
            Path copy = folder.resolve(root.relativize(file));
            if (!Files.exists(copy)) {
                AtomicFile.write(copy, UserFile.read(file, DesignReader.MEBIBYTE_LIMIT));
            }
        }
        return folder.resolve(root.relativize(design));
    }
}
