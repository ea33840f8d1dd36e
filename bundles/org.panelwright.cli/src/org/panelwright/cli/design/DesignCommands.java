package org.panelwright.cli.design;

import java.util.List;
import org.panelwright.cli.Subcommand;

/** The commands that need only a design. */
public final class DesignCommands {
    public static final List<Class<? extends Subcommand>> ALL =
            List.of(CheckCommand.class, BuildCommand.class, DumpCommand.class, RenderCommand.class, TestCommand.class);

    private DesignCommands() {}
}
