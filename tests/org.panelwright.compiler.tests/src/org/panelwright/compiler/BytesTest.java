package org.panelwright.compiler;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.panelwright.compiler.Designs.KIT;
import static org.panelwright.compiler.Designs.assertContains;
import static org.panelwright.compiler.Designs.block;
import static org.panelwright.compiler.Designs.program;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwright.machine.hardware.Address;

/**
 * Expected blocks are worked out from the manual's table: address, end, Timer1, Timer2, press for switch 1 and 2, jump
 * for switch 1 and 2, ON code, OFF code.
 */
class BytesTest {
    @Test
    void aBareArrowGoesInTheFieldOfTheSwitchThatIsInTheState() {
        KitProgram program = program(KIT + """
                state A { show text "A" backlight red on press -> C }
                state B { show text "B" backlight blue blink off on press -> D, left -> C }
                state C { show text "C" backlight green }
                state D { show text "D" }""");
        assertEquals("0001 0001 00 00 0003 0000 0000 0000 C3 C3", block(program, 1));
        assertEquals("0002 0002 00 00 0003 0004 0000 0000 0F 03", block(program, 2));
        assertEquals("0003 0003 00 00 0000 0000 0000 0000 33 33", block(program, 3));
        assertEquals("0004 0004 00 00 0000 0000 0000 0000 FF FF", block(program, 4));
    }

    @Test
    void everyFrameOfALoopHasItsBlockAndTheLoopRestartsItselfWhenOnlyTheOtherJumps() {
        KitProgram program = program(KIT + """
                state A { loop every 510ms { text "1" text "2" backlight red text "3" } on end right -> B }
                state B {}""");
        assertEquals("0001 0003 02 FF 0000 0000 0001 0004 FF FF", block(program, 1));
        assertEquals("0002 0003 02 FF 0000 0000 0001 0004 C3 C3", block(program, 2));
        assertEquals("0003 0003 02 FF 0000 0000 0001 0004 FF FF", block(program, 3));
    }

    @Test
    void theSetupBlockHoldsTheSecondStartTheContrastAndTheCustomerBytes() {
        KitProgram program = program(
                KIT + "contrast 6 setup { customer 0x12, 0xAB } state A {} state B at 0x0123 { backlight red }");
        assertArrayEquals(
                HexFormat.of().parseHex("0000" + "0123" + "06" + "00".repeat(9) + "12AB"),
                program.image().setup().orElseThrow().toBytes());
    }

    @Test
    void cornerPixelsLandOnTheBitsThatTheManualNames() {
        String edge = "\"#" + ".".repeat(34) + "#\" ";
        KitProgram program = program(KIT + "state B {} state A { show pixels { " + edge
                + ("\"" + ".".repeat(36) + "\" ").repeat(22) + edge + "} }");
        byte[] expected = new byte[120];
        expected[0] = expected[115] = (byte) 0x80;
        expected[4] = expected[119] = 0x10;
        assertArrayEquals(
                expected, program.image().image(Address.FIRST).orElseThrow().toBytes());
    }

    @ParameterizedTest
    @CsvSource({
        "s0205, rgb, yellow, F3", "s0205, rgb, CYAN, 3F", "s0205, rgb, #C04090, CF", "s0205, bicolour, red, 33",
        "s0205, Bicolor, green, 0F", "s0205, IS15BAFP4CF, yellow, 3F", "s0205, bicolour, #2020FF, 03",
                "S02G1, lcd64x32, #AA5500, 93",
        "s02g1, rgb, magenta, CF"
    })
    void coloursAreEncodedForThePart(String board, String part, String colour, String code) {
        KitProgram program =
                program("panel T on %s switch a %s starts A state A { backlight %s }".formatted(board, part, colour));
        assertEquals("0001 0001 00 00 0000 0000 0000 0000 " + code + " " + code, block(program, 1));
    }

    @Test
    void aSwitchThatTheDesignLeavesOutIsDark() {
        KitProgram program = program("panel T on s0205 switch only starts A state A { show text \"A\" }");
        assertEquals("0002 0002 00 00 0000 0000 0000 0000 03 03", block(program, 2));
        assertEquals(
                Optional.of(new Address(2)),
                program.image().setup().orElseThrow().secondStart());
    }

    @Test
    void identicalStatesShareAnAddressEvenInACycle() {
        KitProgram program = program(KIT + """
                state A { show text "X" on press -> A2 }
                state A2 { show text "X" on press -> A }
                state B { show text "X" }""");
        assertEquals(2, program.map().used());
        assertEquals("0001 0001 00 00 0001 0000 0000 0000 FF FF", block(program, 1));
    }

    @Test
    void aPinnedLoopThatMeetsTheNextPinGoesOnElsewhere() {
        KitProgram program = program(KIT + """
                state A { on press -> L }
                state B at 0x11 {}
                state L at 0x10 { loop every 5ms { text "1" text "2" text "3" } }""");
        assertEquals("0010 0010 01 05 0000 0000 0002 0000 FF FF", block(program, 0x10));
        assertEquals("0002 0003 01 05 0000 0000 0010 0000 FF FF", block(program, 2));
    }

    @Test
    void aStartThatIsPinnedElsewhereIsAlsoAtTheFirstAddress() {
        KitProgram program = program(KIT + "state A at 0x40 { backlight red on press -> A } state B {}");
        assertEquals("0001 0001 00 00 0040 0000 0000 0000 C3 C3", block(program, 1));
        assertEquals("0040 0040 00 00 0040 0000 0000 0000 C3 C3", block(program, 0x40));
    }

    @Test
    void aPinnedStateIsKeptForHostsThoughNothingLeadsToIt() {
        Compilation compilation =
                Designs.good(KIT + "state A {} state B {} state Alarm at 0x7FF { backlight red after 1s -> A }");
        assertEquals(
                "07FF 07FF 04 FA 0000 0000 0001 0000 C3 C3",
                block(compilation.program().orElseThrow(), 0x7FF));
        assertEquals(List.of(), compilation.diagnostics());
    }

    @Test
    void rawBlocksAreWrittenAsStatedAndOverlappingLoopsRunAsInTheWorkedExample() {
        String text = """
                panel T on s0205 switch left starts A switch right starts 0x0007
                state A { on press -> Six }
                block Six at 6 { show text "6" end 0xA timers 0x02, 0xFF press A, 0 leds 0xC3, 0x01 }
                block at 7 { show text "7" end 0xA timers 0x01, 0x80 }
                block at 8 { show text "8" } block at 9 { show text "9" } block at 10 { show text "A" erased }""";
        KitProgram program = program(text);
        assertEquals("0006 000A 02 FF 0001 0000 0000 0000 C3 01", block(program, 6));
        assertEquals(Optional.empty(), program.image().block(new Address(10)));
        Panel panel = new Panel(text).press("left").after("512ms");
        assertEquals(1, panel.shown("left").frame());
        assertEquals(0, panel.shown("right").frame());
        assertEquals("A | 0x0007", panel.press("left").states());
    }

    @Test
    void theTickCorrectsTheTimerUnit() {
        assertEquals(
                "0001 0001 01 C8 0000 0000 0002 0000 FF FF",
                block(program(KIT + "setup { tick 0.5ms } state A { after 100ms -> B } state B {}"), 1));
    }

    @Test
    void exactlyFullFitsAndOneMoreSaysWhatTakesTheRoom() {
        String text = KIT
                + "state B {} state A { loop every 1s times 1023 { text \"1\" text \"2\" } on end -> %s } state C { backlight red }";
        assertEquals(2047, program(text.formatted("B")).map().used());
        assertContains(
                "needs 2048 addresses and the kit has 2047. The most go to A (2046), B (1), C (1)",
                Designs.error(text.formatted("C")));
    }

    @Test
    void aDesignThatIsTooLargeForExactDurationsGetsTheNearest() {
        KitProgram program = program(
                KIT + "state B {} state A { loop every 257ms times 1000 { text \"1\" text \"2\" } on end -> B }");
        assertEquals(2001, program.map().used());
        assertEquals(
                256, program.image().block(Address.FIRST).orElseThrow().timers().ticks());
    }

    @Test
    void theAddressMapNamesEveryStateSafely() {
        AddressMap map = program("""
                panel Küche on s0205 switch left starts Idle switch right starts Key("*/ x")
                state Idle at 1 {} state Key(label) { show text "{label}" }""").map();
        assertContains("#define KUCHE_IDLE 0x0001\n#define KUCHE_KEY_X 0x0002\n", map.toCHeader());
        JsonObject second = JsonParser.parseString(map.toJson())
                .getAsJsonObject()
                .getAsJsonArray("states")
                .get(1)
                .getAsJsonObject();
        assertEquals("Key(\"*/ x\")", second.get("state").getAsString());
        assertEquals(2, second.get("address").getAsInt());
    }
}
