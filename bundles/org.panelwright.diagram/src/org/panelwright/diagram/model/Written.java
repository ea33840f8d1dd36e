package org.panelwright.diagram.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panelwright.model.AttributeBlock;
import org.panelwright.model.Expression;
import org.panelwright.model.Named;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.ReactionAction;
import org.panelwright.model.SetAction;
import org.panelwright.model.StateName;

/** Parts of a design in its author's own words, on one line and without comments. */
final class Written {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+");

    /** Brackets and commas, and the strings in which those mean nothing. */
    private static final Pattern PUNCTUATION = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|[(),]");

    private Written() {}

    static String text(EObject object) {
        return object == null ? "" : NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(object));
    }

    /** Also gives a name that could not be found. */
    static String text(EObject object, EStructuralFeature feature) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(object, feature);
        return nodes.isEmpty() ? "" : NodeModelUtils.getTokenText(nodes.get(0));
    }

    static String address(Integer value) {
        return value == null ? "" : String.format(Locale.ROOT, "0x%04X", value);
    }

    static String name(StateName declaration) {
        return declaration.getName() == null && declaration instanceof AttributeBlock block
                ? address(block.getAddress())
                : Objects.requireNonNullElse(declaration.getName(), "");
    }

    static List<String> assignments(List<ReactionAction> actions) {
        return actions.stream()
                .filter(SetAction.class::isInstance)
                .map(SetAction.class::cast)
                .map(set ->
                        "set " + text(set, PanelPackage.Literals.SET_ACTION__VARIABLE) + " = " + text(set.getValue()))
                .toList();
    }

    static List<String> guard(Expression guard) {
        return guard == null ? List.of() : List.of("if " + text(guard));
    }

    /** Puts the arguments of a call such as {@code Toggle("FAN", fan)} in place of the parameters' names. */
    static UnaryOperator<String> filledIn(List<org.panelwright.model.Parameter> parameters, String call) {
        List<String> arguments = arguments(call);
        if (arguments.size() != parameters.size()) {
            return UnaryOperator.identity();
        }
        List<String> names = parameters.stream().map(Named::getName).toList();
        return text -> WORD.matcher(text)
                .replaceAll(word -> Matcher.quoteReplacement(
                        names.contains(word.group()) ? arguments.get(names.indexOf(word.group())) : word.group()));
    }

    private static List<String> arguments(String call) {
        List<String> arguments = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (MatchResult mark : PUNCTUATION.matcher(call).results().toList()) {
            if (depth == 1 && ",)".contains(mark.group())) {
                arguments.add(call.substring(start, mark.start()).strip());
                start = mark.end();
            }
            if (mark.group().equals("(") && depth++ == 0) {
                start = mark.end();
            } else if (mark.group().equals(")")) {
                depth--;
            }
        }
        return arguments;
    }
}
