package org.panelwright.exchange.communicator;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelwright.exchange.ExchangeProblem;
import org.panelwright.exchange.content.KitRecords;
import org.panelwright.exchange.content.NamedContent;
import org.panelwright.exchange.content.Wording;
import org.panelwright.exchange.disk.FileNames;
import org.panelwright.exchange.disk.FileSet;
import org.panelwright.exchange.sheet.XlsxWriter;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.pixels.BitmapFiles;

/** Lays content out as the Communicator's folder: a bitmap for every address up to the last image, and a workbook. */
public final class FolderWriter {
    /** Ends the name of a bitmap that only keeps later ones at their addresses. It is all ink, as erased flash is. */
    static final String FILLER = "(unused)";

    private static final String WORKBOOK = "Attributes.xlsx";
    private static final Pattern OWN_BITMAP = Pattern.compile("\\d{4}( .*)?\\.bmp");
    private static final List<String> HEADINGS = List.of(
            "; Command",
            "Address",
            "End",
            "Timer1",
            "Timer2",
            "Press: SW1",
            "Press: SW2",
            "Jump: SW1",
            "Jump: SW2",
            "LED on",
            "LED off");

    private FolderWriter() {}

    public static FileSet files(NamedContent content, Path folder) throws InputException {
        FlashImage image = content.image();
        FileSet files = new FileSet(folder);
        int last = image.allImages().isEmpty() ? 0 : image.allImages().lastKey().value();
        for (int i = 1; i <= last; i++) {
            Address address = new Address(i);
            files.add(
                    bitmapName(content, address),
                    BitmapFiles.bmp(image.shownImage(address).toBitmap()));
        }
        files.add(WORKBOOK, XlsxWriter.write("Attributes", rows(content)));
        if (Files.isDirectory(folder)) {
            clearBitmaps(Folder.list(folder), files);
        }
        return files;
    }

    /** The number is decimal, so that the order is the same whether digits are compared as characters or as numbers. */
    private static String bitmapName(NamedContent content, Address address) {
        String name =
                content.name(address).map(text -> FileNames.safe(text, "")).orElse("");
        String filler = content.image().image(address).isEmpty() ? FILLER : "";
        return Stream.of(String.format(Locale.ROOT, "%04d", address.value()), name, filler)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" ", "", ".bmp"));
    }

    /** Any other bitmap in the folder would take an address. Only those of an earlier export may go. */
    private static void clearBitmaps(Folder folder, FileSet files) throws InputException {
        boolean exported = Files.exists(folder.path().resolve(WORKBOOK));
        Set<Path> replaced = Set.copyOf(files.paths());
        for (Path bitmap : folder.bitmaps()) {
            if (!replaced.contains(bitmap)
                    && !(exported && OWN_BITMAP.matcher(FileNames.name(bitmap)).matches())) {
                throw new InputException(
                        ExchangeProblem.OUTPUT_IN_THE_WAY,
                        Place.wholeFile(bitmap),
                        "the Communicator would load this bitmap with the exported ones, and shift their addresses",
                        "export to another folder");
            }
            files.remove(bitmap);
        }
    }

    private static List<List<String>> rows(NamedContent content) {
        FlashImage image = content.image();
        char code = Commands.switchCode(image.board());
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of(Commands.FIRST_HEADER),
                List.of(Commands.SECOND_HEADER),
                List.of("; For the " + image.board()
                        + ". Erase the kit, send this folder's bitmaps, then send this sheet."),
                List.of("; Cells are hex and must stay text. The number in a bitmap's name is its address in decimal."),
                List.of(),
                HEADINGS));
        image.allBlockBytes().forEach((address, block) -> {
            List<String> row = new ArrayList<>(List.of("" + Commands.BLOCK + code));
            int from = 0;
            for (int width : Commands.FIELD_WIDTHS) {
                row.add(block.toString().substring(from, from + width));
                from += width;
            }
            Optional<String> remark = address.isNone()
                    ? Optional.of("Setup: the start of switch 2, the level, reserved bytes, two customer bytes")
                    : content.name(address);
            remark.ifPresent(text -> row.add("; " + Wording.line(text)));
            rows.add(row);
        });
        image.allImages().forEach((address, packed) -> {
            if (!KitRecords.isPlain(packed)) {
                rows.add(List.of(
                        "" + Commands.IMAGE + code,
                        address.toString(),
                        packed.toString(),
                        "; This image has unused bits set, which a bitmap cannot hold"));
            }
        });
        return rows;
    }
}
