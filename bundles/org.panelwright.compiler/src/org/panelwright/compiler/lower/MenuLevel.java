package org.panelwright.compiler.lower;

import java.util.List;
import java.util.Optional;
import org.panelwright.compiler.picture.Lights;
import org.panelwright.files.Place;

/** The items of a menu or submenu, and for a submenu the screen that BACK returns to. */
record MenuLevel(String path, List<MenuNode> items, Lights lights, Optional<Menus.Screen> parent, Place place) {
    static MenuLevel below(MenuNode item, Menus.Screen parent) {
        return new MenuLevel(
                item.path(), item.submenu().orElseThrow(), item.lights(), Optional.of(parent), item.place());
    }
}
