package org.panelwright.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panelwright.compiler.Designs.assertContains;

import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class MenuTest {
    private static final String BODY = """
            var lamp = false var level 1..3 = 2 var mode {eco, fast}
            state Run { on press -> Main } state Asleep { on press -> Main }
            menu Main %s {
              item "LIGHT" {
                item "LAMP" toggle lamp
                item "LEVEL" if lamp adjust level
              }
              item "MODE" choose mode
              item "GO" a -> Run
              item "NAP" -> Asleep
              timeout 30s -> Asleep
            }""";
    private static final String TWO =
            "panel T on s0205 switch a starts Main switch b\n" + BODY.formatted("browse a select b");
    private static final String THREE = "panel T on gpio switch a starts Main switch b switch c\n" + BODY.formatted("");

    @Test
    void browsingWrapsAround() {
        assertEquals(
                "Main/LIGHT | Main/LIGHT (select)",
                new Panel(TWO).press("a", "a", "a", "a").states());
    }

    @Test
    void aSubmenuHidesWhatIsNotOfferedAndEndsWithBack() {
        Panel panel = new Panel(TWO).press("b", "a");
        assertEquals("Main/LIGHT (back)", panel.shown("a").state().name());
        assertEquals(
                "Main/LIGHT/LEVEL",
                panel.press("a", "b", "a").shown("a").state().name());
        assertEquals("Main/LIGHT", panel.press("a", "b").shown("a").state().name());
    }

    @Test
    void settingsStepWrapAndSurviveTheTimeout() {
        Panel panel = new Panel(TWO).press("b", "b", "a", "b", "b", "a", "b", "a", "b");
        assertEquals("lamp = true, level = 1, mode = fast", panel.values());
        assertEquals(
                "Main/MODE",
                panel.after("29s")
                        .press("b", "b")
                        .after("29s")
                        .shown("a")
                        .state()
                        .name());
        assertEquals("Asleep | Asleep", panel.after("1s").states());
        assertEquals("lamp = true, level = 1, mode = fast", panel.press("b").values());
    }

    @Test
    void manySwitchesGetPages() {
        Panel panel = new Panel(THREE);
        assertEquals("Main/LIGHT | Main/MODE | Main (more on page 1)", panel.states());
        assertEquals(
                "Main/GO | Main/NAP | Main (more on page 2)", panel.press("c").states());
        assertEquals(
                "Main/LIGHT/LAMP | Main/LIGHT/LEVEL (hidden) | Main/LIGHT (back on page 1)",
                panel.press("c", "a").states());
        assertEquals("lamp = true, level = 3, mode = eco", panel.press("a", "b").values());
        assertEquals(
                "Main/LIGHT | Main/MODE | Main (more on page 1)",
                panel.press("c").states());
    }

    @Test
    void threeLevelsOf25ItemsWithTwoTogglesAndALevelFitTheSmallKitInUnder60Lines() {
        StringBuilder text =
                new StringBuilder("panel T on s0205\nswitch a starts Main\nswitch b\nvar x\nvar y\nvar level 0..5\n");
        text.append("state Busy { after 2s -> Main }\nmenu Main browse a select b {\n");
        Iterator<String> settings =
                List.of("toggle x", "toggle y", "adjust level").iterator();
        int items = 0;
        for (int top = 0; top < 3; top++) {
            text.append("item \"T%d\" {%nitem \"S%d\" {%n".formatted(items++, items++));
            for (int leaf = 0; leaf < 6; leaf++) {
                text.append("item \"L%d\" %s%n".formatted(items++, leaf == 0 ? settings.next() : "-> Busy"))
                        .append(leaf == 3 || leaf == 5 ? "}\n" : "");
            }
        }
        text.append("item \"L%d\" -> Busy%ntimeout 30s -> Main%n}".formatted(items++));
        assertEquals(25, items);
        assertTrue(text.toString().lines().count() < 60);
        assertEquals(
                "x = true, y = false, level = 0",
                new Panel(text.toString()).press("b", "b", "b").after("30s").values());
        assertTrue(Designs.program(text.toString()).map().used() <= (25 + 6) * 2 * 24 + 24);
    }

    @Test
    void anItemThatIsNeverOfferedIsReported() {
        assertEquals(List.of("7 unreachable-item"), Designs.codes(TWO.replace("toggle lamp", "set lamp = false")));
    }

    @Test
    void aBindingMustSuitItsVariable() {
        assertContains("write 'adjust level'", Designs.error(TWO.replace("adjust level", "toggle level")));
    }
}
