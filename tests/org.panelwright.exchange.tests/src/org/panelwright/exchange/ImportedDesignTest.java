package org.panelwright.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwright.exchange.disk.FileSet;
import org.panelwright.files.AtomicFile;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashFile;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.flash.SetupBlock;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;

/** What an imported design says, and how it gets onto the disk. */
class ImportedDesignTest {
    private static final String STILL = "0001 0001 00 00 0000 0000 0000 0000 FF FF";

    @TempDir
    Path folder;

    @Test
    void writesStatesWhereTheyAreExact() throws Exception {
        ImportResult result = Samples.importFlash(
                Samples.content(
                        "0000 0004 06 000000000000000000 12 34",
                        "0001 0001 00 00 0002 0000 0000 0000 C3 03",
                        "0002 0003 02 FF 0000 0000 0001 0004 FF FF",
                        "0003 0003 02 FF 0000 0000 0001 0004 33 33",
                        "0004 0004 04 FA 0000 0000 0000 0004 FF FF"),
                folder);
        assertEquals("""
                // Imported. Each 'at' keeps an original address; without it, the compiler places the state.
                panel Design on s0205
                contrast 6

                switch left starts State0001
                switch right starts State0004

                // Two bytes that the kit keeps for its owner.
                setup { customer 0x12, 0x34 }

                state State0001 at 0x0001 {
                  show image "design-images/0001.png"
                  backlight red blink off
                  on press -> State0002
                }

                state State0002 at 0x0002 {
                  loop every 510ms {
                    image "design-images/0002.png"
                    image "design-images/0003.png" backlight green
                  }
                  on end -> State0001, right -> State0004
                }

                state State0004 at 0x0004 {
                  show image "design-images/0004.png"
                  after 1s -> State0004
                }
                """, Files.readString(result.design()));
    }

    @Test
    void overlappingLoopsStayRawBesideAState() throws Exception {
        FlashImage content = Samples.content(
                "0001 0001 00 00 0006 0007 0000 0000 FF FF",
                "0006 000A 02 FF 0001 0000 0000 0000 FF FF",
                "0007 000A 01 80 0000 0000 0000 0000 FF FF",
                "0008 0008 00 00 0000 0000 0000 0000 FF FF");
        ImportResult result = Samples.importFlash(content, folder);
        assertEquals(content, Samples.compile(result.design()));
        assertEquals(List.of(1, 3), List.of(result.states(), result.blocks()));
        assertTrue(Files.readString(result.design())
                .contains("  end 0x000A\n  timers 2, 255 // 510ms\n  press State0001, 0\n"));
    }

    @Test
    void onlyTheStateThatCompilesDifferentlyFallsBack() throws Exception {
        // Two frames of one picture look like `after 200ms`, which the compiler would put in one address.
        FlashImage content = Samples.content(
                        "0001 0001 00 00 0002 0000 0000 0000 FF FF",
                        "0002 0003 01 64 0000 0000 0001 0000 FF FF",
                        "0003 0003 01 64 0000 0000 0001 0000 FF FF")
                .toBuilder()
                .image(new Address(3), PackedImage.of(Board.S0205, Samples.dot(Board.S0205, 2)))
                .setup(SetupBlock.of(Address.FIRST, 4, 0, 0))
                .build();
        ImportResult result = Samples.importFlash(content, folder);
        assertEquals(content, Samples.compile(result.design()));
        assertEquals(List.of(1, 2), List.of(result.states(), result.blocks()));
    }

    @Test
    void framesOfDifferentLengthsComeBackAsOneState() throws Exception {
        FlashImage kettle = Samples.compile(Samples.EXAMPLES.resolve("kettle/kettle.panel"));
        String text = Files.readString(Samples.importFlash(kettle, folder).design());
        assertTrue(text.contains("""
                  loop every 250ms times 8 {
                    image "design-images/0002.png"
                    image "design-images/0003.png" backlight yellow
                    image "design-images/0004.png" for 1s
                  }
                """), text);
    }

    @Test
    void aBlankKitIsADesignToo() throws Exception {
        assertTrue(Samples.compile(Samples.importFlash(FlashImage.blank(Board.S02G1), folder)
                        .design())
                .isBlank());
    }

    @Test
    void namesEachAddressThatCannotBeStated() throws Exception {
        FlashImage content = Samples.content("0001 0001 00 00 FFFF 0001 0000 0000 FF FF").toBuilder()
                .blockBytes(new Address(9), Samples.block(STILL))
                .build();
        ImportResult result = Samples.importFlash(content, folder);
        assertFalse(result.isExact());
        assertTrue(result.diagnostics().get(0).problem().contains("0x0009"));
        assertTrue(result.diagnostics().get(1).problem().contains("0x0001 names address 0xFFFF"));
        assertEquals(Samples.content("0001 0001 00 00 0000 0001 0000 0000 FF FF"), Samples.compile(result.design()));
        assertTrue(Files.readString(result.design()).contains("000100010000FFFF000100000000FFFF"));
    }

    @Test
    void anyFileNameGivesAUsableName() throws Exception {
        Path source = folder.resolve("in");
        Samples.bitmaps(
                source,
                Board.S0205,
                "01 state.bmp",
                "02 State.bmp",
                "03 {x}.bmp",
                "04 CON.bmp",
                "05 5 min.bmp",
                "06 ---.bmp",
                "07 red.BMP");
        ImportResult result = Importer.run(source, folder.resolve("my {panel}.panel"), ImportOptions.DEFAULT);
        assertEquals(
                List.of("State.png", "State2.png", "X.png", "CON_.png", "Picture5Min.png", "0006.png", "Red.png"),
                result.images().stream()
                        .map(image -> image.getFileName().toString())
                        .toList());
        assertEquals(7, result.states());
        assertEquals(result.content(), Samples.compile(result.design()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"design.panel", "design-images/0001.png"})
    void overwritesOnlyWhenTold(String name) throws Exception {
        Path source = folder.resolve("in.flash");
        Path design = folder.resolve("design.panel");
        FlashFile.write(source, Samples.content(STILL));
        AtomicFile.write(folder.resolve(name), "mine");
        AtomicFile.write(folder.resolve("design-images/other.png"), "also mine");
        Map<Path, Integer> before = Samples.snapshot(folder);

        Samples.refusal(
                ExchangeProblem.OUTPUT_EXISTS, "--force", () -> Importer.run(source, design, ImportOptions.DEFAULT));
        assertEquals(before, Samples.snapshot(folder));

        Importer.run(source, design, ImportOptions.DEFAULT.withOverwrite(true));
        assertEquals(Samples.content(STILL), Samples.compile(design));
        assertEquals("also mine", Files.readString(folder.resolve("design-images/other.png")));
    }

    @Test
    void aFailureHalfwayPutsEverythingBack() throws Exception {
        Files.writeString(folder.resolve("old.txt"), "old");
        Map<Path, Integer> before = Samples.snapshot(folder);
        FileSet files = new FileSet(folder);
        files.add("old.txt", new byte[1]);
        files.add("new/deep/file.txt", new byte[1]);
        files.add("x".repeat(300), new byte[1]);
        InputException failure = assertThrows(InputException.class, () -> files.write(true));
        assertTrue(failure.getMessage().contains("nothing has been changed"), failure.getMessage());
        assertEquals(before, Samples.snapshot(folder));
    }
}
