package org.panelwright.deploy;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The OSGi half of {@link DeployTargets}, apart so that a plain class path needs no framework. */
final class BundleLoaders {
    private static final String SERVICES = "META-INF/services/" + DeployTarget.class.getName();

    /** Looked for once: the editor asks at every keystroke, and bundles are installed only between runs. */
    static final List<ClassLoader> OFFERING_TARGETS = find();

    private BundleLoaders() {}

    private static List<ClassLoader> find() {
        Bundle own = FrameworkUtil.getBundle(BundleLoaders.class);
        try {
            // Only a started bundle can see the others.
            own.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
            throw new IllegalStateException("cannot start " + own.getSymbolicName(), e);
        }
        return Arrays.stream(own.getBundleContext().getBundles())
                .filter(bundle -> bundle.getEntry(SERVICES) != null)
                .map(bundle -> bundle.adapt(BundleWiring.class))
                .filter(Objects::nonNull)
                .map(BundleWiring::getClassLoader)
                .filter(Objects::nonNull)
                .toList();
    }
}
