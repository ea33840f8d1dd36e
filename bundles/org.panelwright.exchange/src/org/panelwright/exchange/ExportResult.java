package org.panelwright.exchange;

import java.nio.file.Path;
import java.util.List;
import org.panelwright.exchange.content.Wording;
import org.panelwright.files.Diagnostic;
import org.panelwright.flash.FlashImage;

/**
 * What an export wrote.
 *
 * @param output the folder, or the {@code .c} file
 * @param diagnostics warnings and notes about the source, never errors
 */
public record ExportResult(
        ExportFormat format, Path output, List<Path> files, FlashImage content, List<Diagnostic> diagnostics) {

    /** A sentence for the user. */
    public String summary() {
        return "Exported %s for the %s as %s."
                .formatted(
                        Wording.count(content.usedAddresses().size(), "address", "addresses"),
                        content.board(),
                        format == ExportFormat.C
                                ? "C arrays"
                                : Wording.count(files.size() - 1, "bitmap", "bitmaps") + " and a workbook");
    }
}
