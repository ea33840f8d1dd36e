package org.panelwright.ui.deploy.work;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.Progress;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.simulator.widgets.Notice;

/**
 * Something done with a device or with files, away from the UI thread.
 *
 * @param doing such as "Flashing kettle.panel"
 * @param failed the headline if it fails, such as "Flashing failed"
 * @param again what Try Again does
 * @param onPort false for work on files, which is brief and cannot be cancelled
 */
public record Task(String doing, String failed, Work work, Runnable again, boolean onPort) {
    public Task(String doing, String failed, Work work, Runnable again) {
        this(doing, failed, work, again, true);
    }

    /** Returns what to tell the user. */
    public interface Work {
        Notice run(Progress progress) throws DeployException, InputException;
    }

    /** How it went, whatever happened, with the notes that it made on the way. */
    Notice outcome(Meter meter, Notice.Choice options) {
        Notice.Choice retry = new Notice.Choice("Try Again", again);
        Notice notice;
        try {
            notice = work.run(meter);
        } catch (DeployException.Cancelled stop) {
            notice = Notice.of(Theme.Role.WARNING, doing + " was cancelled", retry)
                    .withDetails(explain(stop.problem(), stop.remedy()));
        } catch (DeployException failure) {
            notice = Notice.of(Theme.Role.ERROR, failed, retry, options)
                    .withDetails(explain(failure.problem(), failure.remedy()));
        } catch (InputException failure) {
            notice = Notice.of(Theme.Role.ERROR, failed, retry).withDetails(explain(failure));
        }
        return notice.withDetails(
                Stream.concat(notice.details().stream(), meter.notes().stream()).toList());
    }

    public static List<String> explain(InputException failure) {
        return List.of(explain(firstError(failure)));
    }

    static String explain(Diagnostic diagnostic) {
        Place place = diagnostic.place();
        Path folder = Objects.requireNonNullElse(place.file().getParent(), Path.of(""));
        return place.describe(folder) + ": "
                + explain(diagnostic.problem(), diagnostic.remedy()).get(0);
    }

    public static Diagnostic firstError(InputException failure) {
        return failure.diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .orElse(failure.diagnostics().get(0));
    }

    public static List<String> explain(String problem, String remedy) {
        return List.of(Wording.sentence(problem) + " " + Wording.sentence(remedy));
    }
}
