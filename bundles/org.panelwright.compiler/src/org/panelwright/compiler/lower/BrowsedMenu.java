package org.panelwright.compiler.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.panelwright.compiler.picture.Appearance;
import org.panelwright.compiler.picture.Drawing;
import org.panelwright.compiler.picture.Template;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.Reaction;
import org.panelwright.machine.State;
import org.panelwright.machine.Term;

/** A menu on two keys: the first shows an item and steps to the next, the second acts on it. */
final class BrowsedMenu {
    private final Menus menu;
    private final ModuleId browse;
    private final ModuleId select;

    BrowsedMenu(Menus menu) {
        this.menu = menu;
        browse = menu.keys().get(0);
        select = menu.keys().get(1);
    }

    void lay(MenuLevel level, Menus.Screen first) {
        List<Menus.Screen> screens = new ArrayList<>(List.of(first));
        while (screens.size() < level.items().size() + (level.parent().isPresent() ? 1 : 0)) {
            screens.add(menu.reserveScreen());
        }
        for (int i = 0; i < level.items().size(); i++) {
            item(level.items().get(i), screens.get(i), screens.get((i + 1) % screens.size()));
        }
        level.parent().ifPresent(parent -> back(level, screens.get(screens.size() - 1), first, parent));
    }

    private void item(MenuNode item, Menus.Screen screen, Menus.Screen next) {
        Reaction chosen = menu.choose(item, screen, this::lay);
        Function<ModuleId, Optional<State.Detour>> skip = key -> Optional.of(item.offered())
                .filter(offered -> !offered.equals(Term.TRUE))
                .map(offered -> new State.Detour(offered.not(), next.states().get(key)));
        menu.define(
                screen.states().get(browse),
                browse,
                new Menus.Key(
                        item.path(),
                        State.Kind.MENU_ITEM,
                        Appearance.still(item.face(), item.lights()),
                        Optional.of(menu.goTo(next, menu.place())),
                        skip.apply(browse),
                        item.place()));
        menu.define(
                screen.states().get(select),
                select,
                new Menus.Key(
                        item.path() + " (select)",
                        State.Kind.MENU_KEY,
                        MenuFaces.select(item),
                        Optional.of(chosen),
                        skip.apply(select),
                        item.place()));
    }

    private void back(MenuLevel level, Menus.Screen screen, Menus.Screen first, Menus.Screen parent) {
        Drawing label = MenuFaces.text(List.of(Template.of("BACK")), level.place());
        menu.define(screen.states().get(browse), browse, menu.navigation(level, "back", label, first));
        menu.define(
                screen.states().get(select),
                select,
                menu.navigation(level, "back, select", MenuFaces.icon("back", level.place()), parent));
    }
}
