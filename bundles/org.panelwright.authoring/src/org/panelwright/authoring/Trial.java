package org.panelwright.authoring;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.DiagnosticCode;
import org.panelwright.files.Replacement;
import org.panelwright.pixels.PictureProblem;

/** Compiles edits before they are made, so that a wrong value can be explained instead of written. */
public final class Trial {
    /** Errors that lie in the value itself. Others, such as a variable leaving its range, may be a step on the way. */
    private static final Set<DiagnosticCode> WRONG_VALUES = Set.of(
            CompilerProblem.WRONG_TYPE,
            CompilerProblem.WRONG_ARGUMENTS,
            CompilerProblem.BAD_OPTION,
            CompilerProblem.BAD_VALUE,
            CompilerProblem.CYCLE,
            CompilerProblem.NO_DURATION,
            CompilerProblem.NO_SUCH_COLOUR,
            CompilerProblem.NOT_ON_THIS_PART,
            CompilerProblem.NOT_ON_A_KIT,
            CompilerProblem.MOVED_TWICE,
            CompilerProblem.BAD_MENU,
            CompilerProblem.ADDRESS_TAKEN);

    private final DesignCompiler compiler = new DesignCompiler();

    /**
     * Refuses edits that add such an error. Any thread may call.
     *
     * @param known the diagnostics of the text as it is
     */
    public void check(Path file, String text, List<Diagnostic> known, List<Replacement> edits) throws Refusal {
        Draft after = Draft.of(file, Replacement.apply(text, edits));
        List<Diagnostic> found = compiler.compile(after.parsed()).diagnostics();
        // An error that is mended can uncover others far away, which are not this edit's doing.
        boolean sound = known.stream().noneMatch(Diagnostic::isError);
        int start = Replacement.inOrder(edits).get(0).offset();
        List<Span> touched = after.parsed().design().getDeclarations().stream()
                .map(Editor::span)
                .filter(span -> span.start() <= start + 2 && start <= span.end())
                .toList();
        for (Diagnostic each : found) {
            boolean near = touched.stream()
                    .anyMatch(span -> span.covers(
                            new Span(each.place().offset(), each.place().offset())));
            boolean language = each.code() instanceof LanguageProblem;
            boolean wrong = language || each.code() instanceof PictureProblem || WRONG_VALUES.contains(each.code());
            if (each.isError() && wrong && (sound || near || language) && count(found, each) > count(known, each)) {
                throw new Refusal(each.problem(), each.remedy());
            }
        }
    }

    private static long count(List<Diagnostic> diagnostics, Diagnostic like) {
        return diagnostics.stream()
                .filter(each -> each.isError() && each.code() == like.code())
                .count();
    }
}
