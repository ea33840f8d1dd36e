package org.panelwright.exchange.communicator;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.panelwright.exchange.ExchangeProblem;
import org.panelwright.exchange.disk.FileNames;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.flash.PackedImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.ImageFile;
import org.panelwright.pixels.ImageOptions;
import org.panelwright.pixels.PictureException;
import org.panelwright.pixels.Size;

/** A folder's bitmaps, the first of them at address 0001. */
record Bitmaps(Board board, List<Bitmap> pictures) {
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Pattern HEX_PREFIX = Pattern.compile("(?i)(0x)?0[0-7][0-9a-f]{2}([^0-9].*)?");
    private static final int NUMBER_WIDTH = 20;
    private static final int HEADER_LENGTH = 30;

    /** @param stated the workbook's board; without one, the size that most bitmaps have decides */
    static Bitmaps read(Folder folder, Optional<Board> stated, List<Diagnostic> diagnostics) throws InputException {
        List<Path> files = folder.bitmaps();
        if (files.size() > Address.COUNT) {
            throw new InputException(
                    ExchangeProblem.PAST_LIMIT,
                    Place.wholeFile(folder.path()),
                    "the folder has " + files.size() + " bitmaps, and a kit holds " + Address.COUNT,
                    "remove some of them");
        }
        List<Diagnostic> errors = new ArrayList<>();
        Map<Path, Size> sizes = new LinkedHashMap<>();
        List<Bitmap> pictures = new ArrayList<>();
        for (Path file : files) {
            try {
                ImageFile image = ImageFile.read(file);
                sizes.put(file, image.size());
                if (Commands.KITS.stream().map(PackedImage::size).anyMatch(image.size()::equals)) {
                    pictures.add(image.toBitmap(0, image.size(), ImageOptions.DEFAULT));
                }
            } catch (PictureException e) {
                errors.add(Diagnostic.error(e.code(), Place.wholeFile(file), e.problem(), e.remedy()));
            }
        }
        Board board = stated.orElseGet(() -> Collections.max(
                Commands.KITS,
                Comparator.comparingInt(kit -> Collections.frequency(sizes.values(), PackedImage.size(kit)))));
        sizes.forEach((file, size) -> {
            if (!size.equals(PackedImage.size(board))) {
                errors.add(Diagnostic.error(
                        ExchangeProblem.WRONG_SIZE,
                        Place.wholeFile(file),
                        "this bitmap is " + size + ", and the " + board + " shows " + PackedImage.size(board),
                        "resize it, or move it out of the folder, which lowers the address of every later bitmap"));
            }
        });
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        warnOfOrder(files, diagnostics);
        warnOfColour(files, diagnostics);
        return new Bitmaps(board, pictures);
    }

    /** A file manager shows 2 before 10, and plain name order has them the other way round. */
    private static void warnOfOrder(List<Path> files, List<Diagnostic> diagnostics) {
        if (files.stream()
                .allMatch(file -> HEX_PREFIX.matcher(FileNames.stem(file)).matches())) {
            return;
        }
        for (int i = 1; i < files.size(); i++) {
            if (byValue(files.get(i - 1)).compareTo(byValue(files.get(i))) > 0) {
                diagnostics.add(Diagnostic.warning(
                        ExchangeProblem.NAME_ORDER,
                        Place.wholeFile(files.get(i)),
                        "names are compared character by character, so this bitmap comes after "
                                + Folder.quote(files.subList(i - 1, i)) + " and gets address " + new Address(i + 1),
                        "if that is not meant, give the numbers leading zeros"));
                return;
            }
        }
    }

    private static String byValue(Path file) {
        return NUMBER.matcher(FileNames.name(file).toUpperCase(Locale.ROOT))
                .replaceAll(number ->
                        "0".repeat(Math.max(0, NUMBER_WIDTH - number.group().length())) + number.group());
    }

    private static void warnOfColour(List<Path> files, List<Diagnostic> diagnostics) {
        List<Path> coloured = files.stream().filter(file -> !isOneBit(file)).toList();
        if (!coloured.isEmpty()) {
            diagnostics.add(Diagnostic.warning(
                    ExchangeProblem.NOT_MONOCHROME,
                    Place.wholeFile(coloured.get(0)),
                    "what is darker than middle grey becomes ink in the files that are not 1-bit BMPs: "
                            + Folder.quote(coloured),
                    "check those pictures, or save them as monochrome bitmaps"));
        }
    }

    /** The bit count is at offset 28, or at 24 after the 12-byte header of OS/2. */
    private static boolean isOneBit(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] header = Arrays.copyOf(stream.readNBytes(HEADER_LENGTH), HEADER_LENGTH);
            return header[0] == 'B' && header[header[14] == 12 ? 24 : 28] == 1;
        } catch (IOException gone) {
            return false;
        }
    }
}
