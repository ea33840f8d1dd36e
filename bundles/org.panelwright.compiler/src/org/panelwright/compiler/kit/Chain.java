package org.panelwright.compiler.kit;

import java.util.List;
import org.panelwright.machine.explore.Visit;

/** The runs of one state on one switch with one set of values, in the order shown. */
record Chain(Visit visit, List<Run> runs) {
    Run head() {
        return runs.get(0);
    }
}
