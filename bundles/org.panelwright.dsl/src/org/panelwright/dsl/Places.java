package org.panelwright.dsl;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LineAndColumn;
import org.panelwright.files.Place;
import org.panelwright.model.Named;
import org.panelwright.model.PanelPackage;

/** Where model objects stand in their files. */
public final class Places {
    private Places() {}

    public static Path file(Resource resource) {
        return ((XtextResource) resource)
                .getCache()
                .get(Places.class, resource, () -> Path.of(resource.getURI().toFileString()));
    }

    public static URI uri(Path file) {
        return URI.createFileURI(file.toAbsolutePath().normalize().toString());
    }

    /** The whole text of an object. */
    public static Place of(EObject object) {
        return of(object.eResource(), NodeModelUtils.findActualNodeFor(object));
    }

    /** The text of a feature's first value, or of the whole object when it has none. */
    public static Place of(EObject object, EStructuralFeature feature) {
        return of(object, feature, 0);
    }

    public static Place of(EObject object, EStructuralFeature feature, int index) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(object, feature);
        return index < nodes.size() ? of(object.eResource(), nodes.get(index)) : of(object);
    }

    /** The name in a declaration. */
    public static Place ofName(Named named) {
        return of(named, PanelPackage.Literals.NAMED__NAME);
    }

    public static Place of(Resource resource, INode node) {
        int offset = node.getOffset();
        LineAndColumn start = NodeModelUtils.getLineAndColumn(node, offset);
        return new Place(file(resource), start.getLine(), start.getColumn(), offset, node.getLength());
    }

    /** A stretch of a text that has not been parsed. */
    public static Place in(Path file, String text, int offset, int length) {
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < offset; i++) {
            if (text.charAt(i) == '\n' || text.charAt(i) == '\r' && !text.startsWith("\n", i + 1)) {
                line++;
                lineStart = i + 1;
            }
        }
        return new Place(file, line, offset - lineStart + 1, offset, length);
    }
}
