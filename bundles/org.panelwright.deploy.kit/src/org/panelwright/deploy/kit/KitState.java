package org.panelwright.deploy.kit;

import java.nio.file.Path;
import java.util.Optional;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.kit.link.KitException;

/** What a kit holds at a moment of flashing, for the message of a flash that ends there. */
enum KitState {
    UNTOUCHED("Nothing on the kit has been changed"),
    INCOMPLETE("The kit is stopped and its content is incomplete"),
    UNVERIFIED("The kit is stopped and its content is written but not verified"),
    FAULTY("The kit is stopped and its content is wrong"),
    PROBING("The kit holds the self-test's probe design"),
    COMPLETE("The kit holds everything, but may not have restarted");

    private final String sentence;

    KitState(String sentence) {
        this.sentence = sentence;
    }

    /** The same failure, saying also what state the kit is left in and where its earlier content is. */
    DeployException explain(DeployException failure, Optional<Path> backup) {
        String problem = failure.problem() + ". " + sentence;
        String remedy = failure.remedy()
                + backup.filter(file -> this != UNTOUCHED)
                        .map(file -> ". To get the earlier content back, flash " + file)
                        .orElse("");
        return failure instanceof KitException known
                ? new KitException(known.reason(), problem, remedy)
                : new DeployException.Cancelled(problem, remedy);
    }
}
