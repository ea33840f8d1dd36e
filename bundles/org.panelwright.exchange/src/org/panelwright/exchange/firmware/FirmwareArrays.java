package org.panelwright.exchange.firmware;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.panelwright.exchange.ExportFormat;
import org.panelwright.exchange.content.NamedContent;
import org.panelwright.exchange.content.Wording;
import org.panelwright.exchange.disk.FileNames;
import org.panelwright.exchange.disk.FileSet;
import org.panelwright.files.FileProblem;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.flash.BlockBytes;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;
import org.panelwright.pixels.Size;

/** Writes content as C99 arrays, in the byte order of the kit's flash. Each distinct image is stored once. */
public final class FirmwareArrays {
    private static final HexFormat BYTES =
            HexFormat.ofDelimiter(", ").withPrefix("0x").withUpperCase();
    private static final String HEADER = """
            /* The content of an %1$s, exported by Panelwright. Erased flash reads as 0xFF. */
            #ifndef %2$s_CONTENT_H
            #define %2$s_CONTENT_H

            #include <stdint.h>

            #ifdef __cplusplus
            extern "C" {
            #endif

            #define %2$s_WIDTH %4$s
            #define %2$s_HEIGHT %5$s
            #define %2$s_IMAGE_BYTES %6$s
            #define %2$s_IMAGE_COUNT %7$s
            #define %2$s_ENTRY_COUNT %8$s

            /* Addresses in a block have their high byte first. A block is valid if it begins with its own address. */
            typedef struct {
                uint16_t address;
                uint16_t image; /* an index into %3$s_images */
                uint8_t block[16]; /* address, end, Timer1, Timer2, press 1 and 2, jump 1 and 2, LED on and off */
            } %3$s_entry;

            /* %9$s A set bit is ink. */
            extern const uint8_t %3$s_images[%2$s_IMAGE_COUNT][%2$s_IMAGE_BYTES];

            /* In order of address. An address that is not listed is erased. */
            extern const %3$s_entry %3$s_entries[%2$s_ENTRY_COUNT];

            /* 0000, the start of switch 2, the contrast or brightness, 9 reserved bytes, 2 customer bytes. */
            extern const uint8_t %3$s_setup[16];

            #ifdef __cplusplus
            }
            #endif

            #endif
            """;

    private final NamedContent content;
    private final FlashImage flash;
    private final String prefix;
    private final List<Address> addresses;

    /** The first address of each distinct image. */
    private final Map<PackedImage, Address> images = new LinkedHashMap<>();

    private FirmwareArrays(NamedContent content, String stem) {
        this.content = content;
        flash = content.image();
        String word =
                stem.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_").replaceAll("^_|_$", "");
        prefix = word.matches("[a-z].*") ? word : "panel" + word;
        // C has no empty arrays.
        addresses = flash.usedAddresses().isEmpty() ? List.of(Address.FIRST) : flash.usedAddresses();
        addresses.forEach(address -> images.putIfAbsent(flash.shownImage(address), address));
    }

    /** The {@code .c} file, then its header. */
    public static FileSet files(NamedContent content, Path output) throws InputException {
        String stem =
                ExportFormat.suggestedBy(output) == ExportFormat.C ? FileNames.stem(output) : FileNames.name(output);
        if (Files.isDirectory(output) || !stem.matches("[^\"\\\\?\\p{C}]+")) {
            throw new InputException(
                    FileProblem.FILE_UNWRITABLE,
                    Place.wholeFile(output),
                    Files.isDirectory(output) ? "this is a folder" : "an #include line cannot hold this name",
                    "name a file such as panel.c");
        }
        FirmwareArrays arrays = new FirmwareArrays(content, stem);
        FileSet files = new FileSet(output.getParent());
        files.add(stem + ".c", arrays.source(stem + ".h").getBytes(StandardCharsets.UTF_8));
        files.add(stem + ".h", arrays.header().getBytes(StandardCharsets.UTF_8));
        return files;
    }

    private String header() {
        Board board = flash.board();
        Size size = PackedImage.size(board);
        String layout = board == Board.S0205
                ? "Pixel (x, y) is bit 7 - x % 8 of byte 5 * y + x / 8."
                : "Pixel (x, y) is bit x % 8 of byte 8 * y + 7 - x / 8.";
        return HEADER.formatted(
                board,
                prefix.toUpperCase(Locale.ROOT),
                prefix,
                size.width(),
                size.height(),
                PackedImage.byteCount(board),
                images.size(),
                addresses.size(),
                layout);
    }

    private String source(String header) {
        String macro = prefix.toUpperCase(Locale.ROOT);
        int rowBytes = PackedImage.byteCount(flash.board())
                / PackedImage.size(flash.board()).height();
        Map<PackedImage, Integer> indices = new HashMap<>();
        StringBuilder text = new StringBuilder("/* Exported by Panelwright. */\n#include \"" + header + "\"\n\n");
        text.append("const uint8_t %s_images[%2$s_IMAGE_COUNT][%2$s_IMAGE_BYTES] = {\n".formatted(prefix, macro));
        images.forEach((image, address) -> {
            text.append("    /* image " + indices.size() + " */" + remark(address) + "\n    {\n");
            indices.put(image, indices.size());
            byte[] bytes = image.toBytes();
            for (int from = 0; from < bytes.length; from += rowBytes) {
                text.append("        ")
                        .append(BYTES.formatHex(bytes, from, from + rowBytes))
                        .append(",\n");
            }
            text.append("    },\n");
        });
        text.append("};\n\nconst %1$s_entry %1$s_entries[%2$s_ENTRY_COUNT] = {\n".formatted(prefix, macro));
        for (Address address : addresses) {
            text.append("    {0x%s, %s, {%s}},%s\n"
                    .formatted(address, indices.get(flash.shownImage(address)), block(address), remark(address)));
        }
        return text + "};\n\nconst uint8_t %s_setup[16] = {%s};\n".formatted(prefix, block(Address.NONE));
    }

    private String block(Address address) {
        return BYTES.formatHex(
                flash.blockBytes(address).orElse(BlockBytes.ERASED).toBytes());
    }

    /** A name can neither close its comment, open another, nor form a trigraph. */
    private String remark(Address address) {
        return content.name(address)
                .map(name -> " /* " + Wording.line(name).replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ")
                        + " */")
                .orElse("");
    }
}
