package org.panelwright.exchange;

import java.nio.file.Path;
import java.util.List;
import org.panelwright.exchange.content.Wording;
import org.panelwright.files.Diagnostic;
import org.panelwright.flash.FlashImage;

/**
 * What an import wrote.
 *
 * @param content what the design compiles to
 * @param blocks how many addresses are written as raw blocks
 * @param diagnostics warnings and notes about the source, never errors
 */
public record ImportResult(
        Path design, List<Path> images, FlashImage content, int states, int blocks, List<Diagnostic> diagnostics) {

    /** Whether the design compiles to the source's own bytes. If not, a diagnostic names each address that differs. */
    public boolean isExact() {
        return diagnostics.stream().noneMatch(each -> each.code() == ExchangeProblem.NOT_EXACT);
    }

    /** A sentence for the user. */
    public String summary() {
        return "Imported %s for the %s as %s and %s, with %s."
                .formatted(
                        Wording.count(content.usedAddresses().size(), "address", "addresses"),
                        content.board(),
                        Wording.count(states, "state", "states"),
                        Wording.count(blocks, "raw block", "raw blocks"),
                        Wording.count(images.size(), "image file", "image files"));
    }
}
