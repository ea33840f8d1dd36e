package org.panelwright.cli.editing;

import java.util.List;
import org.panelwright.cli.Subcommand;

/** The commands that work on a design's text, or play it in a terminal. */
public final class EditingCommands {
    public static final List<Class<? extends Subcommand>> ALL =
            List.of(FormatCommand.class, SimulateCommand.class, LspCommand.class);

    private EditingCommands() {}
}
