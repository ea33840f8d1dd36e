package org.panelwright.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.flash.BlockBytes;
import org.panelwright.flash.FlashFile;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.BitmapFiles;
import org.panelwright.pixels.Size;

/** Content and files for the tests. */
final class Samples {
    static final Path EXAMPLES = Path.of(System.getProperty("panelwright.root"), "examples");
    static final List<Board> KITS = List.of(Board.S0205, Board.S02G1);

    private Samples() {}

    static BlockBytes block(String digits) {
        return BlockBytes.of(HexFormat.of().parseHex(digits.replace(" ", "")));
    }

    /** Blocks written as the manual lists their fields. Each but the setup block gets a picture of its own. */
    static FlashImage content(String... blocks) {
        FlashImage.Builder content = FlashImage.builder(Board.S0205);
        for (String digits : blocks) {
            Address address = new Address(block(digits).wordAt(0));
            content.blockBytes(address, block(digits));
            if (!address.isNone()) {
                content.image(address, PackedImage.of(Board.S0205, dot(Board.S0205, address.value())));
            }
        }
        return content.build();
    }

    /** One pixel of ink, counted along the rows. */
    static Bitmap dot(Board board, int index) {
        Size size = PackedImage.size(board);
        return Bitmap.of(size, (x, y) -> y * size.width() + x == index);
    }

    static void bitmaps(Path folder, Board board, String... names) throws IOException {
        Files.createDirectories(folder);
        for (int i = 0; i < names.length; i++) {
            Files.write(folder.resolve(names[i]), BitmapFiles.bmp(dot(board, i + 1)));
        }
    }

    static FlashImage compile(Path design) throws InputException {
        return new DesignCompiler().compile(design).requireProgram().image();
    }

    static ImportResult importFlash(FlashImage content, Path folder) throws InputException {
        Path file = folder.resolve("backup.flash");
        FlashFile.write(file, content);
        return Importer.run(file, folder.resolve("design.panel"), ImportOptions.DEFAULT);
    }

    /** Every file and folder below, with a hash of its content. */
    static Map<Path, Integer> snapshot(Path folder) throws IOException {
        Map<Path, Integer> found = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.toList()) {
                found.put(path, Files.isRegularFile(path) ? Arrays.hashCode(Files.readAllBytes(path)) : 0);
            }
        }
        return found;
    }

    static List<String> codes(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(each -> each.code().id()).toList();
    }

    /** The first diagnostic of a refusal, which must have this code and say this. */
    static Diagnostic refusal(ExchangeProblem code, String words, Executable job) {
        Diagnostic first = assertThrows(InputException.class, job).diagnostics().get(0);
        assertEquals(code, first.code(), first.message());
        assertTrue(first.message().contains(words), first.message());
        return first;
    }
}
