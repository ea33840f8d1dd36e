package org.panelwright.deploy.kit.protocol;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.panelwright.machine.hardware.Address;

/** Something that a kit says unasked. Switches are numbered 1 and 2. */
public sealed interface KitReport extends KitEvent {
    /** A report about one switch. */
    sealed interface OfSwitch extends KitReport {
        int switchNumber();
    }

    /** 11H: the kit has powered up or rebooted. */
    record Started() implements KitReport {
        @Override
        public String hex() {
            return "11";
        }
    }

    /** 81H or 82H. */
    record Pressed(int switchNumber) implements OfSwitch {
        @Override
        public String hex() {
            return "8" + switchNumber;
        }
    }

    /** C1H or C2H as in the manual, or else B1H or B2H. */
    record Released(int switchNumber, boolean asInManual) implements OfSwitch {
        @Override
        public String hex() {
            return (asInManual ? "C" : "B") + switchNumber;
        }
    }

    /** 83H or 84H. */
    record TimerEnded(int switchNumber) implements OfSwitch {
        @Override
        public String hex() {
            return "8" + (switchNumber + 2);
        }
    }

    /** FFH or FEH, then the address as two raw bytes or in ASCII hex. */
    record Shown(int switchNumber, Address address, boolean ascii) implements OfSwitch {
        @Override
        public String hex() {
            String digits = address.toString();
            byte[] bytes = ascii
                    ? digits.getBytes(StandardCharsets.US_ASCII)
                    : HexFormat.of().parseHex(digits);
            return (switchNumber == 1 ? "FF " : "FE ")
                    + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes);
        }
    }
}
