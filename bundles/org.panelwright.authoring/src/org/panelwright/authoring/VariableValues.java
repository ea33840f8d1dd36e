package org.panelwright.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.Symbol;
import org.panelwright.model.VariableDeclaration;

/**
 * What a variable can hold and what it starts with, as written.
 *
 * @param values the two bounds of a number, or the names of a choice
 */
public record VariableValues(Kind kind, List<String> values, String initial) {
    /** The sorts of variable. */
    public enum Kind {
        FLAG,
        NUMBER,
        CHOICE
    }

    public static VariableValues usual(Kind kind) {
        return switch (kind) {
            case FLAG -> new VariableValues(kind, List.of(), "false");
            case NUMBER -> new VariableValues(kind, List.of("0", "5"), "0");
            case CHOICE -> new VariableValues(kind, List.of("Low", "High"), "Low");
        };
    }

    public static VariableValues of(VariableDeclaration variable) {
        String initial = Draft.written(variable, PanelPackage.Literals.VARIABLE_DECLARATION__INITIAL);
        if (!variable.getSymbols().isEmpty()) {
            return new VariableValues(
                    Kind.CHOICE,
                    variable.getSymbols().stream().map(Symbol::getName).toList(),
                    initial);
        }
        String low = Draft.written(variable, PanelPackage.Literals.VARIABLE_DECLARATION__LOW);
        String high = Draft.written(variable, PanelPackage.Literals.VARIABLE_DECLARATION__HIGH);
        return low.isEmpty()
                ? new VariableValues(Kind.FLAG, List.of(), initial)
                : new VariableValues(Kind.NUMBER, List.of(low, high), initial);
    }

    /** With other bounds or names. A first value that is no longer among them gives way to the first that is. */
    public VariableValues withValues(List<String> next) {
        List<Long> numbers = Stream.concat(next.stream(), Stream.of(initial))
                .filter(each -> each.matches("-?\\d{1,10}"))
                .map(Long::valueOf)
                .toList();
        boolean outside = kind == Kind.CHOICE
                ? !next.contains(initial)
                : numbers.size() == 3 && (numbers.get(2) < numbers.get(0) || numbers.get(2) > numbers.get(1));
        return new VariableValues(kind, next, outside && !initial.isEmpty() && !next.isEmpty() ? next.get(0) : initial);
    }

    String write() throws Refusal {
        String start = initial.isBlank() ? "" : " = " + Phrases.value(initial);
        List<String> checked = new ArrayList<>();
        for (String value : values) {
            checked.add(
                    kind == Kind.CHOICE
                            ? Phrases.name(value)
                            : Phrases.number(value, Integer.MIN_VALUE, Integer.MAX_VALUE, "write one like 5"));
        }
        if (kind == Kind.NUMBER && (checked.size() != 2 || checked.contains(""))
                || kind == Kind.CHOICE && checked.isEmpty()) {
            throw new Refusal(
                    "the values are incomplete",
                    kind == Kind.NUMBER ? "write a range like 0..5" : "write names like Low, High");
        }
        return switch (kind) {
            case FLAG -> start.strip();
            case NUMBER -> String.join("..", checked) + start;
            case CHOICE -> "{" + String.join(", ", checked) + "}" + start;
        };
    }
}
