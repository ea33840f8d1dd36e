package org.panelwright.exchange.communicator;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.panelwright.exchange.ExchangeProblem;
import org.panelwright.exchange.communicator.Downloads.Stored;
import org.panelwright.exchange.content.NamedContent;
import org.panelwright.exchange.design.DesignText;
import org.panelwright.exchange.disk.FileNames;
import org.panelwright.exchange.sheet.Workbooks;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.files.Severity;
import org.panelwright.flash.AttributeBlock;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.flash.SetupBlock;
import org.panelwright.flash.Targets;
import org.panelwright.flash.Timers;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.machine.hardware.Lamp;
import org.panelwright.pixels.Bitmap;

/** Works out what a kit holds once the Communicator has sent it a folder's bitmaps and workbook. */
public final class FolderReader {
    private static final Set<String> OTHER_PICTURES = Set.of("png", "gif", "jpg", "jpeg", "svg");

    private FolderReader() {}

    /** @param source the folder, or the workbook in it */
    public static NamedContent read(Path source, Optional<String> sheet, List<Diagnostic> diagnostics)
            throws InputException {
        boolean isFolder = Files.isDirectory(source);
        Folder folder = Folder.list(isFolder ? source : source.toAbsolutePath().getParent());
        Optional<Path> workbook = isFolder ? workbook(folder, diagnostics) : Optional.of(source);
        Downloads downloads = workbook.isPresent()
                ? CommandSheet.read(SheetChoice.choose(workbook.get(), sheet, diagnostics), diagnostics)
                : Downloads.NONE;
        if (workbook.isPresent()
                && downloads.board().isEmpty()
                && folder.bitmaps().isEmpty()) {
            throw new InputException(
                    ExchangeProblem.NO_CONTENT,
                    Place.wholeFile(workbook.get()),
                    SheetChoice.NO_COMMANDS,
                    SheetChoice.ADD_COMMANDS);
        }
        checkPictures(folder, downloads, diagnostics);
        Bitmaps bitmaps = Bitmaps.read(folder, downloads.board(), diagnostics);

        FlashImage.Builder content = FlashImage.builder(bitmaps.board());
        Map<Address, String> names = new HashMap<>();
        List<Path> files = folder.bitmaps();
        for (int i = 0; i < files.size(); i++) {
            Address address = new Address(i + 1);
            Bitmap picture = bitmaps.pictures().get(i);
            String name = FileNames.stem(files.get(i));
            if (!name.endsWith(FolderWriter.FILLER)
                    || !picture.equals(Bitmap.blank(picture.size()).inverted())) {
                requireAgreement(Optional.ofNullable(downloads.images().get(address)), picture, files.get(i));
                content.image(address, PackedImage.of(bitmaps.board(), picture));
            }
            names.put(address, name.replace(FolderWriter.FILLER, ""));
        }
        downloads.images().forEach((address, image) -> content.image(address, image.value()));
        downloads.blocks().forEach((address, block) -> content.blockBytes(address, block.value()));
        if (workbook.isEmpty()) {
            slideShow(content, files.size());
            diagnostics.add(new Diagnostic(
                    Severity.NOTE,
                    ExchangeProblem.NO_WORKBOOK,
                    Place.wholeFile(source),
                    "there is no workbook, so each bitmap becomes a state and a press shows the next",
                    "change the arrows in the design as you need"));
        }
        return new NamedContent(content.build(), names);
    }

    private static Optional<Path> workbook(Folder folder, List<Diagnostic> diagnostics) throws InputException {
        List<Path> readable = folder.matching(Workbooks::isWorkbook);
        List<Path> foreign = folder.matching(Workbooks::isForeign);
        Place place = Place.wholeFile(folder.path());
        if (readable.size() > 1) {
            throw new InputException(
                    ExchangeProblem.SEVERAL_WORKBOOKS,
                    place,
                    "the folder has several workbooks: " + Folder.quote(readable),
                    "import the one that you mean instead of the folder");
        }
        if (readable.isEmpty()) {
            // Reading a foreign one gives the message that names its format.
            return Stream.concat(foreign.stream(), folder.matching(FolderReader::isCommandText).stream())
                    .findFirst();
        }
        if (!foreign.isEmpty()) {
            diagnostics.add(new Diagnostic(
                    Severity.NOTE,
                    ExchangeProblem.LEFT_OUT,
                    place,
                    "the workbook is " + Folder.quote(readable) + ", and " + Folder.quote(foreign) + " is not read",
                    "if that is the newer one, save it as .xlsx"));
        }
        return Optional.of(readable.get(0));
    }

    private static boolean isCommandText(Path file) {
        try {
            return FileNames.ending(file).equals("txt")
                    && SheetChoice.choose(file, Optional.empty(), new ArrayList<>())
                            .name()
                            .isEmpty();
        } catch (InputException justNotes) {
            return false;
        }
    }

    private static void checkPictures(Folder folder, Downloads downloads, List<Diagnostic> diagnostics)
            throws InputException {
        Place place = Place.wholeFile(folder.path());
        List<Path> others = folder.matching(file -> OTHER_PICTURES.contains(FileNames.ending(file)));
        if (folder.bitmaps().isEmpty() && downloads.board().isEmpty()) {
            throw new InputException(
                    ExchangeProblem.NO_CONTENT,
                    place,
                    "the folder has no .bmp files and no workbook",
                    others.isEmpty()
                            ? "name the folder that holds them; folders inside it are not searched"
                            : "save the pictures as BMP, or show them in a design with 'image'");
        }
        if (folder.bitmaps().isEmpty() && downloads.images().isEmpty()) {
            diagnostics.add(Diagnostic.warning(
                    ExchangeProblem.NO_BITMAPS,
                    place,
                    "the folder has no .bmp files, so the blocks have no pictures",
                    "put the workbook in the folder of its bitmaps"));
        }
        if (!others.isEmpty()) {
            diagnostics.add(Diagnostic.warning(
                    ExchangeProblem.LEFT_OUT,
                    place,
                    "only .bmp files get an address, not " + Folder.quote(others),
                    "save as BMP any picture that belongs in the kit"));
        }
    }

    private static void requireAgreement(Optional<Stored<PackedImage>> row, Bitmap picture, Path file)
            throws InputException {
        if (row.isPresent() && !row.get().value().toBitmap().equals(picture)) {
            throw new InputException(
                    ExchangeProblem.ADDRESS_TWICE,
                    row.get().place(),
                    "this row writes another picture to the address of " + Folder.quote(List.of(file)),
                    "remove the row to use the bitmap");
        }
    }

    private static void slideShow(FlashImage.Builder content, int count) {
        Backlight white = Backlight.steady(Lamp.RGB.nearest(Colour.WHITE.rgb()));
        content.setup(SetupBlock.of(Address.FIRST, DesignText.USUAL_LEVEL, 0, 0));
        for (int i = 1; i <= count; i++) {
            Address address = new Address(i);
            Address next = new Address(i % count + 1);
            content.block(
                    new AttributeBlock(address, address, Timers.STOPPED, new Targets(next, next), Targets.NONE, white));
        }
    }
}
