package org.panelwright.editing.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.scoping.NameKind;
import org.panelwright.dsl.scoping.Names;
import org.panelwright.dsl.syntax.Quoted;
import org.panelwright.files.Place;
import org.panelwright.model.ImportDeclaration;
import org.panelwright.model.Named;
import org.panelwright.model.NamedColour;
import org.panelwright.model.Parameter;
import org.panelwright.model.Symbol;

/**
 * A name where it is declared or used.
 *
 * @param kinds the sets of names in which it is looked up
 */
public record Mention(int offset, String name, EObject owner, List<NameKind> kinds, Named target, boolean declares) {
    private static final Set<String> WITH_GAPS = Set.of("lines", "path", "icon", "label", "value");

    /** In the order of the text. Names that are not declared are left out. */
    public static List<Mention> in(Source source) {
        List<Mention> mentions = new ArrayList<>();
        source.leaves().forEach(leaf -> add(leaf, mentions));
        return mentions;
    }

    /** The name under or just before the caret. */
    public static Optional<Mention> at(Source source, int offset) {
        List<Mention> near = new ArrayList<>();
        source.leafAt(offset).ifPresent(leaf -> add(leaf, near));
        source.leafAt(Math.max(0, offset - 1)).ifPresent(leaf -> add(leaf, near));
        return near.stream()
                .filter(each -> offset >= each.offset && offset <= each.end())
                .findFirst();
    }

    private static void add(ILeafNode leaf, List<Mention> mentions) {
        String feature = Source.feature(leaf);
        EObject owner = feature.isEmpty() ? null : Source.owner(leaf);
        String word = leaf.getText();
        if (owner == null) {
            return;
        }
        if (word.startsWith("\"")) {
            if (WITH_GAPS.contains(feature) && !(owner instanceof ImportDeclaration)) {
                for (Matcher gap = Quoted.GAP.matcher(word); gap.find(); ) {
                    if (gap.group(1) != null) {
                        use(leaf.getOffset() + gap.start(1), gap.group(1), owner, List.of(NameKind.VARIABLE), mentions);
                    }
                }
            }
        } else if (feature.equals("name") && owner instanceof Named named) {
            // Enumerations that share a value's name share the name.
            Named target = named instanceof Symbol
                    ? Names.around(owner).find(NameKind.SYMBOL, word).orElse(named)
                    : named;
            List<NameKind> kinds = named instanceof Parameter ? List.of() : List.of(kindOf(named));
            mentions.add(new Mention(leaf.getOffset(), word, owner, kinds, target, true));
        } else if (owner.eClass().getEStructuralFeature(feature) instanceof EReference reference
                && !reference.isContainment()) {
            use(leaf.getOffset(), word, owner, NameKind.wantedBy(reference), mentions);
        }
    }

    private static void use(int offset, String name, EObject owner, List<NameKind> kinds, List<Mention> mentions) {
        Names.find(owner, kinds, name)
                .ifPresent(target -> mentions.add(new Mention(offset, name, owner, kinds, target, false)));
    }

    /** For anything but a parameter, which can stand for all kinds. */
    public static NameKind kindOf(Named named) {
        if (named instanceof NamedColour) {
            return NameKind.COLOUR;
        }
        return named instanceof Symbol ? NameKind.SYMBOL : NameKind.of(named);
    }

    public int end() {
        return offset + name.length();
    }

    /** Where the name is declared, which identifies it among models. A colour is declared nowhere. */
    Optional<Place> home() {
        return target instanceof NamedColour ? Optional.empty() : Optional.of(Places.ofName(target));
    }

    boolean means(Mention other) {
        return name.equals(other.name) && home().equals(other.home());
    }

    Place place(Source source) {
        var start = NodeModelUtils.getLineAndColumn(
                source.resource().getParseResult().getRootNode(), offset);
        return new Place(source.file(), start.getLine(), start.getColumn(), offset, name.length());
    }
}
