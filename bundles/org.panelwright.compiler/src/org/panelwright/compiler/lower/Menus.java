package org.panelwright.compiler.lower;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.picture.Appearance;
import org.panelwright.compiler.picture.Drawing;
import org.panelwright.compiler.picture.Lights;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.syntax.Recovery;
import org.panelwright.files.Place;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.Reaction;
import org.panelwright.machine.State;
import org.panelwright.machine.StateId;
import org.panelwright.machine.Term;
import org.panelwright.machine.Trigger;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.SwitchName;

/** Lowers one menu to plain states. This class has what its two layouts share. */
final class Menus {
    /** A state for each of the menu's keys: what the panel shows at one point of the menu. */
    record Screen(Map<ModuleId, StateId> states) {}

    /** One key of a screen. */
    record Key(
            String name,
            State.Kind kind,
            Appearance appearance,
            Optional<Reaction> press,
            Optional<State.Detour> detour,
            Place place) {}

    private final Context context;
    private final MenuDeclaration menu;
    private final Place place;
    private final List<ModuleId> keys;
    private List<Reaction> timeouts = List.of();

    Menus(Context context, MenuDeclaration menu) {
        this.context = context;
        this.menu = menu;
        this.place = Places.ofName(menu);
        this.keys = findKeys();
    }

    Meaning.MenuGoal lower() {
        if (menu.getItems().stream().allMatch(item -> item.getGuard() != null)) {
            throw Rejection.silent();
        }
        Screen first = reserveScreen();
        context.states.later(() -> {
            timeouts = menu.getTimeouts().stream()
                    .flatMap(timeout -> context.reactions.lower(timeout, Bindings.NONE, keys).stream())
                    .toList();
            Lights lights = context.pictures.lights(menu.getLighting(), Bindings.NONE, Lights.WHITE);
            List<MenuNode> items = MenuNode.of(menu.getItems(), menu.getName(), lights, context);
            MenuLevel root = new MenuLevel(menu.getName(), items, lights, Optional.empty(), place);
            if (keys.size() == 2) {
                new BrowsedMenu(this).lay(root, first);
            } else {
                new PagedMenu(this).lay(root, first);
            }
        });
        return new Meaning.MenuGoal(first.states(), menu.getName());
    }

    Place place() {
        return place;
    }

    List<ModuleId> keys() {
        return keys;
    }

    StateId reserveState() {
        return context.states.reserve();
    }

    Screen reserveScreen() {
        Map<ModuleId, StateId> states = new LinkedHashMap<>();
        keys.forEach(key -> states.put(key, reserveState()));
        return new Screen(states);
    }

    Reaction goTo(Screen screen, Place cause) {
        return new Reaction(Trigger.Plain.PRESS, Term.TRUE, List.of(), Reactions.moves(screen.states()), cause);
    }

    /** A key that the design does not declare, and that leads to another screen. */
    Key navigation(MenuLevel level, String role, Drawing face, Screen target) {
        return new Key(
                level.path() + " (" + role + ")",
                State.Kind.MENU_KEY,
                Appearance.still(face, level.lights()),
                Optional.of(goTo(target, place)),
                Optional.empty(),
                level.place());
    }

    /**
     * Choosing an item: {@code layout} lays out its submenu, if it has one. The keys that its actions do not move enter their screen again, which
     * restarts the time-out and tells a kit's compiler where they are.
     */
    Reaction choose(MenuNode item, Screen screen, BiConsumer<MenuLevel, Screen> layout) {
        if (item.submenu().isPresent()) {
            Screen inside = reserveScreen();
            layout.accept(MenuLevel.below(item, screen), inside);
            return goTo(inside, item.place());
        }
        Reactions.Actions actions = context.reactions.actions(item.actions(), Bindings.NONE, keys);
        return new Reaction(
                Trigger.Plain.PRESS,
                Term.TRUE,
                Stream.concat(item.step().stream(), actions.assignments().stream())
                        .toList(),
                Stream.concat(Reactions.moves(screen.states()).stream(), actions.moves().stream())
                        .toList(),
                item.place());
    }

    /** The first key keeps the time for all. */
    void define(StateId id, ModuleId module, Key key) {
        List<Reaction> reactions = Stream.concat(
                        key.press().stream(), module.equals(keys.get(0)) ? timeouts.stream() : Stream.empty())
                .toList();
        context.states.define(
                new State(
                        id,
                        key.name(),
                        key.kind(),
                        menu.getName(),
                        Optional.empty(),
                        false,
                        key.detour(),
                        reactions,
                        key.place()),
                key.appearance());
    }

    private List<ModuleId> findKeys() {
        List<SwitchName> named =
                menu.getBrowse() == null ? menu.getKeys() : List.of(menu.getBrowse(), menu.getSelect());
        List<ModuleId> found = (named.isEmpty()
                        ? context.switches.stream().filter(each -> !each.isDisplay())
                        : named.stream())
                .map(name -> context.expressions.module(name, menu, Bindings.NONE))
                .toList();
        boolean usable = found.stream()
                .allMatch(key -> !context.switches.get(key.index()).isDisplay()
                        && !context.part(key).showsCharacters());
        if (!usable || found.size() < 2 || Set.copyOf(found).size() < found.size()) {
            throw Recovery.of(menu.eResource()).lostText()
                    ? Rejection.silent()
                    : new Rejection(
                            CompilerProblem.BAD_MENU,
                            place,
                            "a menu needs two or more different switches, each with a button",
                            "name them, as in 'menu " + menu.getName() + " browse left select right'");
        }
        return found;
    }
}
