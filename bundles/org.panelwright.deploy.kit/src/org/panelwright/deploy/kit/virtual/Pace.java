package org.panelwright.deploy.kit.virtual;

/** How fast a {@link VirtualKit}'s wire and flash are. Its timers are the same at either pace. */
public enum Pace {
    /** 11,520 bytes a second in, one byte at each 0.5 ms interrupt out. The manual gives an erase under a second. */
    REAL(86_806, 500_000, 500_000_000),
    /** Nothing takes any time. */
    INSTANT(0, 0, 0);

    final long inboundNanos;
    final long outboundNanos;
    final long eraseNanos;

    Pace(long inboundNanos, long outboundNanos, long eraseNanos) {
        this.inboundNanos = inboundNanos;
        this.outboundNanos = outboundNanos;
        this.eraseNanos = eraseNanos;
    }
}
