package org.panelwright.ui.simulator.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.panelwright.machine.Durations;
import org.panelwright.machine.Machine;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.Situation;
import org.panelwright.machine.State;
import org.panelwright.machine.Trigger;
import org.panelwright.machine.Values;
import org.panelwright.machine.run.Interpreter;
import org.panelwright.machine.run.Shown;

/** Plays presses and waits from power-up, and writes each down with an expectation of whatever it changed. */
final class ScenarioWriter {
    private static final int LINE_WIDTH = 90;
    private static final String ARGUMENT = "(?:\"[^\"\\\\]*\"|[-#.\\w]+)";
    /** The name of an instance that was given a picture or a sum is not one that the language can read back. */
    private static final Pattern WRITABLE = Pattern.compile("\\w+(?:\\(" + ARGUMENT + "(?:, " + ARGUMENT + ")*\\))?");

    private final Machine machine;
    private final Interpreter panel;
    private final List<String> lines = new ArrayList<>();
    private List<String> facts;
    private int firstOfLastExpectation;
    private String lastPress = "";
    private int repeats;

    ScenarioWriter(Machine machine) {
        this.machine = machine;
        panel = new Interpreter(machine, event -> {});
        facts = facts(false);
    }

    Situation situation() {
        return panel.situation();
    }

    /** Whether holding the button this long would fire a reaction of the state that it is in. */
    boolean awaitsHold(ModuleId module, Duration held) {
        return panel.shown(module).state().reactions().stream()
                .anyMatch(reaction -> reaction.trigger() instanceof Trigger.Hold hold
                        && hold.delay().compareTo(held) <= 0);
    }

    /** A wait during which no timer runs cannot matter, and is left out. */
    void pass(Duration time) {
        if (!time.isZero() && panel.nextTimer().isPresent()) {
            panel.advance(time);
            add("wait " + Durations.describe(time));
        }
    }

    void press(ModuleId module, Duration held) {
        panel.press(module);
        panel.advance(held);
        panel.release(module);
        String name = machine.behaviour().module(module).name();
        String press = "press " + name;
        if (!held.isZero()) {
            add("hold " + name + " " + Durations.describe(held));
        } else if (press.equals(lastPress) && firstOfLastExpectation == lines.size()) {
            lines.remove(lines.size() - 1);
            add(press + " times " + ++repeats);
            lastPress = press;
        } else {
            add(press);
            lastPress = press;
            repeats = 1;
        }
    }

    /** Ends with an expectation of the whole panel. */
    List<String> finish() {
        lines.subList(firstOfLastExpectation, lines.size()).clear();
        expect(facts(true));
        return lines;
    }

    private void add(String step) {
        lines.add(step);
        lastPress = "";
        firstOfLastExpectation = lines.size();
        List<String> before = facts;
        facts = facts(false);
        expect(facts.stream().filter(fact -> !before.contains(fact)).toList());
    }

    private void expect(List<String> wanted) {
        String line = "";
        for (String fact : wanted) {
            if (!line.isEmpty() && line.length() + fact.length() > LINE_WIDTH) {
                lines.add(line);
                line = "";
            }
            line += (line.isEmpty() ? "expect " : ", ") + fact;
        }
        if (!line.isEmpty()) {
            lines.add(line);
        }
    }

    private List<String> facts(boolean withLights) {
        List<String> found = new ArrayList<>();
        for (PanelModule module : machine.modules()) {
            Shown shown = panel.shown(module.id());
            State state = shown.state();
            boolean inMenu = state.kind() == State.Kind.MENU_ITEM || state.kind() == State.Kind.MENU_KEY;
            String name = inMenu ? state.declaration() : state.name();
            boolean named = WRITABLE.matcher(name).matches();
            String light = " backlight " + module.part().lamp().describe(shown.backlight());
            found.add(module.name() + (named ? " " + name : "") + (withLights || !named ? light : ""));
        }
        Values values = panel.situation().values();
        machine.variables()
                .forEach(variable ->
                        found.add(variable.name() + " = " + variable.domain().describe(values.get(variable.id()))));
        return found;
    }
}
