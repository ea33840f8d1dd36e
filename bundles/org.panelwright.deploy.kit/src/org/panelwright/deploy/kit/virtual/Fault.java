package org.panelwright.deploy.kit.virtual;

import java.util.Locale;

/** Something that can go wrong by chance in a {@link VirtualKit} or on its wire. */
public enum Fault {
    /** A byte vanishes, in either direction. The rate is per byte. */
    LOST_BYTE,
    /** One bit of a byte flips, in either direction. The rate is per byte. */
    FLIPPED_BIT,
    /** A report whose address looks like a reply comes before a byte of a reply. The rate is per byte. */
    CHATTER,
    /** A sound command is answered with 6EH and not carried out. */
    REFUSAL,
    /** The reply to a command comes up to a second late. */
    STALL,
    /** The kit restarts instead of carrying out a command. */
    RESTART,
    /** A write leaves a byte unprogrammed, which another write can mend. */
    WEAK_WRITE,
    /** A write clears a bit too many, which only an erase can mend. */
    EXTRA_BIT;

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
