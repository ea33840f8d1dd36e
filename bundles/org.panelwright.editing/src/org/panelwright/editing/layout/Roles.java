package org.panelwright.editing.layout;

import java.util.BitSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panelwright.editing.names.Source;
import org.panelwright.model.BinaryExpression;
import org.panelwright.model.MenuDeclaration;

/** What the grammar says of each token, as far as layout cares. Tokens are known by their offsets. */
final class Roles {
    private static final Set<String> LISTS =
            Set.of("declarations", "members", "frames", "items", "timeouts", "steps", "layers", "settings", "symbols");

    private final BitSet starts = new BitSet();
    private final BitSet joined = new BitSet();

    Roles(Source source) {
        source.design().eAllContents().forEachRemaining(object -> {
            if (isItem(object)) {
                starts.set(NodeModelUtils.findActualNodeFor(object).getOffset());
            }
        });
        ILeafNode before = null;
        int braces = 0;
        for (ILeafNode leaf : source.leaves()) {
            String word = leaf.getText();
            braces += word.equals("{") ? 1 : word.equals("}") ? -1 : 0;
            if (braces > 0 && isField(leaf)) {
                starts.set(leaf.getOffset());
            }
            if (before != null && (holdsNext(before) || holdsPrevious(leaf, before))) {
                joined.set(leaf.getOffset());
            }
            before = leaf;
        }
    }

    /** Whether the token begins a declaration, or something that has a line to itself between braces. */
    boolean startsItem(int offset) {
        return starts.get(offset);
    }

    /** Whether no space comes before the token. */
    boolean isJoined(int offset) {
        return joined.get(offset);
    }

    private static boolean isItem(EObject object) {
        return LISTS.contains(object.eContainingFeature().getName()) || object.eContainer() instanceof MenuDeclaration;
    }

    private static boolean isField(ILeafNode leaf) {
        String rule = Source.rule(leaf);
        boolean raw = rule.equals("AttributeBlock") || rule.equals("SetupDeclaration");
        return raw && Character.isLetter(leaf.getText().charAt(0))
                || Source.feature(leaf).equals("rows");
    }

    private static boolean holdsNext(ILeafNode leaf) {
        return switch (leaf.getText()) {
            case "(", ".", ".." -> true;
            case "-" -> !Source.rule(leaf).equals("SumOperator") && !(Source.owner(leaf) instanceof BinaryExpression);
            case "{" -> Source.rule(leaf).equals("VariableDeclaration");
            default -> false;
        };
    }

    private static boolean holdsPrevious(ILeafNode leaf, ILeafNode before) {
        return switch (leaf.getText()) {
            case ")", ",", ".", ".." -> true;
            case "(" -> Source.rule(before).equals("Name");
            case "-" -> Source.rule(leaf).equals("Alignment");
            case "}" ->
                Source.rule(leaf).equals("VariableDeclaration")
                        || before.getText().equals("{");
            default -> false;
        };
    }
}
