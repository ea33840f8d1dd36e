package org.panelwright.deploy.gpio;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelwright.deploy.gpio.driver.CharacterRom;
import org.panelwright.deploy.gpio.wiring.WiringProblem;
import org.panelwright.files.Diagnostic;
import org.panelwright.machine.Face;
import org.panelwright.machine.Machine;

/** An HD44780 has room for eight characters beyond those in its ROM. */
final class CustomCharacterRule {
    private CustomCharacterRule() {}

    static List<Diagnostic> check(Machine machine) {
        return machine.states().stream()
                .flatMap(state -> machine.looks().states().get(state.id().index()).looks().values().stream()
                        .flatMap(look -> look.frames().stream())
                        .flatMap(frame -> frame.face() instanceof Face.Characters text
                                ? Stream.of(CharacterRom.lacking(text.lines()))
                                : Stream.empty())
                        .filter(lacking -> lacking.size() > CharacterRom.CUSTOM_SLOTS)
                        .limit(1)
                        .map(lacking -> Diagnostic.error(
                                WiringProblem.TOO_MANY_CUSTOM_CHARACTERS,
                                state.place(),
                                "this text has " + lacking.size() + " characters that an HD44780 lacks ("
                                        + lacking.stream()
                                                .map(Character::toString)
                                                .collect(Collectors.joining(" "))
                                        + "), and it can learn only " + CharacterRom.CUSTOM_SLOTS + " at a time",
                                "replace " + (lacking.size() - CharacterRom.CUSTOM_SLOTS) + " of them")))
                .toList();
    }
}
