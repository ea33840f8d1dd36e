package org.panelwright.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.panelwright.cli.design.DesignCommands;
import org.panelwright.cli.editing.EditingCommands;
import org.panelwright.cli.exchange.ExchangeCommands;
import org.panelwright.cli.ide.IdeCommands;
import org.panelwright.cli.kit.KitCommands;
import org.panelwright.cli.live.LiveCommands;
import org.panelwright.dsl.PanelStandaloneSetup;
import org.panelwright.machine.Durations;
import picocli.CommandLine;

/** The {@code panelwright} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Guice would otherwise spend a good part of a short command generating classes and recording stack traces.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        if (Stream.of(args).anyMatch(argument -> argument.endsWith(".panel"))) {
            // Starting Xtext is the longest part of a short command, and can go on while the options are read.
            Thread language = new Thread(PanelStandaloneSetup::shared, "language start-up");
            language.setDaemon(true);
            language.start();
        }
        Console console = Console.ofProcess();
        int code;
        try {
            code = run(console, args);
        } finally {
            console.finish();
        }
        System.exit(code);
    }

    /** Runs one command and gives its exit code. */
    public static int run(Console console, String... args) {
        // Setting up a command is slow enough to notice, so when one is named the others are left out.
        List<Class<? extends Subcommand>> named = commands().stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(CommandLine.Command.class)
                                .name()
                                .equals(args[0]))
                .toList();
        try {
            return commandLine(console, named.isEmpty() ? commands() : named).execute(args);
        } finally {
            console.out().flush();
        }
    }

    static CommandLine commandLine(Console console, List<Class<? extends Subcommand>> commands) {
        CommandLine line = new CommandLine(new RootCommand(console));
        commands.forEach(line::addSubcommand);
        return line.addSubcommand(CommandLine.HelpCommand.class)
                .registerConverter(
                        Path.class, path -> console.directory().resolve(path).normalize())
                .registerConverter(Duration.class, Main::duration)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(console.out())
                .setErr(console.err())
                .setParameterExceptionHandler((mistake, given) -> Failures.usage(mistake, console));
    }

    static List<Class<? extends Subcommand>> commands() {
        return Stream.of(
                        IdeCommands.ALL,
                        DesignCommands.ALL,
                        EditingCommands.ALL,
                        KitCommands.ALL,
                        ExchangeCommands.ALL,
                        LiveCommands.ALL,
                        List.<Class<? extends Subcommand>>of(CompletionCommand.class))
                .flatMap(List::stream)
                .toList();
    }

    private static Duration duration(String text) {
        try {
            return Durations.parse(text);
        } catch (IllegalArgumentException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }
}
