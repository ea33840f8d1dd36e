package org.panelwright.cli.live;

import java.util.List;
import org.panelwright.cli.Subcommand;

/** The commands that drive directly wired modules. */
public final class LiveCommands {
    public static final List<Class<? extends Subcommand>> ALL = List.of(LiveCommand.class, ServeCommand.class);

    private LiveCommands() {}
}
