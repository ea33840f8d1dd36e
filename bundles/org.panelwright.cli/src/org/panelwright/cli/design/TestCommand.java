package org.panelwright.cli.design;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.Inputs;
import org.panelwright.cli.JsonOption;
import org.panelwright.cli.Subcommand;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.KitProgram;
import org.panelwright.files.AtomicFile;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.scenario.Coverage;
import org.panelwright.scenario.Failure;
import org.panelwright.scenario.JUnitXml;
import org.panelwright.scenario.TestReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "test",
        description = "Run designs' scenarios in virtual time, on the interpreter and on the virtual kit.")
final class TestCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .panel file.")
    List<Path> files;

    @Option(names = "--junit", paramLabel = "OUT.xml", description = "Also write the results as JUnit XML.")
    Path junit;

    @Mixin
    JsonOption jsonOption;

    @Override
    protected ExitCode run(Console console) throws InputException {
        List<TestReport> reports = new ArrayList<>();
        Map<Path, List<Diagnostic>> broken = new LinkedHashMap<>();
        Set<Path> inputs = new HashSet<>(files);
        for (Path file : files) {
            try {
                Compilation compilation = Inputs.design(file, console);
                inputs.addAll(compilation.inputs());
                TestReport report = TestReport.run(
                        compilation.requireMachine(), compilation.program().map(KitProgram::image));
                reports.add(report);
                if (!json()) {
                    print(report, console);
                }
            } catch (InputException e) {
                console.report(e.diagnostics());
                broken.put(
                        file,
                        e.diagnostics().stream().filter(Diagnostic::isError).toList());
            }
        }
        if (junit != null) {
            Inputs.requireNotAmong(junit, inputs);
            AtomicFile.write(junit, JUnitXml.write(reports, broken, console.directory()));
        }
        boolean ok = broken.isEmpty() && reports.stream().allMatch(report -> report.failures() == 0);
        if (json()) {
            JsonObject result = new JsonObject();
            result.addProperty("ok", ok);
            result.add("designs", array(reports, report -> toJson(report, console)));
            result.add(
                    "diagnostics",
                    console.toJson(
                            broken.values().stream().flatMap(List::stream).toList()));
            console.print(result);
        }
        return ok ? ExitCode.DONE : ExitCode.BAD_INPUT;
    }

    private static void print(TestReport report, Console console) {
        String name = report.machine().name();
        if (report.results().isEmpty()) {
            console.print(name + " has no scenarios; add one such as: scenario \"starts\" { expect ... }");
            return;
        }
        for (TestReport.Result result : report.results()) {
            console.print((result.failure().isPresent() ? "FAIL  " : "pass  ")
                    + result.scenario().title());
            result.failure().ifPresent(failure -> {
                console.print(failure.diagnostic().describe(console.directory()));
                failure.pictureRows().forEach(row -> console.print("      " + row));
            });
        }
        Coverage coverage = report.coverage();
        Stream.concat(coverage.missedStates().stream(), coverage.missedReactions().stream())
                .forEach(item -> console.print(
                        item.place().describe(console.directory()) + ": not covered: " + item.description()));
        console.print("%s: %d passed, %d failed on the interpreter%s; covered %d of %d states and %d of %d reactions."
                .formatted(
                        name,
                        report.results().size() - report.failures(),
                        report.failures(),
                        report.onKit() ? " and the virtual kit" : "",
                        coverage.stateCount() - coverage.missedStates().size(),
                        coverage.stateCount(),
                        coverage.reactionCount() - coverage.missedReactions().size(),
                        coverage.reactionCount()));
    }

    private static JsonObject toJson(TestReport report, Console console) {
        Function<Coverage.Item, JsonObject> missed = item -> {
            JsonObject object = console.toJson(item.place());
            object.addProperty("description", item.description());
            return object;
        };
        JsonObject design = new JsonObject();
        design.addProperty("panel", report.machine().name());
        design.addProperty("onVirtualKit", report.onKit());
        design.add("scenarios", array(report.results(), result -> {
            JsonObject object = console.toJson(result.failure()
                    .map(Failure::place)
                    .orElse(result.scenario().place()));
            object.addProperty("title", result.scenario().title());
            object.addProperty("passed", result.failure().isEmpty());
            result.failure().ifPresent(failure -> object.addProperty("problem", failure.problem()));
            return object;
        }));
        design.add("uncoveredStates", array(report.coverage().missedStates(), missed));
        design.add("uncoveredReactions", array(report.coverage().missedReactions(), missed));
        return design;
    }

    private static <T> JsonArray array(List<T> items, Function<T, JsonObject> writer) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(writer.apply(item)));
        return array;
    }
}
