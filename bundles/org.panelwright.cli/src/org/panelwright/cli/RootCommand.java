package org.panelwright.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.jar.Manifest;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The top of the help, and what every subcommand inherits. */
@Command(
        name = "panelwright",
        description =
                "Designs, simulates and flashes panels of NKK SmartDisplay switches. Without a command it opens the IDE.",
        mixinStandardHelpOptions = true,
        versionProvider = RootCommand.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:the design, a scenario or another input file is wrong",
            "2:usage",
            "3:the device or port failed",
            "130:interrupted"
        })
record RootCommand(Console console) {
    /** The bundle's version without its build time. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            URL location = Main.class.getProtectionDomain().getCodeSource().getLocation();
            try (URLClassLoader own = new URLClassLoader(new URL[] {location}, null);
                    InputStream manifest = own.getResourceAsStream("META-INF/MANIFEST.MF")) {
                String version = new Manifest(manifest).getMainAttributes().getValue("Bundle-Version");
                return new String[] {"Panelwright " + version.substring(0, version.lastIndexOf('.'))};
            }
        }
    }
}
