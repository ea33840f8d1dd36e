package org.panelwright.authoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.dsl.syntax.Quoted;
import org.panelwright.machine.Frame;
import org.panelwright.machine.hardware.Part;
import org.panelwright.model.ImportDeclaration;
import org.panelwright.model.Lighting;
import org.panelwright.model.StateDeclaration;

/**
 * Renders one picture of a design by compiling it alone, so that it shows whatever is wrong elsewhere. Variables have
 * their first values. For one thread.
 */
public final class Previews {
    private static final int MOST_KEPT = 500;
    private static final int USUAL_FONT = 12;
    private static final int SMALLEST_FONT = 6;

    private final DesignCompiler compiler = new DesignCompiler();
    private final Map<String, Optional<Frame>> kept = new HashMap<>();

    /** Call when an image, a font or an imported file may have changed. */
    public void forget() {
        kept.clear();
    }

    /** The {@code font} option for a file: in the font's usual size, or else the largest at which the text fits. */
    public String fittingFont(Draft draft, EObject context, Art text, Path file, Part part) {
        String usual = Quoted.write(Art.relative(draft.file(), file));
        Stream<String> smaller = IntStream.iterate(USUAL_FONT - 1, size -> size >= SMALLEST_FONT, size -> size - 1)
                .mapToObj(size -> usual + " " + size);
        return Stream.concat(Stream.of(usual), smaller)
                .filter(font -> of(
                                draft,
                                context,
                                Optional.of(text.withOption("font", Optional.of(font))),
                                Optional.empty(),
                                part)
                        .isPresent())
                .findFirst()
                .orElse(usual);
    }

    /**
     * Empty when the picture or the backlight is wrong, or depends on a parameter.
     *
     * @param context where the picture stands or would stand, which gives its names their meaning
     */
    public Optional<Frame> of(Draft draft, EObject context, Optional<Art> art, Optional<Lighting> lighting, Part part) {
        StringBuilder text = new StringBuilder("panel P on gpio switch key " + part.words() + " starts Preview_\n");
        List<EObject> parts = new ArrayList<>(List.of(context));
        lighting.ifPresent(parts::add);
        Stream.concat(draft.parsed().own(ImportDeclaration.class).stream(), Clippings.support(draft, parts).stream())
                .filter(each -> !(each instanceof StateDeclaration))
                .forEach(each -> text.append(Draft.written(each)).append('\n'));
        // Only a loop shows an animated GIF without complaint.
        text.append("state Preview_ { loop every 1s { ")
                .append(art.orElse(Art.text("")).write())
                .append(" } ")
                .append(lighting.map(Draft::written).orElse(""))
                .append(" }");
        if (kept.size() > MOST_KEPT) {
            forget();
        }
        return kept.computeIfAbsent(
                text.toString(),
                design -> compiler.compile(draft.file(), design)
                        .machine()
                        .flatMap(
                                machine -> machine
                                        .looks()
                                        .states()
                                        .get(machine.modules().get(0).start().index())
                                        .looks()
                                        .values()
                                        .stream()
                                        .findFirst())
                        .map(look -> look.frames().get(0)));
    }
}
