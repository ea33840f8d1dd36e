package org.panelwright.ui.inspector.session;

import java.util.List;
import org.panelwright.authoring.Refusal;
import org.panelwright.files.Replacement;

/** Turns a control's value into edits of the text that the control was last filled from. */
@FunctionalInterface
public interface Gesture {
    List<Replacement> edits(String value) throws Refusal;
}
