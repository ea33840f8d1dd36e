package org.panelwright.ui.inspector.pages;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.authoring.Deletion;
import org.panelwright.authoring.Draft;
import org.panelwright.authoring.MenuEdits;
import org.panelwright.authoring.Refusal;
import org.panelwright.files.Replacement;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.Named;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.form.Glyph;
import org.panelwright.ui.inspector.form.Strip;
import org.panelwright.ui.inspector.session.Modules;
import org.panelwright.ui.inspector.session.Session;

/** A menu: its items as a tree, with the chosen one's settings below, and its keys and time-out. */
final class MenuPage extends Page<MenuDeclaration> {
    private final MenuItemSection items;
    private final ActionsSection actions;
    private final ReactionsSection timeouts;
    private final LightSection lights;

    /** The chosen item's rank in the text, which is its row in the unfolded tree. */
    private int chosen;

    MenuPage(Session session) {
        super(session, MenuDeclaration.class);
        items = new MenuItemSection(session);
        actions = new ActionsSection(session);
        timeouts = new ReactionsSection(session);
        lights = new LightSection(session);
    }

    @Override
    void point(EObject part) {
        MenuEntry item = EcoreUtil2.getContainerOfType(part, MenuEntry.class);
        if (item != null) {
            tab = 0;
            choose(MenuTree.below(EcoreUtil2.getContainerOfType(item, MenuDeclaration.class))
                    .indexOf(item));
        } else if (!(part instanceof MenuDeclaration)) {
            tab = 1;
        }
    }

    private void choose(int rank) {
        if (rank != chosen) {
            chosen = rank;
            form.reset();
        }
    }

    @Override
    void fill(MenuDeclaration menu) {
        header("Menu", menu);
        tabs(menu, "Items", "Keys and Time-out");
        if (tab == 1) {
            keys(menu);
            lights.fill(menu, Modules.partFor(session, menu));
            form.rule();
            timeouts.fill(menu);
            return;
        }
        List<MenuEntry> all = MenuTree.below(menu);
        Optional<MenuEntry> item =
                all.stream().skip(Math.max(0, Math.min(chosen, all.size() - 1))).findFirst();
        form.row();
        strip(
                "add item",
                Strip.Style.BUTTONS,
                List.of(
                        Cell.of("item", "Item").with(Glyph.PLUS),
                        Cell.of("submenu", "Submenu").with(Glyph.PLUS)),
                id -> add(menu, item, id));
        form.stretch();
        item.ifPresent(each -> tools(menu, each));
        form.row()
                .control(MenuTree.KEY, MenuTree.class, () -> new MenuTree(form))
                .show(all, item.map(all::indexOf).orElse(-1));
        session.on(MenuTree.KEY, command -> tree(menu, all, command));
        item.ifPresent(each -> items.fill(each, Modules.partFor(session, menu)));
    }

    private void keys(MenuDeclaration menu) {
        List<String> switches = draft().parsed().own(SwitchDeclaration.class).stream()
                .filter(each -> !each.isDisplay())
                .map(Named::getName)
                .toList();
        List<String> keys = menu.getBrowse() != null
                ? List.of(
                        Draft.written(menu, PanelPackage.Literals.MENU_DECLARATION__BROWSE),
                        Draft.written(menu, PanelPackage.Literals.MENU_DECLARATION__SELECT))
                : menu.getKeys().isEmpty()
                        ? switches
                        : menu.getKeys().stream()
                                .map(key -> Objects.toString(key.getName(), "?"))
                                .toList();
        if (keys.size() != 2) {
            form.row("Keys").text("An item on each of " + String.join(", ", keys), Role.TEXT);
            return;
        }
        String browse = keys.get(0);
        String select = keys.get(1);
        form.row("Browse");
        choice(
                "browse key",
                browse,
                options(switches, browse),
                name -> MenuEdits.setKeys(draft(), menu, name, name.equals(select) ? browse : select));
        form.word("select");
        choice(
                "select key",
                select,
                options(switches, select),
                name -> MenuEdits.setKeys(draft(), menu, name.equals(browse) ? select : browse, name));
    }

    /** A new item goes into the chosen submenu if that is empty, and otherwise after the chosen item. */
    private List<Replacement> add(MenuDeclaration menu, Optional<MenuEntry> near, String kind) throws Refusal {
        boolean inside = kind.equals("item")
                && near.filter(item -> item.isSubmenu() && item.getItems().isEmpty())
                        .isPresent();
        EObject parent = near.map(item -> inside ? item : item.eContainer()).orElse(menu);
        int index = inside
                ? 0
                : near.map(item -> MenuEdits.items(parent).indexOf(item) + 1).orElse(0);
        int rank = MenuTree.rank(menu, parent, index);
        session.then(() -> {
            choose(rank);
            session.focus(MenuItemSection.LABEL);
        });
        return kind.equals("item")
                ? MenuEdits.addItem(draft(), parent, index, "ITEM", actions.firstMove(menu))
                : MenuEdits.addSubmenu(draft(), parent, index, "MORE");
    }

    private void tools(MenuDeclaration menu, MenuEntry item) {
        EObject parent = item.eContainer();
        List<MenuEntry> siblings = MenuEdits.items(parent);
        int index = siblings.indexOf(item);
        strip(
                "item tools",
                Strip.Style.FLAT,
                List.of(
                        Cell.of("up", Glyph.UP, "Move up").enabled(index > 0),
                        Cell.of("down", Glyph.DOWN, "Move down").enabled(index < siblings.size() - 1),
                        Cell.of("out", Glyph.LEFT, "Move out of its submenu").enabled(parent != menu),
                        Cell.of("in", Glyph.RIGHT, "Move into the submenu above")
                                .enabled(index > 0 && siblings.get(index - 1).isSubmenu()),
                        Cell.of("remove", Glyph.TRASH, "Remove")),
                id -> switch (id) {
                    case "up" -> move(menu, item, parent, Math.max(0, index - 1));
                    case "down" -> move(menu, item, parent, Math.min(siblings.size(), index + 2));
                    case "out" ->
                        parent == menu
                                ? List.of()
                                : move(
                                        menu,
                                        item,
                                        parent.eContainer(),
                                        MenuEdits.items(parent.eContainer()).indexOf(parent) + 1);
                    case "in" ->
                        index == 0
                                ? List.of()
                                : move(
                                        menu,
                                        item,
                                        siblings.get(index - 1),
                                        siblings.get(index - 1).getItems().size());
                    default -> {
                        session.then(form::reset);
                        yield Deletion.delete(draft(), List.of(item));
                    }
                });
    }

    private List<Replacement> tree(MenuDeclaration menu, List<MenuEntry> all, String command) throws Refusal {
        String[] words = command.split(" ");
        if (Stream.of(words).skip(1).anyMatch(word -> Integer.parseInt(word) >= all.size())) {
            return List.of();
        }
        MenuEntry item = all.get(Integer.parseInt(words[1]));
        if (words[0].equals("choose")) {
            choose(all.indexOf(item));
            session.announce(item);
            return List.of();
        }
        MenuEntry target = all.get(Integer.parseInt(words[2]));
        int index = MenuEdits.items(target.eContainer()).indexOf(target);
        return words[0].equals("into")
                ? move(menu, item, target, target.getItems().size())
                : move(menu, item, target.eContainer(), words[0].equals("after") ? index + 1 : index);
    }

    private List<Replacement> move(MenuDeclaration menu, MenuEntry item, EObject parent, int index) throws Refusal {
        int rank = MenuTree.rank(menu, parent, index);
        int moved =
                rank > MenuTree.below(menu).indexOf(item) ? MenuTree.below(item).size() + 1 : 0;
        session.then(() -> choose(Math.max(0, rank - moved)));
        return MenuEdits.move(draft(), item, parent, index);
    }
}
