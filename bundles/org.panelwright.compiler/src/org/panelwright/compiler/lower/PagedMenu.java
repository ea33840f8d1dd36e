package org.panelwright.compiler.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelwright.compiler.picture.Appearance;
import org.panelwright.compiler.picture.Drawing;
import org.panelwright.compiler.picture.Lights;
import org.panelwright.files.Place;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.Reaction;
import org.panelwright.machine.State;
import org.panelwright.machine.StateId;
import org.panelwright.machine.Term;

/**
 * A menu on three or more keys, an item a key. In a submenu the last key goes back, and where the items need more than
 * one page the last free key turns it.
 */
final class PagedMenu {
    private final Menus menu;

    PagedMenu(Menus menu) {
        this.menu = menu;
    }

    void lay(MenuLevel level, Menus.Screen first) {
        int free = menu.keys().size() - (level.parent().isPresent() ? 1 : 0);
        int count = level.items().size();
        int perPage = count <= free ? free : free - 1;
        List<Menus.Screen> pages = new ArrayList<>(List.of(first));
        while (pages.size() * perPage < count) {
            pages.add(menu.reserveScreen());
        }
        for (int number = 0; number < pages.size(); number++) {
            Menus.Screen page = pages.get(number);
            for (int slot = 0; slot < menu.keys().size(); slot++) {
                ModuleId key = menu.keys().get(slot);
                StateId state = page.states().get(key);
                String suffix = " on page " + (number + 1);
                int index = number * perPage + slot;
                if (slot == free) {
                    Drawing face = MenuFaces.captioned("back", "BACK", level.place());
                    menu.define(
                            state,
                            key,
                            menu.navigation(
                                    level, "back" + suffix, face, level.parent().orElseThrow()));
                } else if (slot == perPage) {
                    Drawing face = MenuFaces.captioned("right", (number + 1) + "/" + pages.size(), level.place());
                    menu.define(
                            state,
                            key,
                            menu.navigation(level, "more" + suffix, face, pages.get((number + 1) % pages.size())));
                } else if (index < count) {
                    item(level.items().get(index), page, key);
                } else {
                    menu.define(
                            state,
                            key,
                            unused(
                                    level.path() + " (key " + (slot + 1) + suffix + ")",
                                    Optional.empty(),
                                    level.place()));
                }
            }
        }
    }

    private void item(MenuNode item, Menus.Screen page, ModuleId key) {
        StateId state = page.states().get(key);
        Optional<State.Detour> hide = Optional.empty();
        if (!item.offered().equals(Term.TRUE)) {
            StateId hidden = menu.reserveState();
            menu.define(
                    hidden,
                    key,
                    unused(
                            item.path() + " (hidden)",
                            Optional.of(new State.Detour(item.offered(), state)),
                            item.place()));
            hide = Optional.of(new State.Detour(item.offered().not(), hidden));
        }
        Reaction press = menu.choose(item, page, this::lay);
        menu.define(
                state,
                key,
                new Menus.Key(
                        item.path(),
                        State.Kind.MENU_ITEM,
                        MenuFaces.key(item),
                        Optional.of(press),
                        hide,
                        item.place()));
    }

    private static Menus.Key unused(String name, Optional<State.Detour> detour, Place place) {
        return new Menus.Key(
                name,
                State.Kind.MENU_KEY,
                Appearance.still(Drawing.blank(place), Lights.DARK),
                Optional.empty(),
                detour,
                place);
    }
}
