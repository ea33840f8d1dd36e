package org.panelwright.ui.simulator.run;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.time.Duration;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.machine.Machine;

/** A simulation on a clock that the test moves. */
final class Bench {
    static final String LAMP = """
            panel Lamp on gpio
            switch left starts Idle
            switch right starts Count
            var taps 0..3 = 0
            state Idle {
              show text "IDLE"
              on press -> Busy
            }
            state Busy {
              show text "BUSY"
              backlight red
              after 2s -> Alarm
              on press -> Idle
            }
            state Alarm { show text "!" backlight red blink off on press -> Idle }
            state Count {
              show text "{taps}"
              on release if taps < 3 set taps = taps + 1, left -> Idle
              on hold 1s set taps = 0, left -> Idle
            }
            """;

    final Simulation simulation;
    private long nanos;

    Bench(String text) {
        this(machine(text));
    }

    Bench(Machine machine) {
        simulation = new Simulation(machine, () -> nanos);
    }

    static Compilation compile(String text) {
        Compilation compilation =
                new DesignCompiler().compile(Path.of("test.panel").toAbsolutePath(), text);
        assertFalse(compilation.hasErrors(), () -> compilation.diagnostics() + "\n" + text);
        return compilation;
    }

    static Machine machine(String text) {
        return compile(text).machine().orElseThrow();
    }

    void pass(long millis) {
        nanos += Duration.ofMillis(millis).toNanos();
        simulation.catchUp();
    }

    void click(String module, long heldMillis) {
        simulation.setDown(module, true);
        pass(heldMillis);
        simulation.setDown(module, false);
    }

    Key left() {
        return simulation.keys().get(0);
    }

    String leftState() {
        return left().state().orElseThrow().name();
    }
}
