package org.panelwright.deploy;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.panelwright.files.Diagnostic;
import org.panelwright.machine.Machine;
import org.panelwright.machine.hardware.Board;

/** Finds the installed {@link DeployTarget}s, on a plain class path and under OSGi alike. */
public final class DeployTargets {
    private DeployTargets() {}

    /** In order of name. */
    public static List<DeployTarget> all() {
        Map<String, DeployTarget> byClass = new HashMap<>();
        for (ClassLoader loader : loaders()) {
            for (DeployTarget target : ServiceLoader.load(DeployTarget.class, loader)) {
                byClass.putIfAbsent(target.getClass().getName(), target);
            }
        }
        return byClass.values().stream()
                .sorted(Comparator.comparing(DeployTarget::name))
                .toList();
    }

    public static List<DeployTarget> serving(Board board) {
        return all().stream().filter(target -> target.serves(board)).toList();
    }

    /** What the targets that serve a machine's board find wrong with it. */
    public static List<Diagnostic> check(Machine machine) {
        return serving(machine.board()).stream()
                .flatMap(target -> target.check(machine).stream())
                .toList();
    }

    private static List<ClassLoader> loaders() {
        ClassLoader own = DeployTargets.class.getClassLoader();
        return isBundleLoader(own) ? BundleLoaders.OFFERING_TARGETS : List.of(own);
    }

    private static boolean isBundleLoader(ClassLoader loader) {
        try {
            return Class.forName("org.osgi.framework.BundleReference").isInstance(loader);
        } catch (ClassNotFoundException noFramework) {
            return false;
        }
    }
}
