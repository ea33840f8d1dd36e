package org.panelwright.deploy;

/** Hears how a long job goes, and can ask it to stop. The job calls it on its own thread, often. */
public interface Progress {
    Progress NONE = new Progress() {};

    /** {@code stage} is a word or two such as "Writing". {@code total} is 0 when it is not known. */
    default void update(String stage, int done, int total) {}

    /** A sentence that the user should see even if the job fails later, such as where a backup went. */
    default void note(String message) {}

    /** Once this is true the job ends promptly with {@link DeployException.Cancelled}. */
    default boolean cancelled() {
        return false;
    }
}
