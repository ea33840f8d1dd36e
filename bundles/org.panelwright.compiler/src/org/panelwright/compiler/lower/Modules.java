package org.panelwright.compiler.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.WiringSettings;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.StateId;
import org.panelwright.machine.hardware.Address;
import org.panelwright.model.Destination;
import org.panelwright.model.SwitchDeclaration;

/** Lowers the switches and finds the state that each starts in. */
final class Modules {
    private final Context context;
    private final Blocks blocks;
    private final Map<ModuleId, StateId> starts = new HashMap<>();
    private final Map<ModuleId, Meaning.MenuGoal> menus = new HashMap<>();

    Modules(Context context, Blocks blocks) {
        this.context = context;
        this.blocks = blocks;
    }

    List<PanelModule> lower() {
        List<ModuleId> ids = IntStream.range(0, context.switches.size())
                .mapToObj(ModuleId::new)
                .toList();
        ids.forEach(this::readStart);
        return ids.stream().map(this::module).toList();
    }

    private void readStart(ModuleId id) {
        Destination start = context.switches.get(id.index()).getStart();
        if (start == null) {
            return;
        }
        Integer address = start.getAddress();
        if (context.board.isKit()
                && address != null
                && address >= 1
                && address <= Address.COUNT
                && context.goals.at(address).isEmpty()) {
            starts.put(id, blocks.inert(new Address(address), Places.of(start)));
            return;
        }
        context.report.attempt(() -> context.goals.of(start, Bindings.NONE)).ifPresent(goal -> {
            if (goal instanceof Meaning.StateGoal state) {
                starts.put(id, state.state());
            } else if (goal instanceof Meaning.MenuGoal menu && menu.entry().containsKey(id)) {
                menu.entry().keySet().forEach(key -> menus.putIfAbsent(key, menu));
            } else {
                context.report.error(
                        CompilerProblem.BAD_MENU,
                        Places.of(start),
                        "this is not one of the switches of menu " + goal.text(),
                        "start it in a state");
            }
        });
    }

    private PanelModule module(ModuleId id) {
        SwitchDeclaration declared = context.switches.get(id.index());
        Optional<PanelModule.Cell> cell = declared.getColumn() == null || declared.getRow() == null
                ? Optional.empty()
                : Optional.of(new PanelModule.Cell(declared.getColumn(), declared.getRow()));
        return new PanelModule(
                id,
                declared.getName(),
                context.part(id),
                !declared.isDisplay(),
                start(id, declared),
                cell,
                WiringSettings.of(declared.getSettings()),
                Places.ofName(declared));
    }

    private StateId start(ModuleId id, SwitchDeclaration declared) {
        Meaning.MenuGoal menu = menus.get(id);
        if (menu != null) {
            if (starts.containsKey(id)) {
                context.report.warning(
                        CompilerProblem.START_OVERRULED,
                        Places.of(declared.getStart()),
                        "'" + declared.getName() + "' starts in menu " + menu.text()
                                + ", as that menu's other switches do",
                        "write 'starts " + menu.text() + "'");
            }
            return menu.entry().get(id);
        }
        if (declared.getStart() == null && !context.report.hasErrors()) {
            context.report.error(
                    CompilerProblem.NO_START,
                    Places.ofName(declared),
                    "'" + declared.getName() + "' has no state to start in",
                    "add 'starts' and a state's name");
        }
        // A stand-in keeps the rest of a wrong design checkable.
        return starts.computeIfAbsent(id, key -> blocks.inert(Address.FIRST, Places.ofName(declared)));
    }
}
