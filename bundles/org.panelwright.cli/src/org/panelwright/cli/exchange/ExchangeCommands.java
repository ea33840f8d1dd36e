package org.panelwright.cli.exchange;

import java.util.List;
import org.panelwright.cli.Subcommand;

/** The commands that convert to and from other programs' files. */
public final class ExchangeCommands {
    public static final List<Class<? extends Subcommand>> ALL = List.of(ImportCommand.class, ExportCommand.class);

    private ExchangeCommands() {}
}
