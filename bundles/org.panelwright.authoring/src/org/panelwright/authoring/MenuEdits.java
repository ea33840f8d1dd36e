package org.panelwright.authoring;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.panelwright.dsl.scoping.NameKind;
import org.panelwright.dsl.syntax.Quoted;
import org.panelwright.files.Replacement;
import org.panelwright.model.Binding;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.Named;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.SwitchDeclaration;

/** Edits menus as trees. A parent is a menu or a submenu item; {@link Deletion} removes items. */
public final class MenuEdits {
    private MenuEdits() {}

    /** A menu on all the panel's switches, with one empty submenu to begin with. */
    public static Added add(Draft draft) throws Refusal {
        Editor editor = new Editor(draft);
        List<String> keys = draft.parsed().own(SwitchDeclaration.class).stream()
                .filter(each -> !each.isDisplay())
                .map(Named::getName)
                .toList();
        if (keys.size() < 2) {
            throw new Refusal("a menu needs two switches", "add another in the panel layout");
        }
        String name = draft.freshName(NameKind.STATE, "Menu");
        String roles = keys.size() == 2 ? " browse " + keys.get(0) + " select " + keys.get(1) : "";
        return new Added(
                editor.declare(MenuDeclaration.class, "menu " + name + roles + " {\n\titem \"ITEM\" { }\n}")
                        .done(),
                List.of(name));
    }

    /** Chooses the two switches of a browsed menu. */
    public static List<Replacement> setKeys(Draft draft, MenuDeclaration menu, String browse, String select)
            throws Refusal {
        Editor editor = new Editor(draft, menu);
        Span head = new Span(Editor.span(menu).start(), editor.first(menu, "{").end());
        return editor.rewrite(
                        head,
                        "menu " + menu.getName() + " browse " + Phrases.name(browse) + " select " + Phrases.name(select)
                                + " {")
                .done();
    }

    public static List<Replacement> addItem(Draft draft, EObject parent, int index, String label, Action action)
            throws Refusal {
        return insert(
                new Editor(draft, parent),
                parent,
                index,
                "item " + Quoted.write(label) + " " + Phrases.action(action, true));
    }

    public static List<Replacement> addSubmenu(Draft draft, EObject parent, int index, String label) throws Refusal {
        return insert(new Editor(draft, parent), parent, index, "item " + Quoted.write(label) + " { }");
    }

    /** Moves an item in front of the one that is now at {@code index} in {@code parent}. */
    public static List<Replacement> move(Draft draft, MenuEntry item, EObject parent, int index) throws Refusal {
        Editor editor = new Editor(draft, item, parent);
        List<MenuEntry> items = items(parent);
        if (EcoreUtil.isAncestor(item, parent)) {
            throw new Refusal("an item cannot go inside itself", "choose another submenu");
        }
        if (item.eContainer() == parent) {
            return Reordering.move(editor, items, item, index > items.indexOf(item) ? index - 1 : index);
        }
        return insert(editor, parent, index, Reordering.lift(editor, item));
    }

    private static List<Replacement> insert(Editor editor, EObject parent, int index, String snippet) throws Refusal {
        if (parent instanceof MenuEntry item && !item.isSubmenu()) {
            throw new Refusal("only a submenu holds items", "make that item a submenu first");
        }
        List<? extends EObject> members = parent instanceof MenuDeclaration menu ? members(menu) : items(parent);
        List<MenuEntry> items = items(parent);
        int place = index > 0
                ? members.indexOf(items.get(index - 1)) + 1
                : parent instanceof MenuDeclaration menu && menu.getLighting() != null ? 1 : 0;
        return editor.addInside(parent, members, place, snippet).done();
    }

    public static List<Replacement> setLabel(Draft draft, MenuEntry item, List<String> lines) throws Refusal {
        return new Editor(draft, item)
                .rewrite(label(item), Art.of(Art.Kind.TEXT, lines).write().substring("text ".length()))
                .done();
    }

    /** Sets the icon above the label, in place of any picture; empty text removes it. */
    public static List<Replacement> setIcon(Draft draft, MenuEntry item, String icon) throws Refusal {
        Editor editor = new Editor(draft, item);
        String written = icon.isEmpty() ? "" : Art.icon(icon).write();
        if (item.getPicture() == null) {
            return icon.isEmpty()
                    ? List.of()
                    : editor.insert(label(item).end(), " " + written).done();
        }
        return editor.rewrite(new Span(label(item).end(), endOfFace(item)), written)
                .done();
    }

    /** The item shows only while the guard holds; empty text removes the guard. */
    public static List<Replacement> setGuard(Draft draft, MenuEntry item, String guard) throws Refusal {
        int anchor = item.getLighting() == null
                ? endOfFace(item)
                : Editor.span(item.getLighting()).end();
        return new Editor(draft, item)
                .clause(item, PanelPackage.Literals.MENU_ENTRY__GUARD, "if", ReactionEdits.condition(guard), anchor)
                .done();
    }

    /** Makes the item toggle, adjust or choose a variable. The actions that go with a binding stay. */
    public static List<Replacement> bind(Draft draft, MenuEntry item, Binding binding, String variable) throws Refusal {
        Editor editor = new Editor(draft, item);
        String written = binding.name().toLowerCase(Locale.ROOT) + " " + Phrases.name(variable);
        Span old = purpose(item);
        return editor.rewrite(
                        Editor.span(item, PanelPackage.Literals.MENU_ENTRY__VARIABLE)
                                .map(old::to)
                                .orElse(old),
                        written)
                .done();
    }

    /** Makes the item run this one action. */
    public static List<Replacement> makeAction(Draft draft, MenuEntry item, Action action) throws Refusal {
        return new Editor(draft, item)
                .rewrite(purpose(item), Phrases.action(action, true))
                .done();
    }

    public static List<Replacement> makeSubmenu(Draft draft, MenuEntry item) throws Refusal {
        Editor editor = new Editor(draft, item);
        return item.isSubmenu()
                ? List.of()
                : editor.rewrite(purpose(item), "{ }").done();
    }

    public static List<MenuEntry> items(EObject parent) {
        return parent instanceof MenuDeclaration menu ? menu.getItems() : ((MenuEntry) parent).getItems();
    }

    /** All that stands between a menu's braces, in the order of the text. */
    static List<EObject> members(MenuDeclaration menu) {
        return menu.eContents().stream()
                .sorted(Comparator.comparingInt(each -> Editor.span(each).start()))
                .toList();
    }

    static int endOfFace(MenuEntry item) {
        return (item.getPicture() == null ? label(item) : Editor.span(item.getPicture())).end();
    }

    /** What the item does, which is about to be replaced. */
    private static Span purpose(MenuEntry item) throws Refusal {
        if (!item.getItems().isEmpty()) {
            throw new Refusal("this submenu has items", "move or remove them first");
        }
        Span first = Editor.span(item, PanelPackage.Literals.MENU_ENTRY__SUBMENU)
                .or(() -> Editor.span(item, PanelPackage.Literals.MENU_ENTRY__BINDING))
                .orElseGet(() -> Editor.span(item.getActions().get(0)));
        return first.to(Editor.span(item));
    }

    private static Span label(MenuEntry item) {
        return Editor.span(item, PanelPackage.Literals.MENU_ENTRY__LABEL).orElseThrow();
    }
}
