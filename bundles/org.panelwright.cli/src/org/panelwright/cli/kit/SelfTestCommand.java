package org.panelwright.cli.kit;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.JsonOption;
import org.panelwright.cli.Subcommand;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.kit.Backup;
import org.panelwright.deploy.kit.Findings;
import org.panelwright.deploy.kit.SelfTest;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.deploy.kit.virtual.Reading;
import org.panelwright.deploy.kit.virtual.VirtualLink;
import org.panelwright.files.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "selftest",
        description =
                "Measure what the kit's manual leaves open. Backs the kit up, runs a probe design, and restores it.")
final class SelfTestCommand extends Subcommand {
    @Mixin
    PortOption port;

    @Option(
            names = "--quick",
            description =
                    "Back up and restore only what `backup` takes without --all. Saves minutes, and loses the rest.")
    boolean quick;

    @Option(names = "--no-press", description = "Do not wait 10 s for a press, which would show the release codes.")
    boolean noPress;

    @Mixin
    JsonOption jsonOption;

    @Override
    protected ExitCode run(Console console) throws InputException, DeployException {
        Findings findings;
        try (ProgressBar progress = new ProgressBar(console);
                Link link = port.open(console, Optional.empty())) {
            boolean canPress = !noPress && !link.name().equals(VirtualLink.PORT);
            SelfTest.Options options = new SelfTest.Options(
                    quick ? Backup.Extent.QUICK : Backup.Extent.ALL,
                    Duration.ofSeconds(canPress ? 10 : 0),
                    Backup.defaultFolder());
            findings = SelfTest.run(link, options, progress);
        }
        if (json()) {
            JsonObject result = KitJson.success(findings.port(), findings.kit());
            result.addProperty("tickMillis", millis(findings.tick()));
            result.addProperty("measuredMillis", millis(findings.timerUnit()));
            result.add("readings", KitJson.strings(findings.answers().stream().map(Reading.Answer::word)));
            result.addProperty("backup", findings.backup().map(Path::toString).orElse(null));
            console.print(result);
        } else {
            console.print(findings.kit() + " on " + findings.port());
            findings.rows().forEach(row -> console.print("  %-32s%s".formatted(row.question(), row.finding())));
            console.print(findings.advice());
            console.print(
                    findings.backup().isPresent()
                            ? "The kit's content is restored and verified."
                            : "The kit is blank again.");
        }
        return ExitCode.DONE;
    }

    private static Double millis(Optional<Duration> time) {
        return time.map(unit -> unit.toNanos() / 1e6).orElse(null);
    }
}
