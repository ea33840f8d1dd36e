package org.panelwright.exchange;

import java.util.Optional;

/**
 * How to import.
 *
 * @param overwrite replace a design and images that are already there
 * @param sheet the sheet to read, for a workbook with commands on several
 */
public record ImportOptions(boolean overwrite, Optional<String> sheet) {
    public static final ImportOptions DEFAULT = new ImportOptions(false, Optional.empty());

    public ImportOptions withOverwrite(boolean value) {
        return new ImportOptions(value, sheet);
    }

    public ImportOptions withSheet(String name) {
        return new ImportOptions(overwrite, Optional.of(name));
    }
}
