package org.panelwright.machine;

import java.util.List;
import org.panelwright.files.Place;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.scenario.Scenario;

/**
 * A design after lowering: immutable, with its pictures rendered and nothing of EMF left. Menus, raw blocks and states
 * with parameters have all become plain states.
 *
 * @param level the contrast or brightness, 0 to 7
 * @param wiring the panel's own wiring settings; each module has its own as well
 * @param place the {@code panel} line
 */
public record Machine(
        String name,
        Board board,
        int level,
        Behaviour behaviour,
        Looks looks,
        RawContent raw,
        List<WiringSetting> wiring,
        List<Scenario> scenarios,
        Place place) {

    public List<PanelModule> modules() {
        return behaviour.modules();
    }

    public List<State> states() {
        return behaviour.states();
    }

    public List<Variable> variables() {
        return behaviour.variables();
    }
}
