package org.panelwright.exchange.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.panelwright.exchange.ExchangeProblem;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;

/** How much of one workbook may still be read. A full kit needs about a twentieth of each limit. */
final class Allowance {
    static final int FILE_MEBIBYTES = 8;
    private static final int UNPACKED_MEBIBYTES = 32;
    private static final int MOST_CELLS = 500_000;

    private final Path file;
    private int bytes = UNPACKED_MEBIBYTES << 20;
    private int cells = MOST_CELLS;

    Allowance(Path file) {
        this.file = file;
    }

    /** Counts what comes out, since the sizes that a zip file states can be false. */
    byte[] unpack(InputStream part) throws IOException, InputException {
        byte[] content = part.readNBytes(bytes + 1);
        bytes -= content.length;
        if (bytes < 0) {
            throw exceeded("unpacks to more than the limit of " + UNPACKED_MEBIBYTES + " MiB");
        }
        return content;
    }

    void takeCell() throws InputException {
        if (--cells < 0) {
            throw exceeded("has more than the limit of " + MOST_CELLS + " filled cells");
        }
    }

    private InputException exceeded(String how) {
        return new InputException(
                ExchangeProblem.PAST_LIMIT,
                Place.wholeFile(file),
                "the workbook " + how,
                "copy the commands into a workbook of their own");
    }
}
