package org.panelwright.ui.simulator.panel;

import java.util.List;
import java.util.Optional;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Place;
import org.panelwright.scenario.Failure;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.simulator.run.Session;
import org.panelwright.ui.simulator.run.Walk;
import org.panelwright.ui.simulator.widgets.Notice;

/** What the banner above the panel says: who has the panel, or why it is not the design as typed. */
final class Notices {
    private Notices() {}

    static Optional<Notice> of(Session session) {
        if (session.outside().isPresent()) {
            return Optional.of(Notice.of(
                    Theme.Role.ACCENT, session.outside().get().status(), new Notice.Choice("Stop", session::reset)));
        }
        if (session.isRecording()) {
            return Optional.of(Notice.of(
                    Theme.Role.ERROR,
                    "Recording",
                    new Notice.Choice("Finish", () -> {
                        if (session.isRecording()) {
                            session.finishRecording();
                        }
                    }),
                    new Notice.Choice("Discard", session::reset)));
        }
        return session.walk().map(walk -> walking(session, walk)).or(() -> errors(session));
    }

    private static Notice walking(Session session, Walk walk) {
        Notice.Choice done = new Notice.Choice("Close", session::endWalk);
        String title = walk.scenario().title();
        if (walk.failure().isPresent()) {
            Failure failure = walk.failure().get();
            return Notice.of(
                            Theme.Role.ERROR,
                            "Failed at line " + failure.place().line(),
                            done)
                    .withDetails(List.of(Designs.sentence(failure.problem())));
        }
        if (walk.isTooLong()) {
            return Notice.of(Theme.Role.WARNING, "This wait has too many timers to step through", done)
                    .withDetails(List.of("Run the scenario from the Scenarios view."));
        }
        return walk.next()
                .map(step -> Notice.of(Theme.Role.ACCENT, title, new Notice.Choice("Next", session::step), done)
                        .withDetails(List.of(source(session, step.place()))))
                .orElseGet(() -> Notice.of(Theme.Role.SUCCESS, "Passed", done).withDetails(List.of(title)));
    }

    private static String source(Session session, Place place) {
        return "Line " + place.line()
                + session.loaded()
                        .filter(snapshot -> place.file().equals(session.design().file()))
                        .flatMap(snapshot ->
                                snapshot.text().lines().skip(place.line() - 1L).findFirst())
                        .map(line -> ": " + line.strip())
                        .orElse("");
    }

    private static Optional<Notice> errors(Session session) {
        return session.design()
                .latest()
                .flatMap(latest -> latest.compilation().diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .findFirst()
                        .map(error -> {
                            boolean stale = latest.compilation().machine().isEmpty()
                                    && session.simulation().isPresent();
                            return Notice.of(
                                    Theme.Role.WARNING,
                                    stale ? "Showing the last good design" : "The design has errors",
                                    new Notice.Choice(
                                            "Go to Error",
                                            () -> session.design().reveal(error.place())));
                        }));
    }
}
