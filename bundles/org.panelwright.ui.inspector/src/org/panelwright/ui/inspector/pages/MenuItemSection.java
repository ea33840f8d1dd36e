package org.panelwright.ui.inspector.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelwright.authoring.Added;
import org.panelwright.authoring.Draft;
import org.panelwright.authoring.MenuEdits;
import org.panelwright.authoring.PanelEdits;
import org.panelwright.authoring.Refusal;
import org.panelwright.authoring.VariableValues;
import org.panelwright.files.Replacement;
import org.panelwright.machine.hardware.Part;
import org.panelwright.model.Binding;
import org.panelwright.model.IconPicture;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.Named;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.VariableDeclaration;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.form.Glyph;
import org.panelwright.ui.inspector.form.Popups;
import org.panelwright.ui.inspector.form.Strip;
import org.panelwright.ui.inspector.session.Section;
import org.panelwright.ui.inspector.session.Session;

/** One menu item: its label and icon, what choosing it does, and when it is offered. */
final class MenuItemSection extends Section {
    static final String LABEL = "item label";

    private static final String SUBMENU = "SUBMENU";
    private static final Map<Binding, VariableValues.Kind> KINDS = Map.of(
            Binding.TOGGLE,
            VariableValues.Kind.FLAG,
            Binding.ADJUST,
            VariableValues.Kind.NUMBER,
            Binding.CHOOSE,
            VariableValues.Kind.CHOICE);

    private final ActionsSection actions;
    private final LightSection lights;

    MenuItemSection(Session session) {
        super(session);
        actions = new ActionsSection(session);
        lights = new LightSection(session);
    }

    void fill(MenuEntry item, Part part) {
        form.row("Label");
        field(
                        LABEL,
                        String.join("|", item.getLabel()),
                        "The label; | starts another line",
                        "",
                        typed -> MenuEdits.setLabel(draft(), item, List.of(typed.split("\\|"))))
                .live();
        session.on("item icon", name -> MenuEdits.setIcon(draft(), item, name));
        Popups.iconChoice(
                form,
                "item icon",
                item.getPicture() instanceof IconPicture icon ? icon.getIcon() : Draft.written(item.getPicture()),
                true);
        String purpose = item.isSubmenu() ? SUBMENU : item.getBinding().name();
        form.row();
        strip(
                "purpose",
                Strip.Style.SEGMENTS,
                Stream.of(
                                Cell.of(SUBMENU, "Submenu")
                                        .tip("Opens the items inside it")
                                        .selected(item.isSubmenu()),
                                cell(Binding.NONE, "Actions", "Moves switches and sets variables", purpose),
                                cell(Binding.TOGGLE, "Toggle", "Turns a variable on and off", purpose),
                                cell(Binding.ADJUST, "Adjust", "Steps a number through its range", purpose),
                                cell(Binding.CHOOSE, "Choose", "Steps through a variable's values", purpose))
                        .toList(),
                id -> id.equals(purpose)
                        ? List.of()
                        : id.equals(SUBMENU)
                                ? MenuEdits.makeSubmenu(draft(), item)
                                : repurpose(item, Binding.valueOf(id)));
        if (item.getBinding() != Binding.NONE) {
            String present = Draft.written(item, PanelPackage.Literals.MENU_ENTRY__VARIABLE);
            List<Cell> cells = new ArrayList<>(options(fitting(item.getBinding()), present));
            cells.add(Cell.of("", "New Variable"));
            form.row("Variable");
            choice(
                    "item variable",
                    present,
                    cells,
                    name -> name.isEmpty()
                            ? bindNew(item, item.getBinding())
                            : MenuEdits.bind(draft(), item, item.getBinding(), name));
        }
        actions.fill("item ", item);
        form.row("Shown if");
        field(
                "item guard",
                Draft.written(item, PanelPackage.Literals.MENU_ENTRY__GUARD),
                "A condition such as level > 0",
                "always",
                typed -> MenuEdits.setGuard(draft(), item, typed));
        if (!item.isSubmenu()) {
            actions.addButton(
                    "item ", item, Strip.Style.BUTTONS, Cell.of("", "Action").with(Glyph.PLUS));
        }
        lights.fillOverride("Light", item, part, "As the menu");
    }

    private static Cell cell(Binding binding, String label, String tip, String purpose) {
        return Cell.of(binding.name(), label).tip(tip).selected(binding.name().equals(purpose));
    }

    private List<Replacement> repurpose(MenuEntry item, Binding binding) throws Refusal {
        if (binding == Binding.NONE) {
            return MenuEdits.makeAction(draft(), item, actions.firstMove(item));
        }
        Optional<String> namesake =
                fitting(binding).stream().filter(wish(item)::equalsIgnoreCase).findFirst();
        Optional<String> variable = namesake.or(() -> fitting(binding).stream().findFirst());
        return variable.isPresent() ? MenuEdits.bind(draft(), item, binding, variable.get()) : bindNew(item, binding);
    }

    private List<Replacement> bindNew(MenuEntry item, Binding binding) throws Refusal {
        Added added = PanelEdits.addVariable(draft(), wish(item), VariableValues.usual(KINDS.get(binding)));
        return Stream.concat(added.edits().stream(), MenuEdits.bind(draft(), item, binding, added.name()).stream())
                .toList();
    }

    private static String wish(MenuEntry item) {
        return String.join("", item.getLabel()).toLowerCase(Locale.ROOT);
    }

    private List<String> fitting(Binding binding) {
        return draft().parsed().all(VariableDeclaration.class).stream()
                .filter(each -> VariableValues.of(each).kind() == KINDS.get(binding))
                .map(Named::getName)
                .toList();
    }
}
