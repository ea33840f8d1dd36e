package org.panelwright.ui.simulator.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Size;

class SimulationTest {
    private final Bench bench = new Bench(Bench.LAMP);
    private final Simulation simulation = bench.simulation;

    @Test
    void needsNoWakingUntilATimerOrABlinkIsDue() {
        assertEquals(Optional.empty(), simulation.untilNextChange());
        bench.pass(300);
        bench.click("left", 0);
        assertEquals(Optional.of(Duration.ofSeconds(2)), simulation.untilNextChange());
        bench.pass(2000);
        assertEquals(Colour.RED.rgb(), bench.left().light());
        assertEquals(Optional.of(Duration.ofMillis(700)), simulation.untilNextChange());
        bench.pass(700);
        assertEquals(Colour.OFF.rgb(), bench.left().light());
        simulation.setRunning(false);
        assertEquals(Optional.empty(), simulation.untilNextChange());
    }

    @Test
    void speedScalesTimeFromTheMomentItIsSet() {
        bench.click("left", 1000);
        simulation.setSpeed(10);
        assertEquals(Optional.of(Duration.ofMillis(100)), simulation.untilNextChange());
        bench.pass(99);
        assertEquals("Busy", bench.leftState());
        bench.pass(1);
        assertEquals("Alarm", bench.leftState());
    }

    @Test
    void aPausedPanelTakesPressesAndStepsToItsTimer() {
        simulation.setRunning(false);
        bench.click("left", 5000);
        assertEquals("Busy", bench.leftState());
        simulation.step();
        assertEquals("Alarm", bench.leftState());
        assertEquals(Duration.ofSeconds(2), simulation.now());
        simulation.reset();
        assertEquals("Idle", bench.leftState());
        assertEquals(Duration.ZERO, simulation.now());
    }

    @Test
    void aKeyLooksPressedOnlyWhileItIsDown() {
        simulation.setDown("left", true);
        assertTrue(bench.left().down());
        simulation.setDown("left", false);
        assertFalse(bench.left().down());
    }

    @Test
    void fallsBehindRatherThanKeepingTheCallerWaiting() {
        AtomicLong nanos = new AtomicLong();
        Simulation fast = new Simulation(Bench.machine("""
                panel Fast on gpio
                switch a lcd36x24 starts Spin
                state Spin { loop every 1ms { text "A" text "B" } }
                """), () -> nanos.addAndGet(1_000_000));
        nanos.addAndGet(Duration.ofHours(1).toNanos());
        fast.catchUp();
        assertTrue(
                fast.now().toMillis() > 0 && fast.now().toMillis() < 100,
                fast.now().toString());
    }

    @Test
    void anEditKeepsTheStateAndTheTraceLinksFollowTheirLines() {
        bench.click("left", 0);
        Trace.Row fired = simulation.trace().rows().stream()
                .filter(row -> row.kind() == Trace.Kind.REACTION)
                .findFirst()
                .orElseThrow();
        assertEquals(
                7,
                fired.link().in(simulation.machine().behaviour()).orElseThrow().line());
        int rows = simulation.trace().rows().size();
        simulation.reload(Bench.machine("\n" + Bench.LAMP));
        simulation.reload(Bench.machine("\n\n" + Bench.LAMP));
        assertEquals("Busy", bench.leftState());
        assertEquals(
                9,
                fired.link().in(simulation.machine().behaviour()).orElseThrow().line());
        assertEquals(rows + 1, simulation.trace().rows().size());
    }

    @Test
    void aNewStartStateShowsAtOnceAndOtherEditsKeepTheRun() {
        bench.click("left", 1);
        simulation.follow(Bench.machine(Bench.LAMP.replace("Idle", "Resting")));
        assertEquals("Busy", bench.leftState());
        simulation.follow(
                Bench.machine(Bench.LAMP.replace("starts Idle", "starts Alarm").replace("Idle", "Resting")));
        assertEquals("Alarm", bench.leftState());
    }

    @Test
    void theTraceKeepsOnlyItsLatestRows() {
        for (int i = 0; i < Trace.LIMIT; i++) {
            bench.click("left", 1);
        }
        List<Trace.Row> rows = simulation.trace().rows();
        assertEquals(Trace.LIMIT, rows.size());
        assertEquals(Duration.ofMillis(Trace.LIMIT), rows.get(rows.size() - 1).time());
    }

    @Test
    void showsOnlyWhatAnOutsidePanelReports() {
        Bitmap face = Bitmap.blank(new Size(36, 24)).inverted();
        simulation.showOutside(
                "left",
                new Showing(
                        face,
                        Backlight.steady(new BacklightCode(0x33)),
                        simulation.machine().behaviour().stateNamed("Busy")));
        simulation.setDown("left", true);
        bench.pass(5000);
        assertEquals("Busy", bench.leftState());
        assertEquals(face, bench.left().face());
        assertEquals(Colour.GREEN.rgb(), bench.left().light());
        assertTrue(bench.left().down());
        assertEquals(Optional.empty(), simulation.values());
    }

    @Test
    void aWalkTakesALineOfExpectationsAtOnceAndStopsAtAFailure() {
        Simulation walked = new Bench(Bench.LAMP + """
                scenario "wrong" {
                  press left
                  expect left Busy, right Count
                  expect left Idle
                  press left
                }
                """).simulation;
        Walk walk = walked.walk(walked.machine().scenarios().get(0), Optional.empty());
        walk.step();
        assertEquals("Busy", walked.keys().get(0).state().orElseThrow().name());
        walk.step();
        assertEquals(Optional.empty(), walk.failure());
        walk.step();
        assertEquals("left in Busy", walk.failure().orElseThrow().shown());
        assertEquals(Optional.empty(), walk.next());
    }

    @Test
    void aWalkGivesUpOnAWaitThatWouldFreezeTheWindow() {
        Simulation walked = new Bench("""
                panel Fast on gpio
                switch a lcd36x24 starts Spin
                state Spin { loop every 1ms { text "A" text "B" } }
                scenario "long" { wait 900h }
                """).simulation;
        Walk walk = walked.walk(walked.machine().scenarios().get(0), Optional.empty());
        walk.step();
        assertTrue(walk.isTooLong());
    }
}
