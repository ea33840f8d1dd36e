package org.panelwright.cli.design;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.Inputs;
import org.panelwright.cli.Subcommand;
import org.panelwright.compiler.Compilation;
import org.panelwright.diagram.DiagramPicture;
import org.panelwright.dsl.DesignReader;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.files.AtomicFile;
import org.panelwright.files.InputException;
import org.panelwright.files.Spelling;
import org.panelwright.machine.Machine;
import org.panelwright.machine.scenario.Scenario;
import org.panelwright.machine.scenario.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "render",
        description =
                "Draw a design: a contact sheet of all states (.png), a run (.gif), or its behaviour diagram (.svg, or .png with --diagram).")
final class RenderCommand extends Subcommand {
    private static final int LARGEST_SCALE = 12;
    private static final int USUAL_SCALE = 4;
    private static final int DIAGRAM_SCALE = 2;

    @Parameters(paramLabel = "FILE", description = "A .panel file.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The picture to write. Its ending chooses the format.")
    Path output;

    @Option(
            names = "--scale",
            paramLabel = "N",
            description = "Screen pixels for each LCD pixel (default: " + USUAL_SCALE
                    + "), or for each point of a diagram (default: " + DIAGRAM_SCALE + ").")
    Integer chosenScale;

    @Option(
            names = "--diagram",
            description =
                    "Draw the behaviour diagram, with the cards where the designer has them. An .svg is always one.")
    boolean diagram;

    @Option(
            names = "--theme",
            paramLabel = "THEME",
            description = "The diagram's colours: light (the default) or dark.")
    String theme;

    @Option(
            names = "--scenario",
            paramLabel = "TITLE",
            description = "The scenario that a GIF plays; by default the first, if there is one.")
    String scenario;

    @Option(
            names = "--for",
            paramLabel = "DURATION",
            description = "Let a GIF run this long with nothing pressed, instead of a scenario.")
    Duration length;

    @Override
    protected ExitCode run(Console console) throws InputException {
        String name = output.toString().toLowerCase(Locale.ROOT);
        boolean animated = name.endsWith(".gif");
        boolean vector = name.endsWith(".svg");
        if (!animated && !vector && !name.endsWith(".png")) {
            throw usage("the output's name must end in .png, .gif or .svg");
        }
        if (animated && diagram) {
            throw usage("a diagram is written as .svg or .png");
        }
        if (theme != null && !diagram && !vector) {
            throw usage("--theme is for diagrams; add --diagram");
        }
        if (theme != null && !theme.matches("(?i)light|dark")) {
            throw usage("--theme must be light or dark");
        }
        int scale = Objects.requireNonNullElse(chosenScale, diagram ? DIAGRAM_SCALE : USUAL_SCALE);
        if (scale < 1 || scale > LARGEST_SCALE) {
            throw usage("--scale must be 1 to " + LARGEST_SCALE);
        }
        if (!animated && (scenario != null || length != null) || scenario != null && length != null) {
            throw usage("give either --scenario or --for, and only for a .gif");
        }
        ParsedDesign parsed = DesignReader.read(file);
        Compilation compilation = Inputs.compiler().compile(parsed);
        Machine machine = compilation.requireMachine();
        console.report(compilation.diagnostics());
        Inputs.requireNotAmong(output, compilation.inputs());
        if (diagram || vector) {
            DiagramPicture picture = DiagramPicture.of(
                    parsed, compilation, "dark".equalsIgnoreCase(theme), warning -> console.report(List.of(warning)));
            if (!vector && scale > picture.largestScale()) {
                console.tell(
                        "The diagram is large, so the PNG is drawn at a smaller scale; an .svg keeps every detail.");
            }
            AtomicFile.write(output, vector ? picture.svg() : picture.png(scale));
        } else {
            AtomicFile.write(
                    output,
                    animated
                            ? new RunFilm(machine, scale, console).of(steps(machine))
                            : ContactSheet.of(machine, scale, console).png());
        }
        console.print("Wrote " + console.show(output) + ".");
        return ExitCode.DONE;
    }

    private List<Step> steps(Machine machine) {
        if (scenario == null && (length != null || machine.scenarios().isEmpty())) {
            return List.of(new Step.Wait(Objects.requireNonNullElse(length, Duration.ofSeconds(10)), machine.place()));
        }
        List<String> titles = machine.scenarios().stream().map(Scenario::title).toList();
        if (scenario != null && !titles.contains(scenario)) {
            throw usage("there is no scenario \"" + scenario + "\"; "
                    + Spelling.suggest(scenario, titles, "the design has " + titles));
        }
        return machine.scenarios()
                .get(scenario == null ? 0 : titles.indexOf(scenario))
                .steps();
    }
}
