package org.panelwright.authoring;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.syntax.Keywords;
import org.panelwright.dsl.syntax.Token;
import org.panelwright.machine.Durations;
import org.panelwright.model.PanelPackage;

/** Checks that typed text is one whole phrase of the wanted sort, so that it cannot spill into what surrounds it. */
final class Phrases {
    private static final Path NOWHERE = Path.of("phrase.panel").toAbsolutePath();

    private Phrases() {}

    static String name(String typed) throws Refusal {
        String name = typed.strip();
        if (Keywords.isReserved(name)) {
            throw new Refusal("'" + name + "' is a word of the language", "choose another name");
        }
        if (!Keywords.isName(name)) {
            throw new Refusal("this is not a name", "use letters, digits and _, and begin with a letter");
        }
        return name;
    }

    /** A duration or a name; empty text stays empty. */
    static String duration(String typed) throws Refusal {
        String text = typed.strip();
        if (text.isEmpty() || Keywords.isName(text)) {
            return text;
        }
        try {
            Durations.parse(text);
        } catch (IllegalArgumentException e) {
            throw new Refusal(e.getMessage());
        }
        return text.replaceAll("\\s", "");
    }

    /** A whole number in decimal or hexadecimal; empty text stays empty. */
    static String number(String typed, int least, int most, String remedy) throws Refusal {
        String text = typed.strip();
        if (text.isEmpty()) {
            return text;
        }
        if (!text.matches("-?(\\d{1,10}|0[xX]\\p{XDigit}{1,8})")) {
            throw new Refusal("'" + text + "' is not a whole number", remedy);
        }
        long value = decode(text);
        if (value < least || value > most) {
            throw new Refusal(text + " is out of range", remedy);
        }
        return text;
    }

    /** The value of text that {@link #number} has passed. */
    static int integer(String number) {
        return (int) decode(number);
    }

    private static long decode(String number) {
        return number.matches("-?\\d+") ? Long.parseLong(number) : Long.decode(number);
    }

    static String expression(String typed, String example) throws Refusal {
        return whole(typed, "state S { on press set v = %s\n}", PanelPackage.Literals.SET_ACTION__VALUE, example);
    }

    static String destination(String typed) throws Refusal {
        return whole(typed, "state S { on press -> %s\n}", PanelPackage.Literals.MOVE_ACTION__DESTINATION, "Idle");
    }

    static String value(String typed) throws Refusal {
        return whole(typed, "var v = %s", PanelPackage.Literals.VARIABLE_DECLARATION__INITIAL, "2");
    }

    static String light(String typed) throws Refusal {
        return whole(typed, "state S { backlight %s\n}", PanelPackage.Literals.LIGHTING__ON, "red");
    }

    static String action(Action action, boolean withSet) throws Refusal {
        if (action instanceof Action.Assign assign) {
            return (withSet ? "set " : "") + name(assign.variable()) + " = " + expression(assign.value(), "level + 1");
        }
        Action.Go go = (Action.Go) action;
        return (go.subject().isPresent() ? name(go.subject().get()) + " " : "") + "-> " + destination(go.destination());
    }

    static String trigger(When when) throws Refusal {
        String delay = when.hasDelay() ? duration(when.delay()) : "";
        if (when.hasDelay() && delay.isEmpty()) {
            throw new Refusal("this needs a duration", "write one like 250ms, 1.5s or 2min");
        }
        return new When(when.cause(), delay).write();
    }

    private static String whole(String typed, String frame, EStructuralFeature feature, String example) throws Refusal {
        String text = typed.strip().replaceAll("\\R", " ");
        Draft trial = Draft.of(NOWHERE, "library L\n" + frame.formatted(text));
        List<String> words = Token.scan(text).stream().map(Token::text).toList();
        if (trial.obstacle().isEmpty()
                && trial.parsed().diagnostics().stream().noneMatch(each -> each.code() == LanguageProblem.BAD_VALUE)) {
            for (Iterator<EObject> all = trial.parsed().design().eAllContents(); all.hasNext(); ) {
                EObject next = all.next();
                if (feature.getEContainingClass().isInstance(next)
                        && Draft.words(Draft.written(next, feature)).equals(words)) {
                    return text;
                }
            }
        }
        throw new Refusal(
                text.isEmpty() ? "this cannot be empty" : "'" + text + "' is incomplete or has a slip",
                "write something like " + example);
    }
}
