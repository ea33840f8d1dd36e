package org.panelwright.compiler.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.picture.Drawing;
import org.panelwright.compiler.picture.Lights;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.dsl.Places;
import org.panelwright.files.Place;
import org.panelwright.machine.Assignment;
import org.panelwright.machine.Domain;
import org.panelwright.machine.Operation;
import org.panelwright.machine.Term;
import org.panelwright.machine.Variable;
import org.panelwright.model.Binding;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.ReactionAction;

/**
 * A menu item with its names resolved.
 *
 * @param path the menu's name and the labels that lead to the item
 * @param face the label with its icon, or the picture that replaces both
 * @param offered when the item is shown
 * @param setting the variable that choosing the item steps
 */
record MenuNode(
        String path,
        Drawing label,
        Drawing face,
        Lights lights,
        Term offered,
        Optional<List<MenuNode>> submenu,
        Optional<Variable> setting,
        List<ReactionAction> actions,
        Place place) {

    static List<MenuNode> of(List<MenuEntry> items, String parent, Lights inherited, Context context) {
        Set<String> paths = new HashSet<>();
        List<MenuNode> nodes = new ArrayList<>();
        for (MenuEntry item : items) {
            String path = parent + "/" + String.join(" ", item.getLabel());
            while (!paths.add(path)) {
                path += "'";
            }
            nodes.add(of(item, path, inherited, context));
        }
        return nodes;
    }

    /** Sets the variable to its next value, and after the last to its first. */
    Optional<Assignment> step() {
        return setting.map(variable -> {
            Term low = new Term.Constant(variable.domain().low());
            Term count = new Term.Constant(
                    (long) variable.domain().high() - variable.domain().low() + 1);
            Term next = new Term.Read(variable.id())
                    .combine(Operation.MINUS, low)
                    .combine(Operation.PLUS, new Term.Constant(1))
                    .combine(Operation.REMAINDER, count)
                    .combine(Operation.PLUS, low);
            return new Assignment(variable.id(), next, place);
        });
    }

    private static MenuNode of(MenuEntry item, String path, Lights inherited, Context context) {
        Place place = Places.of(item, PanelPackage.Literals.MENU_ENTRY__LABEL);
        Drawing label = context.report
                .attempt(() -> MenuFaces.text(context.templates.lower(item.getLabel(), item, Bindings.NONE), place))
                .orElse(Drawing.blank(place));
        Drawing face = label;
        if (item.getPicture() != null) {
            Drawing picture = context.pictures.lowerOrBlank(item.getPicture(), Bindings.NONE);
            face = picture instanceof Drawing.Icon ? MenuFaces.stack(picture, label) : picture;
        }
        Lights lights = context.pictures.lights(item.getLighting(), Bindings.NONE, inherited);
        return new MenuNode(
                path,
                label,
                face,
                lights,
                context.report
                        .attempt(() -> context.expressions.condition(item.getGuard(), Bindings.NONE))
                        .orElse(Term.TRUE),
                item.isSubmenu() ? Optional.of(of(item.getItems(), path, lights, context)) : Optional.empty(),
                item.getBinding() == Binding.NONE
                        ? Optional.empty()
                        : context.report.attempt(() -> setting(item, context)),
                item.getActions(),
                place);
    }

    private static Variable setting(MenuEntry item, Context context) {
        Variable variable = context.expressions.variable(item.getVariable(), item, Bindings.NONE);
        Domain domain = variable.domain();
        Binding fitting = domain instanceof Domain.Flag
                ? Binding.TOGGLE
                : domain instanceof Domain.Range ? Binding.ADJUST : Binding.CHOOSE;
        if (item.getBinding() != fitting) {
            throw new Rejection(
                    CompilerProblem.WRONG_TYPE,
                    Places.of(item, PanelPackage.Literals.MENU_ENTRY__BINDING),
                    variable.name() + " is " + Meaning.Value.noun(domain),
                    "write '" + fitting.getName().toLowerCase(Locale.ROOT) + " " + variable.name() + "'");
        }
        return variable;
    }
}
