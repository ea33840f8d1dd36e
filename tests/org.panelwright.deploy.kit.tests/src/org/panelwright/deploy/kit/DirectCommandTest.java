package org.panelwright.deploy.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.deploy.kit.protocol.KitEvent;
import org.panelwright.deploy.kit.virtual.Reading;
import org.panelwright.deploy.kit.virtual.VirtualKit;
import org.panelwright.deploy.kit.virtual.VirtualLink;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;

class DirectCommandTest {
    private static final DesignNames STATES =
            new DesignNames(List.of("left"), List.of(new DesignNames.Placement(1, "Idle", List.of(new Address(0x40)))));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "show Idle 0x7ff | S0205 | 2D 30 30 34 30 30 37 46 46",
                "backlight red blink off 0x33 | S0205 | 2C 43 33 30 33 33 33 33 33",
                "backlight #550000 blue | S02G1 | 2C 34 33 34 33 30 46 30 46",
                "Contrast 7 | S0205 | 27 4F 30 37",
                "brightness 0 | S02G1 | 27 4E 30 30",
                "reboot | S0205 | 24",
                "raw 26H, 0x52 5801 | S0205 | 26 52 58 01"
            })
    void wordsBecomeTheManualsBytes(String line, Board board, String bytes) throws Exception {
        assertEquals(bytes, DirectCommand.parse(line, STATES).on(board).toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ",",
                "shwo 1 2",
                "show 1",
                "show 0 1",
                "show 1 800",
                "show Busy 1",
                "backlight red",
                "backlight red blink",
                "backlight red red red",
                "backlight pink red",
                "contrast 8",
                "contrast -1",
                "reboot now",
                "raw",
                "raw 2",
                "raw GG"
            })
    void wrongWordsAreRefused(String line) {
        assertThrows(DirectCommand.Malformed.class, () -> DirectCommand.parse(line, STATES));
    }

    @Test
    void theListenerHearsBothDirectionsButNotTheHandshake() throws Exception {
        VirtualKit kit = VirtualKit.holding(FlashImage.blank(Board.S0205), Reading.DEFAULT);
        List<String> heard = new ArrayList<>();
        KitEvent.Listener listener = (time, event) -> {
            if (event instanceof KitEvent.Sent || event instanceof KitEvent.Replied) {
                heard.add(event.hex());
            }
        };
        for (String line : List.of("contrast 6", "ping")) {
            DirectCommand.parse(line, STATES).send(new VirtualLink(kit), listener, Progress.NONE);
        }
        assertEquals(List.of("27 4F 30 36", "61 79", "01", "61"), heard);
        for (String line : List.of("raw 22", "raw 99")) {
            DirectCommand command = DirectCommand.parse(line, STATES);
            assertThrows(KitException.class, () -> command.send(new VirtualLink(kit), listener, Progress.NONE));
        }
        assertEquals(List.of("22", "61 6E", "99"), heard.subList(4, heard.size()));
        assertEquals(6, kit.level());
    }
}
