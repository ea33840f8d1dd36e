package org.panelwright.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.panelwright.compiler.Designs.KIT;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.panelwright.machine.Face;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.run.Interpreter;

/** The rules of the language's core, on the interpreter. */
class MeaningTest {
    @Test
    void endFiresAfterAllPassesAndTheLoopStartsAgainUnlessMoved() {
        Panel panel = new Panel(KIT + """
                state A { loop every 100ms times 2 { text "1" text "2" for 300ms } on end right -> C }
                state B {} state C { on press -> B }""");
        assertEquals("A | B", panel.after("799ms").states());
        assertEquals(1, panel.shown("left").frame());
        assertEquals("A | C", panel.after("1ms").states());
        assertEquals(0, panel.shown("left").frame());
        assertEquals("A | C", panel.press("right").after("800ms").states());
    }

    @Test
    void enteringTheCurrentStateRestartsItsTimerButMovingAnotherSwitchDoesNot() {
        Panel panel = new Panel(KIT
                + "state A { on press -> A after 1s -> C } state B { on press left -> A after 1s -> C } state C {}");
        assertEquals("A | C", panel.after("900ms").press("right").after("100ms").states());
        assertEquals("A | C", panel.after("800ms").press("left").after("999ms").states());
        assertEquals("C | C", panel.after("1ms").states());
    }

    @Test
    void theFirstSwitchGoesFirstInATie() {
        Panel panel =
                new Panel(KIT + "state A { after 1s right -> C } state B { after 1s left -> D } state C {} state D {}");
        assertEquals("A | C", panel.after("1s").states());
    }

    @Test
    void aFramesBacklightReplacesBothCodes() {
        Panel panel = new Panel(
                KIT
                        + "state B {} state A { loop every 1s { text \"1\" text \"2\" backlight yellow } backlight red blink off }");
        assertEquals(
                new Backlight(new BacklightCode(0xC3), new BacklightCode(0x03)),
                panel.shown("left").backlight());
        assertEquals(
                Backlight.steady(new BacklightCode(0xF3)),
                panel.after("1s").shown("left").backlight());
    }

    @Test
    void theFirstReactionWhoseGuardHoldsIsTakenAndAChangeReentersEverySwitch() {
        Panel panel = new Panel(KIT.replace("s0205", "gpio") + """
                var level 0..2 = 1
                state A { on press if level < 2 set level = level + 1 on press -> C }
                state B { after 1s -> C } state C {}""");
        assertEquals("A | B", panel.after("900ms").press("left").after("900ms").states());
        assertEquals("level = 2", panel.values());
        assertEquals("C | C", panel.press("left").after("100ms").states());
    }

    @Test
    void settingAVariableToItsOwnValueReentersNothing() {
        Panel panel = new Panel(KIT + "var f = true state A { on press set f = true } state B { after 1s -> A }");
        assertEquals("A | A", panel.after("900ms").press("left").after("100ms").states());
    }

    @Test
    void aTapAndAHoldDoDifferentThings() {
        Panel panel = new Panel("""
                panel T on gpio switch a starts A
                state A { on release -> Tap on hold 800ms -> Held }
                state Tap { on press -> A } state Held { on release -> Tap }""");
        Interpreter interpreter = panel.interpreter();
        interpreter.press(panel.id("a"));
        assertEquals("A", panel.after("799ms").states());
        assertEquals("Held", panel.after("1ms").states());
        interpreter.release(panel.id("a"));
        assertEquals("Held", panel.states());
        assertEquals("Tap", panel.press("a").states());
    }

    @Test
    void oneToggleServesFiveSwitches() {
        String switches = IntStream.range(0, 5)
                .mapToObj(i -> "var v%1$d switch k%1$d starts Toggle(\"K%1$d\", v%1$d, red)".formatted(i))
                .collect(Collectors.joining("\n"));
        Panel panel = new Panel("panel T on gpio\n" + switches + """

                state Toggle(label, flag, colour) { show text "{label}" "{flag?ON:OFF}" backlight colour on press set flag = not flag }""");
        Face before = panel.shown("k3").face();
        assertEquals(
                "v0 = false, v1 = true, v2 = false, v3 = true, v4 = false",
                panel.press("k1", "k3").values());
        assertNotEquals(before, panel.shown("k3").face());
        assertEquals(0xC3, panel.shown("k3").backlight().on().value());
    }

    @Test
    void aGuardOnAParameterEndsARecursion() {
        Panel panel = new Panel("""
                panel T on s0205 switch a starts Launch
                state Launch at 1 = Count(2)
                state Count(n) { show text "{n}" after 1s if n > 0 -> Count(n - 1) after 1s -> Launch }""");
        assertEquals("Count(0)", panel.after("2s").states());
        assertEquals("Launch", panel.after("1s").states());
    }

    @Test
    void aCharacterDisplayPadsItsLines() {
        Panel panel =
                new Panel("panel T on gpio display d char16x2 starts A state A { show text \"Hi\" align top-left }");
        assertEquals(
                List.of("Hi" + " ".repeat(14), " ".repeat(16)),
                ((Face.Characters) panel.shown("d").face()).lines());
    }

    @Test
    void aReloadKeepsTheStatesAndValuesThatStillExist() {
        String text = KIT
                + "var n 0..3 state A { on press set n = 2, -> C, right -> %1$s } state B {} state C {} state %1$s {}";
        Panel panel = new Panel(text.formatted("D")).press("left");
        panel.interpreter().reload(Designs.good(text.formatted("E")).machine().orElseThrow());
        assertEquals("C | B", panel.states());
        assertEquals("n = 2", panel.values());
    }
}
