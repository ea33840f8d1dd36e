package org.panelwright.cli.kit;

import java.util.List;
import org.panelwright.cli.Subcommand;

/** The commands that talk to a kit. */
public final class KitCommands {
    public static final List<Class<? extends Subcommand>> ALL = List.of(
            FlashCommand.class,
            VerifyCommand.class,
            BackupCommand.class,
            PortsCommand.class,
            MonitorCommand.class,
            SendCommand.class,
            SelfTestCommand.class,
            VirtualKitCommand.class);

    private KitCommands() {}
}
