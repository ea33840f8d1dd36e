package org.panelwright.editing.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.syntax.Token;
import org.panelwright.editing.OutlineItem;
import org.panelwright.editing.OutlineItem.Kind;
import org.panelwright.editing.names.Source;
import org.panelwright.files.Place;
import org.panelwright.model.Design;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.PanelPackage.Literals;

/** Lists a design's declarations, in the words of its own text. */
public final class Outline {
    private static final int LONGEST_TEXT = 60;

    private final Source source;

    public Outline(Source source) {
        this.source = source;
    }

    public List<OutlineItem> items() {
        List<OutlineItem> items = new ArrayList<>();
        Design design = source.design();
        if (design.getName() != null) {
            Place name = Places.of(design, Literals.DESIGN__NAME);
            items.add(new OutlineItem(
                    design.getName(),
                    design.isLibrary() ? "library" : "on " + design.getBoard(),
                    Kind.PANEL,
                    name,
                    name,
                    List.of()));
        }
        items.addAll(children(design));
        return items;
    }

    private List<OutlineItem> children(EObject parent) {
        return parent.eContents().stream()
                .flatMap(child -> kind(child).map(kind -> item(child, kind)).stream())
                .sorted(Comparator.comparingInt(item -> item.place().offset()))
                .toList();
    }

    private OutlineItem item(EObject object, Kind kind) {
        Place whole = Places.of(object);
        Optional<Place> named = namePlace(object);
        Place name = named.orElse(whole);
        int start = name.offset() + name.length();
        String detail = summary(source.text().substring(start, Math.max(start, whole.offset() + whole.length())), kind);
        String label = object instanceof MenuEntry entry
                ? String.join(" ", entry.getLabel())
                : summary(source.text(name), kind).replaceAll("^\"(.*)\"$", "$1");
        return new OutlineItem(label.isBlank() ? "\"\"" : label, detail, kind, whole, name, children(object));
    }

    private static Optional<Place> namePlace(EObject object) {
        if (object instanceof MenuEntry entry) {
            Place first = Places.of(entry, Literals.MENU_ENTRY__LABEL);
            Place last = Places.of(
                    entry,
                    Literals.MENU_ENTRY__LABEL,
                    Math.max(0, entry.getLabel().size() - 1));
            return Optional.of(new Place(
                    first.file(),
                    first.line(),
                    first.column(),
                    first.offset(),
                    last.offset() + last.length() - first.offset()));
        }
        return Stream.of("name", "title", "path")
                .map(object.eClass()::getEStructuralFeature)
                .filter(feature -> feature != null && object.eIsSet(feature))
                .findFirst()
                .map(feature -> Places.of(object, feature));
    }

    /** The text up to its body, on one line and without comments. */
    private static String summary(String text, Kind kind) {
        StringBuilder summary = new StringBuilder();
        int end = 0;
        for (Token token : Token.withoutComments(text)) {
            if (token.is("{") && kind != Kind.VARIABLE) {
                break;
            }
            if (summary.length() > LONGEST_TEXT) {
                return summary + " ...";
            }
            summary.append(token.offset() > end ? " " : "").append(token.text());
            end = token.end();
        }
        return summary.toString().strip();
    }

    private static Optional<Kind> kind(EObject object) {
        return Optional.ofNullable(
                switch (object.eClass().getClassifierID()) {
                    case PanelPackage.IMPORT_DECLARATION -> Kind.IMPORT;
                    case PanelPackage.SWITCH_DECLARATION -> Kind.SWITCH;
                    case PanelPackage.WIRING -> Kind.WIRING;
                    case PanelPackage.PICTURE_DECLARATION -> Kind.PICTURE;
                    case PanelPackage.STATE_DECLARATION -> Kind.STATE;
                    case PanelPackage.REACTION_CLAUSE -> Kind.REACTION;
                    case PanelPackage.ATTRIBUTE_BLOCK -> Kind.BLOCK;
                    case PanelPackage.SETUP_DECLARATION -> Kind.SETUP;
                    case PanelPackage.VARIABLE_DECLARATION -> Kind.VARIABLE;
                    case PanelPackage.SYMBOL -> Kind.VALUE;
                    case PanelPackage.MENU_DECLARATION -> Kind.MENU;
                    case PanelPackage.MENU_ENTRY -> Kind.MENU_ITEM;
                    case PanelPackage.SCENARIO_DECLARATION -> Kind.SCENARIO;
                    default -> null;
                });
    }
}
