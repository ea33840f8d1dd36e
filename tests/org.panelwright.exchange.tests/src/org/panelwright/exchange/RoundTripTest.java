package org.panelwright.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.DeployOptions;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.Backup;
import org.panelwright.deploy.kit.FlashResult;
import org.panelwright.deploy.kit.Flasher;
import org.panelwright.deploy.kit.virtual.Reading;
import org.panelwright.deploy.kit.virtual.VirtualKit;
import org.panelwright.deploy.kit.virtual.VirtualLink;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;

/** Backup, import and flash give a kit its original bytes; so do export and import. */
class RoundTripTest {
    /** {@code -Dpanelwright.seeds=N} makes a longer campaign. */
    private static final int SEEDS = Integer.getInteger("panelwright.seeds", 12);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"S0205", "S02G1"})
    void rawContentComesBackThroughTheKit(Board board) throws Exception {
        int states = 0;
        int blocks = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            // Only a full backup finds stray records. It is slow even in virtual time, so only some seeds take one.
            FlashImage original = new RandomContent(seed, board).raw();
            FlashImage saved = seed % 12 == 0
                    ? backup(VirtualKit.holding(original, Reading.DEFAULT), Backup.Extent.ALL)
                    : original;
            ImportResult result = Samples.importFlash(saved, folder.resolve("raw" + seed));
            assertTrue(result.isExact());
            assertHolds(original, flash(Samples.compile(result.design())), "seed " + seed);
            states += result.states();
            blocks += result.blocks();
        }
        assertTrue(states > SEEDS / 2 && blocks > SEEDS, states + " states, " + blocks + " blocks");
    }

    @ParameterizedTest
    @EnumSource(names = {"S0205", "S02G1"})
    void compiledDesignsComeBackAsStates(Board board) throws Exception {
        int states = 0;
        int blocks = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            String text = new RandomContent(seed, board).design();
            FlashImage original = new DesignCompiler()
                    .compile(folder.resolve("p.panel"), text)
                    .requireProgram()
                    .image();
            VirtualKit kit = flash(original).kit();
            FlashImage saved = backup(kit, Backup.Extent.QUICK);

            ImportResult result = Samples.importFlash(saved, folder.resolve("design" + seed));
            assertHolds(original, flash(Samples.compile(result.design())), text);
            states += result.states();
            blocks += result.blocks();
        }
        assertTrue(states > 10 * blocks, states + " states, " + blocks + " blocks");
    }

    @ParameterizedTest
    @EnumSource(names = {"S0205", "S02G1"})
    void anExportImportsToTheSameBytes(Board board) throws Exception {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            FlashImage original = new RandomContent(seed, board).raw();
            Path exported = folder.resolve("export" + seed);
            Exporter.run(
                    new ExportSource(folder, original, Map.of(), Set.of()), ExportFormat.COMMUNICATOR, exported, false);
            ImportResult result = Importer.run(exported, folder.resolve(seed + ".panel"), ImportOptions.DEFAULT);
            assertEquals(original, Samples.compile(result.design()), "seed " + seed);
            assertEquals(List.of(), result.diagnostics());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"kettle", "coffee", "studio"})
    void examplesComeBackFromTheirExports(String name) throws Exception {
        ExportSource source = ExportSource.read(Samples.EXAMPLES.resolve(name).resolve(name + ".panel"));
        Exporter.run(source, ExportFormat.COMMUNICATOR, folder.resolve(name), false);
        ImportResult result = Importer.run(folder.resolve(name), folder.resolve("back.panel"), ImportOptions.DEFAULT);
        assertEquals(source.content(), Samples.compile(result.design()));
        assertEquals(0, result.blocks());
    }

    @Test
    void theFingerprintRecordIsLeftOut() throws Exception {
        FlashImage original = Samples.content("0001 0001 00 00 0000 0000 0000 0000 FF FF");
        FlashImage marked = flash(original).kit().content();
        assertNotEquals(original, marked);
        ImportResult result = Samples.importFlash(marked, folder);
        assertEquals(original, Samples.compile(result.design()));
        assertEquals(List.of("left-out"), Samples.codes(result.diagnostics()));
        assertTrue(result.isExact());
    }

    private record Flashed(VirtualKit kit, Optional<Address> fingerprint) {}

    private Flashed flash(FlashImage content) throws DeployException, InputException {
        VirtualKit kit = VirtualKit.holding(FlashImage.blank(content.board()), Reading.DEFAULT);
        FlashResult result = Flasher.flash(new VirtualLink(kit), content, DeployOptions.DEFAULT, folder, Progress.NONE);
        return new Flashed(kit, result.fingerprint());
    }

    private static FlashImage backup(VirtualKit kit, Backup.Extent extent) throws DeployException {
        return Backup.take(new VirtualLink(kit), extent, Progress.NONE).content();
    }

    private static void assertHolds(FlashImage original, Flashed flashed, String context) {
        FlashImage.Builder held = flashed.kit().content().toBuilder();
        flashed.fingerprint().ifPresent(spare -> held.image(spare, PackedImage.erased(original.board())));
        assertEquals(original, held.build(), context);
    }
}
