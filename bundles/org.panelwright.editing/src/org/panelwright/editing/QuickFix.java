package org.panelwright.editing;

import java.util.List;
import org.panelwright.files.Replacement;

/** Edits that mend a diagnostic, in the text that it was found in. */
public record QuickFix(String title, List<Replacement> edits) {}
