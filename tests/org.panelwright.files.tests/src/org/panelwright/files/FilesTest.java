package org.panelwright.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void textIsReadAndSavedAgainInItsOwnEncoding(String charset, boolean mark) throws InputException {
        String text = "panel €\r\n20°C\n";
        byte[] bytes = ((mark ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));
        TextFile read = TextFile.decode(folder, bytes);
        assertEquals(text, read.text());
        assertArrayEquals(bytes, read.encode(text));
    }

    @Test
    void textThatItsEncodingCannotHoldIsSavedAsUnicode() throws InputException {
        TextFile read = TextFile.decode(folder, new byte[] {'a', (byte) 0xB0});
        assertEquals("→", TextFile.decode(folder, read.encode("→")).text());
    }

    @Test
    void aFileThatIsOnlyPartlyUtf8IsRefusedAtItsLine() {
        byte[] mixed = {(byte) 0xE9, '\n', '2', (byte) 0xC2, (byte) 0xB0};
        assertEquals(
                2,
                assertThrows(InputException.class, () -> TextFile.decode(folder, mixed))
                        .diagnostics()
                        .get(0)
                        .place()
                        .line());
    }

    @Test
    void aBinaryFileIsRefused() {
        byte[] png = {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0, 0, 13};
        assertEquals(
                FileProblem.FILE_NOT_TEXT,
                assertThrows(InputException.class, () -> TextFile.decode(folder, png))
                        .diagnostics()
                        .get(0)
                        .code());
    }

    @Test
    void aReplacedFileKeepsItsLinkAndPermissionsAndLeavesNoDraft() throws IOException, InputException {
        Path real = Files.writeString(folder.resolve("real"), "old");
        Set<PosixFilePermission> permissions = PosixFilePermissions.fromString("rw-r-----");
        Files.setPosixFilePermissions(real, permissions);
        AtomicFile.write(Files.createSymbolicLink(folder.resolve("link"), real), "new");
        assertEquals("new", Files.readString(real));
        assertEquals(permissions, Files.getPosixFilePermissions(real));
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(2, left.count());
        }
    }

    @Test
    void aPathThatCannotBeWrittenIsNamed() throws IOException {
        Path below = Files.writeString(folder.resolve("file"), "kept").resolve("below");
        assertEquals(
                below,
                assertThrows(InputException.class, () -> AtomicFile.write(below, "x"))
                        .diagnostics()
                        .get(0)
                        .place()
                        .file());
    }

    @Test
    void onlyANearNameIsSuggested() {
        List<String> names = List.of("Idle", "Heating", "B");
        assertEquals(Optional.of("Heating"), Spelling.nearest("heatnig", names));
        assertEquals(Optional.empty(), Spelling.nearest("Ready", names));
        assertEquals(Optional.empty(), Spelling.nearest("A", names));
    }

    @Test
    void replacementsReferToTheOriginalAndMustNotOverlap() {
        assertEquals(
                "a+Xd!",
                Replacement.apply(
                        "abcd",
                        List.of(Replacement.insert(4, "!"), new Replacement(1, 2, "X"), Replacement.insert(1, "+"))));
        assertThrows(
                IllegalArgumentException.class,
                () -> Replacement.apply("abcd", List.of(new Replacement(0, 2, ""), new Replacement(1, 2, ""))));
    }
}
