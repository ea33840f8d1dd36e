package org.panelwright.deploy;

import java.util.List;

/** A deployment that succeeded. Each target has its own record with the details. */
public interface DeployResult {
    /** The {@link Endpoint#id()} that was used. */
    String endpoint();

    /** What was done, in sentences for the user. The first is the headline. */
    List<String> summary();
}
