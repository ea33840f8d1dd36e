package org.panelwright.deploy.kit;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.panelwright.deploy.DeployResult;
import org.panelwright.deploy.kit.protocol.Identity;
import org.panelwright.deploy.kit.virtual.VirtualLink;
import org.panelwright.machine.hardware.Address;

/**
 * A flash that succeeded.
 *
 * @param addresses how many addresses the design uses
 * @param backup where the kit's earlier content was saved
 * @param fingerprint the spare address that holds the content's fingerprint
 * @param elapsed the time on the port
 */
public record FlashResult(
        String endpoint,
        Identity kit,
        Outcome outcome,
        int addresses,
        Optional<Path> backup,
        Optional<Address> fingerprint,
        Repairs repairs,
        Duration elapsed)
        implements DeployResult {
    /** How far the kit is known to hold the design. */
    public enum Outcome {
        /** It was written, read back and found equal. */
        VERIFIED,
        /** It was written and not read back. */
        UNVERIFIED,
        /** The fingerprint of an earlier verified flash matched, so nothing was written. */
        UNCHANGED
    }

    /** The trouble that was overcome: commands repeated, records written again, and erases beyond the first. */
    public record Repairs(int retries, int rewrites, int erases) {
        public static final Repairs NONE = new Repairs(0, 0, 0);
    }

    @Override
    public List<String> summary() {
        boolean virtual = endpoint.equals(VirtualLink.PORT);
        String where = virtual ? "the virtual " + kit.board() : "the " + kit.board() + " on " + endpoint;
        String size = count(addresses, "address", "addresses");
        String time =
                String.format(Locale.ROOT, "%.1f s", elapsed.toMillis() / 1000.0) + (virtual ? " of its time" : "");
        List<String> lines = new ArrayList<>();
        lines.add(
                switch (outcome) {
                    case VERIFIED -> "Flashed and verified " + size + " on " + where + " in " + time + ".";
                    case UNVERIFIED -> "Flashed " + size + " on " + where + " in " + time + ", without reading back.";
                    case UNCHANGED ->
                        "Nothing written: " + where + " already holds this design, verified when it was flashed."
                                + " --force writes it again.";
                });
        if (!repairs.equals(Repairs.NONE)) {
            lines.add("That took %s, %s and %s; check the cable if it happens often."
                    .formatted(
                            count(repairs.retries, "repeated command", "repeated commands"),
                            count(repairs.rewrites, "rewritten record", "rewritten records"),
                            count(repairs.erases, "extra erase", "extra erases")));
        }
        return lines;
    }

    static String count(int number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
