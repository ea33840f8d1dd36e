package org.panelwright.editing.names;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.scoping.Imports;
import org.panelwright.dsl.syntax.Recovery;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Place;
import org.panelwright.model.Design;

/** A text and its model, for one thread. In the model, declarations with syntax errors are blanks. */
public record Source(Path file, String text, XtextResource resource) {
    public Design design() {
        return (Design) resource.getContents().get(0);
    }

    public List<Diagnostic> syntaxErrors() {
        return List.copyOf(Recovery.of(resource).diagnostics());
    }

    /** This file and all that it imports. */
    List<Path> files() {
        return Imports.closure(resource).stream()
                .map(design -> Places.file(design.eResource()))
                .toList();
    }

    /** The tokens that the parser took, in order. */
    public List<ILeafNode> leaves() {
        List<ILeafNode> leaves = new ArrayList<>();
        for (ILeafNode leaf : resource.getParseResult().getRootNode().getLeafNodes()) {
            if (!leaf.isHidden() && leaf.getLength() > 0) {
                leaves.add(leaf);
            }
        }
        return leaves;
    }

    public Optional<ILeafNode> leafAt(int offset) {
        return Optional.ofNullable(NodeModelUtils.findLeafNodeAtOffset(
                        resource.getParseResult().getRootNode(), offset))
                .filter(leaf -> !leaf.isHidden());
    }

    public static EObject owner(ILeafNode leaf) {
        return NodeModelUtils.findActualSemanticObjectFor(leaf);
    }

    /** The feature that a token is a value of; empty for a plain keyword. */
    public static String feature(ILeafNode leaf) {
        INode node = leaf;
        EObject element = leaf.getGrammarElement();
        while (element != null && isInDatatypeRule(element)) {
            node = node.getParent();
            element = node.getGrammarElement();
        }
        Assignment assignment = element == null ? null : GrammarUtil.containingAssignment(element);
        return assignment == null ? "" : assignment.getFeature();
    }

    private static boolean isInDatatypeRule(EObject element) {
        ParserRule rule = GrammarUtil.containingParserRule(element);
        return rule != null && GrammarUtil.isDatatypeRule(rule);
    }

    /** The name of the grammar rule that took a token. */
    public static String rule(ILeafNode leaf) {
        AbstractRule rule =
                leaf.getGrammarElement() == null ? null : GrammarUtil.containingRule(leaf.getGrammarElement());
        return rule == null ? "" : rule.getName();
    }

    public String text(Place place) {
        return text.substring(place.offset(), place.offset() + place.length());
    }
}
