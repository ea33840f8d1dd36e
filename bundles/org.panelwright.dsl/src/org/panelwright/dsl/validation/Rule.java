package org.panelwright.dsl.validation;

import org.panelwright.dsl.ParsedDesign;

/** One check on a parsed design. */
interface Rule {
    void check(ParsedDesign parsed, Findings findings);
}
