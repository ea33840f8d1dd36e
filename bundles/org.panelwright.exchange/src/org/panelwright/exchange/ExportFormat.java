package org.panelwright.exchange;

import java.nio.file.Path;
import java.util.Set;
import org.panelwright.exchange.disk.FileNames;

/** What an export writes. */
public enum ExportFormat {
    /** A folder of BMP files and a workbook, for NKK's Engineering Kits Communicator. */
    COMMUNICATOR("-communicator"),
    /** A {@code .c} file of arrays and its header, for custom firmware. */
    C(".c");

    private final String suffix;

    ExportFormat(String suffix) {
        this.suffix = suffix;
    }

    /** The format that an output's name asks for. */
    public static ExportFormat suggestedBy(Path output) {
        return Set.of("c", "h").contains(FileNames.ending(output)) ? C : COMMUNICATOR;
    }

    /** The folder or file named after the source, beside it. */
    public Path defaultOutput(Path source) {
        return source.resolveSibling(FileNames.stem(source) + suffix);
    }
}
