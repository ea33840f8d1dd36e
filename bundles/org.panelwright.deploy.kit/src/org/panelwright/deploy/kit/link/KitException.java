package org.panelwright.deploy.kit.link;

import org.panelwright.deploy.DeployException;

/** A kit or its port failed, for a reason that a caller can tell from the others. */
public final class KitException extends DeployException {
    private static final long serialVersionUID = 1L;

    /** What kind of failure it is. */
    public enum Reason {
        NO_KIT_FOUND,
        SEVERAL_KITS,
        NO_SUCH_PORT,
        NOT_A_SERIAL_PORT,
        PORT_BUSY,
        NO_PERMISSION,
        PORT_FAILED,
        NOT_A_KIT,
        WRONG_MODEL,
        UNPLUGGED,
        NO_ANSWER,
        REFUSED,
        BAD_FLASH,
        DIFFERENT_CONTENT
    }

    private final Reason reason;

    public KitException(Reason reason, String problem, String remedy) {
        super(problem, remedy);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
