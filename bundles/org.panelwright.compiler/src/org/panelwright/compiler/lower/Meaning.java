package org.panelwright.compiler.lower;

import java.time.Duration;
import java.util.Map;
import org.panelwright.compiler.picture.Template;
import org.panelwright.dsl.syntax.Quoted;
import org.panelwright.machine.Domain;
import org.panelwright.machine.Durations;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.StateId;
import org.panelwright.machine.Term;
import org.panelwright.model.Picture;
import org.panelwright.pixels.Rgb;

/** What an expression stands for, and so what a parameter can be given. */
sealed interface Meaning {
    /** The same for equal meanings and different for others, since it names the instances of a state. */
    String text();

    /** What kind of thing it is, for messages. */
    String noun();

    /** A boolean, a number or an enumeration's value. A computed number's domain has no meaningful bounds. */
    record Value(Term term, Domain domain, String text) implements Meaning {
        static final Domain NUMBERS = new Domain.Range(Integer.MIN_VALUE, Integer.MAX_VALUE);

        /** A constant is named by its value, however it was worked out. */
        static Value of(Term term, Domain domain, String text) {
            return new Value(
                    term, domain, term instanceof Term.Constant constant ? domain.describe(constant.value()) : text);
        }

        @Override
        public String noun() {
            return noun(domain);
        }

        static String noun(Domain domain) {
            if (domain instanceof Domain.Choice choice) {
                return "one of " + String.join(", ", choice.symbols());
            }
            return domain instanceof Domain.Flag ? "true or false" : "a number";
        }
    }

    /** A colour's name or a value of some enumeration; its use decides which. */
    record Word(String text) implements Meaning {
        @Override
        public String noun() {
            return "the word '" + text + "'";
        }
    }

    record Text(Template template) implements Meaning {
        @Override
        public String text() {
            return Quoted.write(template.toString());
        }

        @Override
        public String noun() {
            return "text";
        }
    }

    record Time(Duration duration) implements Meaning {
        @Override
        public String text() {
            return Durations.describe(duration);
        }

        @Override
        public String noun() {
            return "a duration";
        }
    }

    record Tint(Rgb rgb) implements Meaning {
        @Override
        public String text() {
            return String.format("#%06X", rgb.packed());
        }

        @Override
        public String noun() {
            return "a colour";
        }
    }

    record Key(ModuleId module, String text) implements Meaning {
        @Override
        public String noun() {
            return "a switch";
        }
    }

    /** A picture, with the parameters of the state that passed it. */
    record Art(Picture picture, Bindings bindings, String text) implements Meaning {
        @Override
        public String noun() {
            return "a picture";
        }
    }

    /** What an arrow can point at. */
    sealed interface Goal extends Meaning {
        @Override
        default String noun() {
            return "a state";
        }
    }

    record StateGoal(StateId state, String text) implements Goal {}

    /** Going to a menu moves all its switches. */
    record MenuGoal(Map<ModuleId, StateId> entry, String text) implements Goal {}
}
