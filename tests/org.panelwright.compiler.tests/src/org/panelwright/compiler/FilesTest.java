package org.panelwright.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panelwright.compiler.Designs.KIT;
import static org.panelwright.compiler.Designs.assertContains;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwright.files.AtomicFile;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.Frame;
import org.panelwright.machine.Looks;
import org.panelwright.machine.StateId;
import org.panelwright.machine.hardware.Address;
import org.panelwright.pixels.AnimatedGif;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.BitmapFiles;
import org.panelwright.pixels.Raster;
import org.panelwright.pixels.Rgb;
import org.panelwright.pixels.Size;

/** Designs together with the files around them. */
class FilesTest {
    private static final Bitmap CHECKS = Bitmap.of(new Size(36, 24), (x, y) -> (x * x + y) % 3 == 0);
    private static final String TEXT =
            KIT + "state A { show text \"20°C\" } // é\nstate B { show image \"my icons/new.png\" }\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void howADesignWasSavedMakesNoDifference(String charset, boolean mark) throws InputException {
        AtomicFile.write(folder.resolve("my icons/new.png"), BitmapFiles.png(CHECKS));
        FlashImage clean = compile(TEXT).requireProgram().image();
        assertEquals(CHECKS, clean.image(new Address(2)).orElseThrow().toBitmap());
        Path saved = folder.resolve("saved elsewhere #1.panel");
        AtomicFile.write(
                saved,
                ((mark ? "\uFEFF" : "") + TEXT.replace("\n", "\r\n").replace("s/n", "s\\n"))
                        .getBytes(Charset.forName(charset)));
        assertEquals(clean, new DesignCompiler().compile(saved).requireProgram().image());
    }

    @Test
    void aChangedImageIsReadAgain() throws InputException, IOException {
        Path image = folder.resolve("my icons/new.png");
        DesignCompiler compiler = new DesignCompiler();
        assertTrue(compiler.compile(folder.resolve("a.panel"), TEXT).inputs().contains(image));
        for (Bitmap bitmap : List.of(CHECKS, CHECKS.inverted())) {
            AtomicFile.write(image, BitmapFiles.bmp(bitmap));
            Files.setLastModifiedTime(image, FileTime.fromMillis(bitmap == CHECKS ? 1000 : 2000));
            assertEquals(
                    bitmap,
                    compiler.compile(folder.resolve("a.panel"), TEXT)
                            .requireProgram()
                            .image()
                            .image(new Address(2))
                            .orElseThrow()
                            .toBitmap());
        }
    }

    @Test
    void aCorruptOrMisspeltImageIsReportedAtItsLine() throws InputException {
        AtomicFile.write(folder.resolve("my icons/New.png"), "not a picture");
        assertContains(
                "did you mean 'New.png'?", compile(TEXT).diagnostics().get(0).message());
        Diagnostic corrupt =
                compile(TEXT.replace("new.png", "New.png")).diagnostics().get(0);
        assertEquals(3, corrupt.place().line());
        assertContains("New.png", corrupt.message());
    }

    @Test
    void anAnimatedGifFillsALoopWithItsOwnDelaysUnlessTheLoopHasOne() throws InputException {
        AnimatedGif gif = new AnimatedGif();
        for (int i = 1; i <= 2; i++) {
            Raster raster = new Raster(36, 24);
            raster.fill(Rgb.of(0xFFFFFF));
            raster.draw(i == 1 ? CHECKS : CHECKS.inverted(), 0, 0, Rgb.of(0), 1);
            gif.add(raster, Duration.ofMillis(200 * i));
        }
        AtomicFile.write(folder.resolve("a.gif"), gif.bytes());
        Looks looks = compile(
                        KIT + "state A { loop { image \"a.gif\" } } state B { loop every 1s { image \"a.gif\" } }")
                .requireMachine()
                .looks();
        List<Frame> own = looks.first(new StateId(0)).getValue().frames();
        assertEquals(
                List.of(CHECKS, CHECKS.inverted()),
                own.stream().map(frame -> frame.face().bitmap()).toList());
        assertEquals(
                List.of(200L, 400L),
                own.stream().map(frame -> frame.duration().toMillis()).toList());
        assertEquals(
                Duration.ofSeconds(2), looks.first(new StateId(1)).getValue().pass());
    }

    @Test
    void anImportedStateFindsItsImagesBesideItsOwnFile() throws InputException {
        AtomicFile.write(folder.resolve("lib/logo.png"), BitmapFiles.png(CHECKS));
        AtomicFile.write(
                folder.resolve("lib/common.panel"),
                "library Common picture Logo = image \"logo.png\" state B { show Logo } state Spare {}");
        Compilation compilation = compile(KIT + "import \"lib\\common.panel\" state A { show Logo invert }");
        assertEquals(List.of(), compilation.diagnostics());
        assertEquals(
                CHECKS.inverted(),
                compilation
                        .requireProgram()
                        .image()
                        .image(Address.FIRST)
                        .orElseThrow()
                        .toBitmap());
        assertFalse(
                new DesignCompiler().compile(folder.resolve("lib/common.panel")).hasErrors());
    }

    @Test
    void importsThatFormACycleAreAnError() throws InputException {
        AtomicFile.write(folder.resolve("b.panel"), "import \"a.panel\" state B {}");
        List<Diagnostic> found = compile(KIT + "import \"b.panel\" state A {}").diagnostics();
        assertEquals(1, found.size());
        assertContains("a.panel -> b.panel -> a.panel", found.get(0).message());
    }

    private Compilation compile(String text) {
        return new DesignCompiler().compile(folder.resolve("a.panel"), text);
    }
}
