package org.panelwright.exchange.design;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.compiler.KitProgram;
import org.panelwright.exchange.content.NamedContent;
import org.panelwright.exchange.disk.FileSet;
import org.panelwright.exchange.disk.Scratch;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.FileProblem;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Address;

/** Turns content into a design, and proves by compiling it that it gives the same bytes. */
public final class Decompiler {
    /** After so many tries, every state that is left gives way. */
    private static final int MOST_ROUNDS = 12;

    private Decompiler() {}

    /**
     * @param original the content before the addresses that cannot be stated were replaced
     * @param stem the design's file name without its ending
     */
    public static Draft decompile(NamedContent source, FlashImage original, String stem) throws InputException {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        try (Scratch scratch = Scratch.in(temporary)) {
            return decompile(source, original, stem, scratch);
        } catch (IOException e) {
            throw new InputException(
                    FileProblem.FILE_UNWRITABLE,
                    Place.wholeFile(temporary),
                    "the design cannot be tried out in the temporary folder (" + FileSet.reason(e) + ")",
                    "check its permissions and free space");
        }
    }

    private static Draft decompile(NamedContent source, FlashImage original, String stem, Scratch scratch)
            throws IOException {
        FlashImage wanted = source.image();
        Links links = new Links(wanted);
        SortedMap<Address, Run> runs = Chains.join(RunFinder.find(wanted, links), source, links);
        for (int round = 1; ; round++) {
            DesignText text = new DesignText(source, original, links, runs, stem);
            Draft draft = text.draft();
            for (Map.Entry<String, byte[]> image : draft.images().entrySet()) {
                scratch.put(image.getKey(), image.getValue());
            }
            Compilation compiled = new DesignCompiler().compile(scratch.folder().resolve("draft.panel"), draft.text());
            Optional<FlashImage> got = compiled.program().map(KitProgram::image);
            if (got.equals(Optional.of(wanted))) {
                return draft;
            }
            if (runs.isEmpty()) {
                throw new IllegalStateException("raw blocks do not reproduce the content: "
                        + compiled.diagnostics().stream()
                                .filter(Diagnostic::isError)
                                .limit(1)
                                .toList());
            }
            Set<Address> wrong =
                    got.map(image -> differing(runs.values(), wanted, image)).orElseGet(() -> faulted(compiled, text));
            List<Run> blamed =
                    wrong.stream().map(runs::get).filter(Objects::nonNull).toList();
            giveWay(runs, blamed.isEmpty() || round >= MOST_ROUNDS ? List.copyOf(runs.values()) : blamed);
        }
    }

    /** A chain gives way to a state for each of its loops, and a single loop to raw blocks. */
    private static void giveWay(SortedMap<Address, Run> runs, List<Run> blamed) {
        for (Run run : blamed) {
            runs.remove(run.start());
            run.parts().forEach(part -> runs.put(part.start(), part));
        }
    }

    private static Set<Address> differing(Collection<Run> runs, FlashImage wanted, FlashImage got) {
        return runs.stream()
                .filter(run -> run.addresses()
                        .anyMatch(at -> !wanted.blockBytes(at).equals(got.blockBytes(at))
                                || !wanted.image(at).equals(got.image(at))))
                .map(Run::start)
                .collect(Collectors.toSet());
    }

    private static Set<Address> faulted(Compilation compiled, DesignText text) {
        return compiled.diagnostics().stream()
                .filter(Diagnostic::isError)
                .flatMap(error -> text.declaredAt(error.place().line()).stream())
                .collect(Collectors.toSet());
    }
}
