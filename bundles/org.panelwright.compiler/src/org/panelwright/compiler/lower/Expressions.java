package org.panelwright.compiler.lower;

import static org.panelwright.compiler.report.Rejection.sound;

import java.time.Duration;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.lower.Meaning.Value;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.dsl.Places;
import org.panelwright.machine.Domain;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.Operation;
import org.panelwright.machine.Term;
import org.panelwright.machine.Variable;
import org.panelwright.model.BinaryExpression;
import org.panelwright.model.BooleanLiteral;
import org.panelwright.model.ColourReference;
import org.panelwright.model.Expression;
import org.panelwright.model.Minus;
import org.panelwright.model.NameReference;
import org.panelwright.model.Named;
import org.panelwright.model.Not;
import org.panelwright.model.NumberLiteral;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.Parameter;
import org.panelwright.model.Picture;
import org.panelwright.model.PictureDeclaration;
import org.panelwright.model.RgbLiteral;
import org.panelwright.model.StateName;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.model.SwitchName;
import org.panelwright.model.TextLiteral;
import org.panelwright.model.TimeLiteral;
import org.panelwright.model.VariableDeclaration;
import org.panelwright.model.VariableName;
import org.panelwright.pixels.Rgb;

/** Finds what expressions mean, and checks that it is what their place calls for. */
final class Expressions {
    private static final Domain FLAG = new Domain.Flag();

    private final Context context;

    Expressions(Context context) {
        this.context = context;
    }

    Meaning meaning(Expression expression, Bindings bindings) {
        if (expression instanceof NumberLiteral number) {
            return Value.of(new Term.Constant(sound(number.getValue())), Value.NUMBERS, "");
        } else if (expression instanceof BooleanLiteral truth) {
            return Value.of(truth.isValue() ? Term.TRUE : Term.FALSE, FLAG, "");
        } else if (expression instanceof TextLiteral text) {
            return new Meaning.Text(context.templates.lower(text.getValue(), text, bindings));
        } else if (expression instanceof TimeLiteral time) {
            return new Meaning.Time(sound(time.getValue()));
        } else if (expression instanceof RgbLiteral rgb) {
            return new Meaning.Tint(Rgb.of(sound(rgb.getValue())));
        } else if (expression instanceof ColourReference colour) {
            return named(colour.getTarget(), List.of(), colour, bindings);
        } else if (expression instanceof NameReference name) {
            return named(name.getTarget(), name.getArguments(), name, bindings);
        } else if (expression instanceof Not not) {
            Value operand = value(not.getOperand(), FLAG, bindings);
            return Value.of(operand.term().not(), FLAG, "not " + operand.text());
        } else if (expression instanceof Minus minus) {
            Value operand = value(minus.getOperand(), Value.NUMBERS, bindings);
            return Value.of(Term.FALSE.combine(Operation.MINUS, operand.term()), Value.NUMBERS, "-" + operand.text());
        } else if (expression instanceof BinaryExpression binary) {
            return binary(binary, bindings);
        }
        return context.pictures.argument((Picture) sound(expression), bindings);
    }

    /** What a name means where {@code use} has it. */
    Meaning named(Named target, List<Expression> arguments, EObject use, Bindings bindings) {
        if (sound(target) instanceof StateName state && !(target instanceof Parameter)) {
            return context.goals.named(state, arguments, use, bindings);
        }
        if (!arguments.isEmpty()) {
            throw new Rejection(
                    CompilerProblem.WRONG_ARGUMENTS,
                    Places.of(use),
                    "'" + target.getName() + "' takes no arguments",
                    "remove them");
        }
        if (target instanceof Parameter parameter) {
            return bindings.of(parameter);
        } else if (target instanceof VariableDeclaration declared) {
            Variable variable = sound(context.variables.get(declared));
            return new Value(new Term.Read(variable.id()), variable.domain(), variable.name());
        } else if (target instanceof SwitchDeclaration declared) {
            return new Meaning.Key(context.module(declared, () -> Places.of(use)), declared.getName());
        } else if (target instanceof PictureDeclaration declared) {
            return new Meaning.Art(declared.getPicture(), Bindings.NONE, "picture " + declared.getName());
        }
        return new Meaning.Word(target.getName());
    }

    <T extends Meaning> T named(Class<T> kind, String noun, Named target, EObject use, Bindings bindings) {
        return require(kind, noun, named(target, List.of(), use, bindings), use);
    }

    /** A name that has to be a variable itself, directly or through a parameter. */
    Variable variable(VariableName target, EObject use, Bindings bindings) {
        Meaning meaning = named(target, List.of(), use, bindings);
        if (meaning instanceof Value value && value.term() instanceof Term.Read read) {
            return List.copyOf(context.variables.values()).get(read.variable().index());
        }
        throw mismatch("a variable", meaning, use);
    }

    ModuleId module(SwitchName target, EObject use, Bindings bindings) {
        return named(Meaning.Key.class, "a switch", target, use, bindings).module();
    }

    /** A guard; one that is left out always holds. */
    Term condition(Expression guard, Bindings bindings) {
        return guard == null ? Term.TRUE : value(guard, FLAG, bindings).term();
    }

    Duration duration(Expression expression, Bindings bindings) {
        return require(Meaning.Time.class, "a duration", meaning(expression, bindings), expression)
                .duration();
    }

    /** A value that no variable has a part in. */
    long constant(Expression expression, Domain domain, Bindings bindings) {
        Value value = value(expression, domain, bindings);
        if (value.term() instanceof Term.Constant constant) {
            return constant.value();
        }
        throw new Rejection(
                CompilerProblem.WRONG_TYPE,
                Places.of(expression),
                "this cannot depend on a variable",
                "give a fixed value");
    }

    Value value(Expression expression, Domain wanted, Bindings bindings) {
        if (wanted instanceof Domain.Choice choice
                && expression instanceof NameReference name
                && !(sound(name.getTarget()) instanceof Parameter)
                && choice.symbols().contains(name.getTarget().getName())) {
            return convert(new Meaning.Word(name.getTarget().getName()), wanted, expression);
        }
        return convert(meaning(expression, bindings), wanted, expression);
    }

    static <T extends Meaning> T require(Class<T> kind, String noun, Meaning meaning, EObject use) {
        if (kind.isInstance(meaning)) {
            return kind.cast(meaning);
        }
        throw mismatch(noun, meaning, use);
    }

    static Rejection mismatch(String wanted, Meaning found, EObject use) {
        return new Rejection(
                CompilerProblem.WRONG_TYPE,
                Places.of(use),
                found instanceof Meaning.Word
                        ? found.noun() + " does not fit here"
                        : found.text() + " is " + found.noun(),
                "give " + wanted);
    }

    private static Value convert(Meaning meaning, Domain wanted, EObject use) {
        if (meaning instanceof Meaning.Word word
                && wanted instanceof Domain.Choice choice
                && choice.symbols().contains(word.text())) {
            return Value.of(new Term.Constant(choice.symbols().indexOf(word.text())), wanted, "");
        }
        if (meaning instanceof Value value
                && (value.domain().equals(wanted)
                        || value.domain() instanceof Domain.Range && wanted instanceof Domain.Range)) {
            return value;
        }
        throw mismatch(Value.noun(wanted), meaning, use);
    }

    private Value binary(BinaryExpression binary, Bindings bindings) {
        Operation operation = Operation.valueOf(binary.getOperator().name());
        Domain operands = switch (operation) {
            case OR, AND -> FLAG;
            case EQUAL, UNEQUAL -> comparedDomain(binary, bindings);
            default -> Value.NUMBERS;
        };
        Value left = value(binary.getLeft(), operands, bindings);
        Value right = value(binary.getRight(), operands, bindings);
        boolean divides = operation == Operation.DIVIDE || operation == Operation.REMAINDER;
        if (divides && !(right.term() instanceof Term.Constant divisor && divisor.value() != 0)) {
            throw new Rejection(
                    CompilerProblem.BAD_VALUE,
                    Places.of(binary.getRight()),
                    "this could divide by zero",
                    "divide by a fixed number other than 0");
        }
        String sign = NodeModelUtils.getTokenText(
                NodeModelUtils.findNodesForFeature(binary, PanelPackage.Literals.BINARY_EXPRESSION__OPERATOR)
                        .get(0));
        return Value.of(
                left.term().combine(operation, right.term()),
                operation.compareTo(Operation.PLUS) >= 0 ? Value.NUMBERS : FLAG,
                "(" + left.text() + " " + sign + " " + right.text() + ")");
    }

    /** A bare word takes its type from the other side. */
    private Domain comparedDomain(BinaryExpression binary, Bindings bindings) {
        Meaning left = meaning(binary.getLeft(), bindings);
        Meaning typed = left instanceof Meaning.Word ? meaning(binary.getRight(), bindings) : left;
        if (left instanceof Meaning.Word && typed instanceof Meaning.Word) {
            return new Domain.Choice(List.of(left.text(), typed.text()));
        }
        return require(Value.class, "a number, a variable or one of its values", typed, binary.getLeft())
                .domain();
    }
}
