package org.panelwright.compiler.lower;

import java.util.Optional;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.dsl.Places;
import org.panelwright.files.Place;
import org.panelwright.machine.Domain;
import org.panelwright.machine.Variable;
import org.panelwright.machine.VariableId;
import org.panelwright.model.Expression;
import org.panelwright.model.Minus;
import org.panelwright.model.NameReference;
import org.panelwright.model.NumberLiteral;
import org.panelwright.model.Symbol;
import org.panelwright.model.VariableDeclaration;

/** Lowers the declarations of variables. */
final class Variables {
    private static final int MOST = 64;

    private Variables() {}

    static void lower(Context context) {
        for (VariableDeclaration declared : context.parsed.all(VariableDeclaration.class)) {
            context.report
                    .attempt(() -> variable(declared, context))
                    .ifPresent(variable -> context.variables.put(declared, variable));
        }
    }

    private static Variable variable(VariableDeclaration declared, Context context) {
        Place place = Places.ofName(declared);
        if (context.variables.size() == MOST) {
            throw new Rejection(
                    CompilerProblem.TOO_COMPLEX,
                    place,
                    "the design has more than the limit of " + MOST + " variables",
                    "keep more in states");
        }
        Domain domain = domain(declared, place);
        int initial = Optional.ofNullable(declared.getInitial())
                .flatMap(given -> context.report.attempt(() -> initial(given, domain, context)))
                .orElse(domain.low());
        return new Variable(new VariableId(context.variables.size()), declared.getName(), domain, initial, place);
    }

    private static Domain domain(VariableDeclaration declared, Place place) {
        if (!declared.getSymbols().isEmpty()) {
            return new Domain.Choice(
                    declared.getSymbols().stream().map(Symbol::getName).toList());
        }
        if (declared.getLow() == null && declared.getHigh() == null) {
            if (declared.getInitial() instanceof NumberLiteral || declared.getInitial() instanceof Minus) {
                throw new Rejection(
                        CompilerProblem.BAD_VALUE,
                        place,
                        "a number needs a range",
                        "write 'var " + declared.getName() + " 0..5 = 2'");
            }
            return new Domain.Flag();
        }
        if (Rejection.sound(declared.getLow()) > Rejection.sound(declared.getHigh())) {
            throw new Rejection(CompilerProblem.BAD_VALUE, place, "this range is empty", "write the lower bound first");
        }
        return new Domain.Range(declared.getLow(), declared.getHigh());
    }

    private static int initial(Expression given, Domain domain, Context context) {
        if (given instanceof NameReference name
                && name.getTarget() instanceof VariableDeclaration
                && !(domain instanceof Domain.Choice)) {
            throw new Rejection(
                    CompilerProblem.WRONG_TYPE,
                    Places.of(given),
                    "this cannot depend on a variable",
                    "give a fixed value");
        }
        long value = context.expressions.constant(given, domain, Bindings.NONE);
        if (!domain.contains(value)) {
            throw new Rejection(
                    CompilerProblem.VALUE_OUT_OF_RANGE,
                    Places.of(given),
                    value + " is outside the variable's range",
                    "use " + domain.low() + " to " + domain.high());
        }
        return (int) value;
    }
}
