package org.panelwright.ui.deploy.work;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.panelwright.exchange.ExchangeProblem;
import org.panelwright.exchange.ExportFormat;
import org.panelwright.exchange.ExportResult;
import org.panelwright.exchange.ExportSource;
import org.panelwright.exchange.Exporter;
import org.panelwright.exchange.ImportOptions;
import org.panelwright.exchange.ImportResult;
import org.panelwright.exchange.Importer;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.files.Severity;
import org.panelwright.flash.FlashFile;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.simulator.widgets.Notice;

/** Imports and exports, and the words for their outcomes. None of it touches the UI. */
public final class FileWork {
    private static final int MOST_REMARKS = 20;

    private FileWork() {}

    /**
     * @param remedies the refusals that the user can lift, each with its link
     * @param done hears of the design once it is written
     */
    public static Task.Work importing(
            Path source,
            Path design,
            ImportOptions options,
            Map<ExchangeProblem, Notice.Choice> remedies,
            Consumer<Path> done) {
        return offering(remedies, "Nothing was imported", progress -> {
            ImportResult result = Importer.run(source, design, options);
            done.accept(result.design());
            return report(
                    "Imported " + design.getFileName() + (result.isExact() ? "" : ", which differs from its source"),
                    result.summary(),
                    result.diagnostics());
        });
    }

    public static Task.Work exporting(
            ExportSource source, ExportFormat format, Path output, boolean overwrite, Notice.Choice replace) {
        return offering(Map.of(ExchangeProblem.OUTPUT_EXISTS, replace), "Nothing was exported", progress -> {
            ExportResult result = Exporter.run(source, format, output, overwrite);
            return report(
                    "Exported " + source.file().getFileName(),
                    result.summary() + " Wrote " + result.output()
                            + (format == ExportFormat.C ? " and its header." : "."),
                    result.diagnostics());
        });
    }

    public static Task.Work saving(ExportSource source, Path output) {
        return progress -> {
            FlashFile.write(output, source.content());
            return report("Exported " + source.file().getFileName(), "Wrote " + output + ".", List.of());
        };
    }

    private static Task.Work offering(Map<ExchangeProblem, Notice.Choice> remedies, String headline, Task.Work work) {
        return progress -> {
            try {
                return work.run(progress);
            } catch (InputException refusal) {
                Notice.Choice remedy = Task.firstError(refusal).code() instanceof ExchangeProblem problem
                        ? remedies.get(problem)
                        : null;
                if (remedy == null) {
                    return Notice.of(Theme.Role.ERROR, headline).withDetails(remarks(refusal.diagnostics()));
                }
                return Notice.of(Theme.Role.WARNING, headline, remedy).withDetails(Task.explain(refusal));
            }
        };
    }

    private static Notice report(String headline, String summary, List<Diagnostic> diagnostics) {
        boolean warned = diagnostics.stream().anyMatch(each -> each.severity() == Severity.WARNING);
        return Notice.of(warned ? Theme.Role.WARNING : Theme.Role.SUCCESS, headline)
                .withDetails(Stream.concat(Stream.of(summary), remarks(diagnostics).stream())
                        .toList());
    }

    private static List<String> remarks(List<Diagnostic> diagnostics) {
        Stream<String> first = diagnostics.stream()
                .sorted(Comparator.comparing(each -> !each.isError()))
                .limit(MOST_REMARKS)
                .map(Task::explain);
        int more = diagnostics.size() - MOST_REMARKS;
        return Stream.concat(first, more > 0 ? Stream.of("And " + more + " more.") : Stream.empty())
                .toList();
    }
}
