package org.panelwright.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.panelwright.exchange.communicator.FolderReader;
import org.panelwright.exchange.content.KitRecords;
import org.panelwright.exchange.content.NamedContent;
import org.panelwright.exchange.design.Decompiler;
import org.panelwright.exchange.design.Draft;
import org.panelwright.exchange.disk.FileNames;
import org.panelwright.exchange.disk.FileSet;
import org.panelwright.exchange.sheet.Workbooks;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.FileProblem;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.flash.FlashFile;
import org.panelwright.flash.FlashImage;

/** Turns a {@code .flash} file, a Communicator folder or that folder's workbook into a design with image files. */
public final class Importer {
    private Importer() {}

    /** The design named after the source, beside it. */
    public static Path defaultOutput(Path source) {
        Path absolute = source.toAbsolutePath().normalize();
        String name = Files.isDirectory(absolute) ? FileNames.name(absolute) : FileNames.stem(absolute);
        return absolute.resolveSibling(FileNames.safe(name, "imported") + ".panel");
    }

    /**
     * Writes {@code design}, and its images into a folder beside it. It compiles the design, which can take seconds.
     *
     * @throws InputException with nothing written or changed
     */
    public static ImportResult run(Path source, Path design, ImportOptions options) throws InputException {
        if (!FileNames.ending(design).equals("panel")) {
            throw new InputException(
                    FileProblem.FILE_UNWRITABLE,
                    Place.wholeFile(design),
                    "a design's name ends in .panel",
                    "choose another name");
        }
        List<Diagnostic> diagnostics = new ArrayList<>();
        NamedContent read = read(source, options, diagnostics);
        FlashImage writable = KitRecords.writable(read.image(), source, diagnostics);
        FlashImage content = KitRecords.expressible(writable, source, diagnostics);
        Draft draft = Decompiler.decompile(new NamedContent(content, read.names()), writable, FileNames.stem(design));

        FileSet files = new FileSet(design.toAbsolutePath().getParent());
        draft.images().forEach(files::add);
        List<Path> images = files.paths();
        files.add(FileNames.name(design), draft.text().getBytes(StandardCharsets.UTF_8));
        files.write(options.overwrite());
        return new ImportResult(design, images, content, draft.states(), draft.blocks(), List.copyOf(diagnostics));
    }

    private static NamedContent read(Path source, ImportOptions options, List<Diagnostic> diagnostics)
            throws InputException {
        Place place = Place.wholeFile(source);
        if (!Files.exists(source)) {
            throw new InputException(
                    FileProblem.FILE_MISSING, place, "there is no such file or folder", "check the path");
        }
        if (Files.isDirectory(source) || Workbooks.isSpreadsheet(source)) {
            return FolderReader.read(source, options.sheet(), diagnostics);
        }
        if (FileNames.ending(source).equals("flash")) {
            return new NamedContent(FlashFile.read(source), Map.of());
        }
        throw new InputException(
                ExchangeProblem.UNKNOWN_SOURCE,
                place,
                "this kind of file cannot be imported",
                "name a .flash file, a folder of bitmaps, or the .xlsx or .csv workbook in such a folder");
    }
}
