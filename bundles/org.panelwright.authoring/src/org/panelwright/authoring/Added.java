package org.panelwright.authoring;

import java.util.List;
import org.panelwright.files.Replacement;

/** Edits that add declarations, and the names that those were given, so that they can be selected afterwards. */
public record Added(List<Replacement> edits, List<String> names) {
    public String name() {
        return names.get(0);
    }
}
