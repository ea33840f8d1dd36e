package org.panelwright.authoring;

import java.util.List;
import org.panelwright.dsl.Places;
import org.panelwright.editing.LanguageServices;
import org.panelwright.editing.Renaming;
import org.panelwright.files.InputException;
import org.panelwright.files.Replacement;
import org.panelwright.model.Named;

/** Renames a state, menu, switch, picture or variable, with all references to it and the gaps that show it. */
public final class NameEdits {
    private NameEdits() {}

    public static List<Replacement> rename(Draft draft, Named named, String name) throws Refusal {
        new Editor(draft, named);
        Renaming renaming;
        try {
            renaming = new LanguageServices()
                    .rename(draft.file(), draft.text(), Places.ofName(named).offset(), Phrases.name(name));
        } catch (InputException e) {
            throw new Refusal(e.getMessage());
        }
        for (Renaming.FileEdits each : renaming.files()) {
            if (!each.file().equals(draft.file())) {
                throw new Refusal(
                        each.file().getFileName() + " uses this name too",
                        "rename it in the text, which changes every file");
            }
        }
        return renaming.files().stream().flatMap(each -> each.edits().stream()).toList();
    }
}
