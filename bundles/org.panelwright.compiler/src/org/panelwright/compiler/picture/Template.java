package org.panelwright.compiler.picture;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.panelwright.machine.Domain;
import org.panelwright.machine.Term;
import org.panelwright.machine.Values;
import org.panelwright.machine.VariableId;

/** Text with gaps that the variables fill. */
public record Template(List<Piece> pieces) {
    /** A stretch of a template. */
    public sealed interface Piece {}

    /** Text that stays as it is. */
    public record Fixed(String text) implements Piece {}

    /** A value, written as its domain writes it. {@code source} is how the design names it. */
    public record Gap(Term term, Domain domain, String source) implements Piece {}

    public static Template of(String text) {
        return new Template(List.of(new Fixed(text)));
    }

    /** Two words for a boolean. */
    public static Gap either(Term condition, String whenTrue, String whenFalse, String source) {
        return new Gap(
                condition, new Domain.Choice(List.of(whenFalse, whenTrue)), source + "?" + whenTrue + ":" + whenFalse);
    }

    public String fill(Values values) {
        return join(gap -> gap.domain().describe(gap.term().evaluate(values)));
    }

    public void collectVariables(Set<VariableId> into) {
        for (Piece piece : pieces) {
            if (piece instanceof Gap gap) {
                gap.term().collectVariables(into);
            }
        }
    }

    @Override
    public String toString() {
        return join(gap -> "{" + gap.source() + "}");
    }

    private String join(Function<Gap, String> filler) {
        return pieces.stream()
                .map(piece -> piece instanceof Gap gap ? filler.apply(gap) : ((Fixed) piece).text())
                .collect(Collectors.joining());
    }
}
