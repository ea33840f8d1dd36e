package org.panelwright.deploy;

/** The device or its port failed. The command line exits with 3, or with 130 for {@link Cancelled}. */
public class DeployException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final String remedy;

    public DeployException(String problem, String remedy) {
        super(problem + "; " + remedy);
        this.problem = problem;
        this.remedy = remedy;
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }

    /** The user asked to stop. The problem says what state the device is left in. */
    public static final class Cancelled extends DeployException {
        private static final long serialVersionUID = 1L;

        public Cancelled(String problem, String remedy) {
            super(problem, remedy);
        }
    }
}
