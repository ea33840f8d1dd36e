package org.panelwright.deploy;

import java.util.Optional;

/**
 * How to deploy. A target ignores what does not apply to it.
 *
 * @param endpoint an {@link Endpoint#id()}; when empty, the target finds its hardware
 * @param verify whether to read everything back and compare
 * @param backup whether to save foreign content before it is overwritten
 * @param force whether to write even if the device already holds the design
 */
public record DeployOptions(Optional<String> endpoint, boolean verify, boolean backup, boolean force) {
    public static final DeployOptions DEFAULT = new DeployOptions(Optional.empty(), true, true, false);

    public DeployOptions withEndpoint(String id) {
        return new DeployOptions(Optional.of(id), verify, backup, force);
    }

    public DeployOptions withVerify(boolean value) {
        return new DeployOptions(endpoint, value, backup, force);
    }

    public DeployOptions withBackup(boolean value) {
        return new DeployOptions(endpoint, verify, value, force);
    }

    public DeployOptions withForce(boolean value) {
        return new DeployOptions(endpoint, verify, backup, value);
    }
}
