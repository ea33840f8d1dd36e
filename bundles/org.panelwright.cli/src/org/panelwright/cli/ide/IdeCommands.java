package org.panelwright.cli.ide;

import java.util.List;
import org.panelwright.cli.Subcommand;

/** The command that opens the workbench. */
public final class IdeCommands {
    public static final List<Class<? extends Subcommand>> ALL = List.of(IdeCommand.class);

    private IdeCommands() {}
}
