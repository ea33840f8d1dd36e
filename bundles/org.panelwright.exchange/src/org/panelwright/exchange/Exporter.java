package org.panelwright.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.panelwright.exchange.communicator.FolderWriter;
import org.panelwright.exchange.content.KitRecords;
import org.panelwright.exchange.content.NamedContent;
import org.panelwright.exchange.disk.FileSet;
import org.panelwright.exchange.firmware.FirmwareArrays;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.flash.FlashImage;

/** Writes a kit's content for NKK's Communicator or for custom firmware. */
public final class Exporter {
    private Exporter() {}

    /**
     * @param output a folder for the Communicator; for C, the name of either file of the pair
     * @param overwrite replace files that are there, and clear away the bitmaps of an earlier export
     * @throws InputException with nothing written or changed
     */
    public static ExportResult run(ExportSource source, ExportFormat format, Path output, boolean overwrite)
            throws InputException {
        List<Diagnostic> diagnostics = new ArrayList<>();
        FlashImage image = KitRecords.writable(source.content(), source.file(), diagnostics);
        if (image.isBlank()) {
            throw new InputException(
                    ExchangeProblem.NO_CONTENT,
                    Place.wholeFile(source.file()),
                    "this is the content of a blank kit, so there is nothing to export",
                    "name another file");
        }
        NamedContent content = new NamedContent(image, source.names());
        Path target = output.toAbsolutePath();
        FileSet files = switch (format) {
            case COMMUNICATOR -> FolderWriter.files(content, target);
            case C -> FirmwareArrays.files(content, target);
        };
        files.requireSparing(source.inputs());
        files.write(overwrite);
        Path main = format == ExportFormat.C ? files.paths().get(0) : target;
        return new ExportResult(format, main, files.paths(), image, List.copyOf(diagnostics));
    }
}
