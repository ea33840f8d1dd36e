package org.panelwright.authoring;

/** An edit that cannot be made. The message says why and what to do instead, fit to be shown as it is. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    public Refusal(String problem, String remedy) {
        super(problem + "; " + remedy);
    }

    /** @param message of the form "problem; remedy" */
    public Refusal(String message) {
        super(message);
    }
}
