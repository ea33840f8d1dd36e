package org.panelwright.diagram.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.dsl.DesignReader;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.Places;
import org.panelwright.files.Place;
import org.panelwright.files.Replacement;
import org.panelwright.machine.Machine;
import org.panelwright.machine.hardware.Board;
import org.panelwright.model.Declaration;
import org.panelwright.model.Loop;
import org.panelwright.model.LoopFrame;
import org.panelwright.model.Member;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.SwitchDeclaration;

/**
 * A machine for a design with errors, so that its sound states keep their faces. The clauses that are wrong are blanked
 * out of a copy of the text, which leaves every other offset as it was.
 */
final class SoundPart {
    /** The state that stands in for a switch's wrong start. */
    static final String STAND_IN = "draft_stand_in_";

    /** Blanking a declaration makes its uses wrong, and those go in the next round. */
    private static final int ROUNDS = 3;

    private SoundPart() {}

    static Optional<Machine> of(ParsedDesign original, Compilation failed) {
        Path file = Places.file(original.design().eResource());
        DesignCompiler compiler = new DesignCompiler();
        ParsedDesign parsed = original;
        Compilation compilation = failed;
        for (int round = 0; round < ROUNDS && compilation.machine().isEmpty(); round++) {
            ICompositeNode node = NodeModelUtils.getNode(parsed.design());
            if (node == null || parsed.design().getDeclarations().isEmpty()) {
                break;
            }
            StringBuilder text = new StringBuilder(node.getRootNode().getText());
            Replacement heading = Replacement.insert(0, "");
            if (round == 0) {
                text.append("\nstate " + STAND_IN + " {}");
                if (parsed.design().isLibrary()) {
                    // A library has no machine. The panel line that takes its place may be longer, which shifts what
                    // follows.
                    Place name = Places.of(parsed.design(), PanelPackage.Literals.DESIGN__NAME);
                    int length = name.offset() + name.length() - node.getOffset();
                    heading = new Replacement(
                            node.getOffset(), length, String.format("%-" + length + "s", "panel L on gpio"));
                }
                if (parsed.own(SwitchDeclaration.class).isEmpty()) {
                    text.append("\nswitch draft_switch_ "
                            + parsed.board().orElse(Board.GPIO).parts().get(0).words() + " starts " + STAND_IN);
                }
            }
            compilation.diagnostics().stream()
                    .filter(problem ->
                            problem.isError() && problem.place().file().equals(file))
                    .flatMap(problem -> culprit(node.getRootNode(), problem.place()).stream())
                    .distinct()
                    .forEach(culprit -> blank(text, culprit));

            parsed = DesignReader.read(file, Replacement.apply(text.toString(), List.of(heading)));
            compilation = compiler.compile(parsed);
        }
        return compilation.machine();
    }

    private static Optional<EObject> culprit(ICompositeNode root, Place place) {
        EObject object =
                NodeModelUtils.findActualSemanticObjectFor(NodeModelUtils.findLeafNodeAtOffset(root, place.offset()));
        while (object != null && !isClause(object)) {
            object = object.eContainer();
        }
        return Optional.ofNullable(object);
    }

    private static boolean isClause(EObject object) {
        return object instanceof Member
                || object instanceof MenuEntry
                || object instanceof Declaration
                || object instanceof LoopFrame
                        && ((Loop) object.eContainer()).getFrames().size() > 1;
    }

    private static void blank(StringBuilder text, EObject culprit) {
        INode node = NodeModelUtils.findActualNodeFor(culprit);
        text.replace(node.getOffset(), node.getEndOffset(), " ".repeat(node.getLength()));
        if (culprit instanceof SwitchDeclaration module) {
            text.append(
                    "\nswitch " + module.getName() + " " + String.join(" ", module.getParts()) + " starts " + STAND_IN);
        }
    }
}
