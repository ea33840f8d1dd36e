package org.panelwright.machine;

import java.util.Map;

/** What firing a reaction comes to. */
public sealed interface Effect {
    /** @param reentersAll a variable has changed, so the modules that are not moved enter their own state again */
    record Change(Map<ModuleId, StateId> moves, Values values, boolean reentersAll) implements Effect {
        public boolean enters(ModuleId module) {
            return reentersAll || moves.containsKey(module);
        }
    }

    /** The reaction is not taken. The compiler refuses a design in which it finds this. */
    record OutOfRange(Assignment assignment, long value) implements Effect {}
}
