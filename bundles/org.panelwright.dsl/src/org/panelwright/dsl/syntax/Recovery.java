package org.panelwright.dsl.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.panelwright.files.Diagnostic;

/** What was wrong with a file's syntax. It stays attached to the resource that was loaded from what remained. */
public final class Recovery extends AdapterImpl {
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Set<String> lostNames = new HashSet<>();
    private boolean lostText;

    /** The record for a resource; an empty one when it was loaded some other way. */
    public static Recovery of(Resource resource) {
        return resource.eAdapters().stream()
                .filter(Recovery.class::isInstance)
                .map(Recovery.class::cast)
                .findFirst()
                .orElseGet(Recovery::new);
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Whether anything was left out, so that nothing can be said to be missing. */
    public boolean lostText() {
        return lostText;
    }

    /** Whether a declaration that was left out may have had this name. */
    public boolean lost(String name) {
        return lostNames.contains(name);
    }

    void leaveOut(Diagnostic reason, Set<String> names) {
        diagnostics.add(reason);
        lostNames.addAll(names);
        lostText = true;
    }
}
