package org.panelwright.pixels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BadImageTest extends ImageCase {
    private static final List<String> FORMATS = List.of("png", "bmp", "gif", "jpeg");

    @Test
    void aMissingFileSuggestsItsNeighbour() throws IOException {
        Files.createFile(folder.resolve("steam.png"));
        assertEquals(
                "image 'Steam.pgn' does not exist; did you mean 'steam.png'?",
                assertThrows(PictureException.class, () -> ImageFile.read(folder.resolve("Steam.pgn")))
                        .getMessage());
        assertEquals(
                PictureProblem.IMAGE_UNREADABLE,
                assertThrows(PictureException.class, () -> ImageFile.read(folder))
                        .code());
    }

    @Test
    void namesWhatAFileIsInstead() {
        Map.of(
                        "",
                        "is empty",
                        "RIFF....WEBPVP8 ",
                        "is a WebP",
                        "<html></html>",
                        "is not a BMP",
                        "<svg>\n<g>",
                        "at line 2")
                .forEach((content, problem) -> assertTrue(
                        refusal(content.getBytes(StandardCharsets.UTF_8))
                                .problem()
                                .contains(problem),
                        problem));
    }

    @Test
    void aFileCutShortIsNeverDrawn() throws IOException {
        for (String format : FORMATS) {
            byte[] whole = encoded(PATTERN, BufferedImage.TYPE_BYTE_GRAY, format);
            for (int length = 8; length < whole.length - 8; length += 7) {
                assertEquals(
                        "image 'my picture.png' is cut short",
                        refusal(Arrays.copyOf(whole, length)).problem(),
                        format + length);
            }
        }
    }

    @Test
    void aFlippedBitInAPngIsNoticed() throws IOException {
        byte[] png = encoded(PATTERN, BufferedImage.TYPE_BYTE_BINARY, "png");
        png[png.length / 2] ^= 1;
        assertTrue(refusal(png).problem().contains("checksum"));
    }

    @Test
    void limitsHoldBeforeDecoding() throws IOException {
        byte[] png = encoded(PATTERN, BufferedImage.TYPE_BYTE_BINARY, "png");
        ByteBuffer.wrap(png).putInt(16, 9000).putInt(20, 9000);
        byte[] bmp = encoded(PATTERN, BufferedImage.TYPE_BYTE_BINARY, "bmp");
        bmp[20] = 1;
        String frame = "2C0000000001000100000202440100";
        for (byte[] file : List.of(
                png,
                bmp,
                new byte[(32 << 20) + 1],
                HexFormat.of().parseHex("47494638396101000100000000" + frame.repeat(4097) + "3B"),
                HexFormat.of().parseHex("47494638396100100010000000" + frame.repeat(20) + "3B"),
                svg("<g>".repeat(200) + "</g>".repeat(200)))) {
            assertEquals(PictureProblem.IMAGE_TOO_LARGE, refusal(file).code());
        }
    }

    @Test
    void anSvgUsesNothingOutsideItself() {
        for (byte[] file : List.of(
                svg("<image href='other.png'/>"),
                svg("<use xmlns:x='http://www.w3.org/1999/xlink' x:href='other.svg#a'/>"),
                svg("<text>Hi</text>"),
                svg("<g id='a'><use href='#a'/></g>"),
                "<!DOCTYPE svg [<!ENTITY e SYSTEM 'other.txt'>]><svg>&e;</svg>".getBytes(StandardCharsets.UTF_8))) {
            assertEquals(PictureProblem.IMAGE_UNSUPPORTED, refusal(file).code());
        }
    }

    @Test
    void survivesDamage() throws IOException {
        List<byte[]> files = new ArrayList<>(List.of(svg("<path d='M2 2h20v9z' stroke='#000' stroke-width='2'/>")));
        for (String format : FORMATS) {
            files.add(encoded(
                    PATTERN,
                    format.equals("jpeg") ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_BYTE_BINARY,
                    format));
        }
        for (byte[] file : files) {
            Damage.survives(
                    file,
                    folder.resolve("damaged"),
                    path -> ImageFile.read(path).toBitmap(0, KEY, ImageOptions.DEFAULT));
        }
    }
}
