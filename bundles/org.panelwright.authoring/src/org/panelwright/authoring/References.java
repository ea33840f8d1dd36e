package org.panelwright.authoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.dsl.scoping.NameKind;
import org.panelwright.dsl.scoping.Names;
import org.panelwright.dsl.syntax.Quoted;
import org.panelwright.model.IconPicture;
import org.panelwright.model.ImagePicture;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.TextLiteral;
import org.panelwright.model.TextPicture;

/** What the parts of a design name, through references and through the gaps in their strings. */
final class References {
    private References() {}

    static List<EObject> parts(EObject root) {
        List<EObject> all = new ArrayList<>(List.of(root));
        all.addAll(EcoreUtil2.eAllContentsAsList(root));
        return all;
    }

    static List<EObject> within(EObject root) {
        return parts(root).stream().flatMap(part -> of(part).stream()).toList();
    }

    /** A name that could not be found is among them as a proxy. */
    static List<EObject> of(EObject part) {
        List<EObject> named = new ArrayList<>(part.eCrossReferences());
        for (String text : strings(part)) {
            Quoted.GAP
                    .matcher(Objects.toString(text, ""))
                    .results()
                    .filter(gap -> gap.group(1) != null)
                    .forEach(gap -> Names.find(part, List.of(NameKind.VARIABLE), gap.group(1))
                            .ifPresent(named::add));
        }
        return named;
    }

    private static List<String> strings(EObject part) {
        if (part instanceof TextPicture text) {
            return text.getLines();
        } else if (part instanceof MenuEntry item) {
            return item.getLabel();
        } else if (part instanceof ImagePicture image) {
            return Collections.singletonList(image.getPath());
        } else if (part instanceof IconPicture icon) {
            return Collections.singletonList(icon.getIcon());
        }
        return part instanceof TextLiteral literal ? Collections.singletonList(literal.getValue()) : List.of();
    }
}
