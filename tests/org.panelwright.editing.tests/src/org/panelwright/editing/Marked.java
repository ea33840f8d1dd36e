package org.panelwright.editing;

import static org.junit.jupiter.api.Assertions.assertTrue;

/** A text with a | where the caret is. */
record Marked(String text, int caret) {
    static final String HEAD = "panel P on s0205\nswitch left starts Idle\nswitch right starts Idle\n";

    /** Uses every part of the grammar that a kit design can have. */
    static final String KIT = """
            // Heading
            panel Everything on s0205
            contrast 4

            switch left starts Main
            switch right bicolour starts Main

            var level -1..5 = 2
            var muted = false
            var size {S, M, L} = M

            picture Dot = pixels {
              ".#."
              "###"
            } align top-left

            menu Main browse left select right {
              backlight green
              item "SET" icon gear {
                item "LEVEL" adjust level
                item "MUTE" if level > 0 toggle muted
              }
              item "GO" left -> Key("A", muted), right -> Spin
              timeout 1.5s left -> Main
            }

            state Key(label, flag) {
              show stack { Dot text "{label}{flag?+:-}" }
              on press if not (level - 1 < -1) and size == S set level = level - 1,
                left -> Main, right -> Main
              on hold 1s set flag = not flag, left -> Main, right -> Main
            }

            state Spin at 0x0140 {
              loop every 250ms times 2 {
                text "{level}"                  // the value
                Dot invert for 1s backlight red /* and a dot */
              }
              on end -> Main, left -> Main
            }

            final state On  { show text "ON" backlight #00FF00 blink off }
            final state Off { show text "OFF" }
            state Other = Key("B", muted)

            block Raw at 0x0200 {
              show text "RAW"
              timers 2, 0xFF
              press 0x0000, Raw
            }

            setup { customer 1, 2 }

            scenario "goes" {
              press left times 2
              wait 2s
              expect left Main, level = 2
            }
            """;

    static final String WIRED = """
            panel Desk on gpio
            wiring {
              spi 0.1
              clock 1MHz
            }
            switch a lcd64x32 starts Cam grid 0, 1 { select 5 }
            display status char16x2 starts Cam
            state Cam {}
            """;

    static Marked of(String marked) {
        return new Marked(marked.replace("|", ""), marked.indexOf('|'));
    }

    /** The caret goes into the first occurrence of a piece of {@link #KIT}. */
    static Marked inKit(String piece) {
        int start = KIT.indexOf(piece.replace("|", ""));
        assertTrue(start >= 0, piece);
        return new Marked(KIT, start + piece.indexOf('|'));
    }
}
