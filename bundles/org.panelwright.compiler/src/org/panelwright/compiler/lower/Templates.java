package org.panelwright.compiler.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import org.eclipse.emf.ecore.EObject;
import org.panelwright.compiler.picture.Template;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.scoping.NameKind;
import org.panelwright.dsl.scoping.Names;
import org.panelwright.dsl.syntax.Quoted;
import org.panelwright.dsl.syntax.Recovery;
import org.panelwright.files.Spelling;
import org.panelwright.machine.Domain;
import org.panelwright.model.Named;

/** Reads the gaps in a string: {@code {level}}, or {@code {muted?MUTE:LIVE}} for a boolean. A doubled opening brace is a brace. */
final class Templates {
    private static final List<NameKind> VARIABLES = List.of(NameKind.VARIABLE);

    private final Context context;

    Templates(Context context) {
        this.context = context;
    }

    Template lower(String text, EObject owner, Bindings bindings) {
        List<Template.Piece> pieces = new ArrayList<>();
        Matcher gap = Quoted.GAP.matcher(Rejection.sound(text));
        int done = 0;
        while (gap.find()) {
            pieces.add(new Template.Fixed(text.substring(done, gap.start())));
            pieces.addAll(gap.group(1) == null ? List.of(new Template.Fixed("{")) : fill(gap, owner, bindings));
            done = gap.end();
        }
        pieces.add(new Template.Fixed(text.substring(done)));
        return new Template(pieces);
    }

    List<Template> lower(List<String> lines, EObject owner, Bindings bindings) {
        return lines.stream().map(line -> lower(line, owner, bindings)).toList();
    }

    private List<Template.Piece> fill(MatchResult gap, EObject owner, Bindings bindings) {
        Meaning meaning = context.expressions.named(find(gap.group(1), owner), List.of(), owner, bindings);
        if (gap.group(2) != null) {
            if (meaning instanceof Meaning.Value value && value.domain() instanceof Domain.Flag) {
                return List.of(Template.either(value.term(), gap.group(2), gap.group(3), value.text()));
            }
            throw Expressions.mismatch("true or false before the '?'", meaning, owner);
        }
        if (meaning instanceof Meaning.Value value) {
            return List.of(new Template.Gap(value.term(), value.domain(), value.text()));
        }
        return meaning instanceof Meaning.Text text
                ? text.template().pieces()
                : List.of(new Template.Fixed(meaning.text()));
    }

    private static Named find(String name, EObject owner) {
        return Names.find(owner, VARIABLES, name).orElseThrow(() -> {
            if (Recovery.of(owner.eResource()).lost(name)) {
                return Rejection.silent();
            }
            List<String> known =
                    Names.visible(owner, VARIABLES).stream().map(Named::getName).toList();
            return new Rejection(
                    LanguageProblem.UNKNOWN_VARIABLE,
                    Places.of(owner),
                    "unknown variable '" + name + "'",
                    Spelling.suggest(name, known, "declare it with 'var', or write {{ for a plain brace"));
        });
    }
}
