package org.panelwright.ui.deploy.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.DeployTarget;
import org.panelwright.deploy.Endpoint;
import org.panelwright.deploy.kit.KitTarget;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.simulator.widgets.Later;
import org.panelwright.ui.simulator.widgets.Notice;

/** A target, and one of the places that it can deploy to. */
public record Destination(DeployTarget target, Endpoint endpoint) {
    /** Whether a search is under way, so that a double click starts one flash. */
    private static boolean searching;

    /**
     * Finds the device in the background, and hands it over on the UI thread. The user is asked only when the options
     * name no port and there is not exactly one device that a target recognises.
     */
    public static void find(Supplier<List<DeployTarget>> targets, Consumer<Destination> then) {
        if (searching) {
            return;
        }
        searching = true;
        list(targets, found -> {
            searching = false;
            Optional<Destination> chosen = obvious(
                    found.targets,
                    found.destinations,
                    target -> Settings.of(target).endpoint());
            if (chosen.isPresent()) {
                then.accept(chosen.get());
            } else if (found.targets.isEmpty()) {
                Desk.get()
                        .tell(Notice.of(Theme.Role.ERROR, "This panel cannot be flashed")
                                .withDetails(List.of(
                                        "Its board has no flash. Run it live, or put the panel on s0205 or s02g1.")));
            } else {
                new ChoiceDialog(found, () -> find(targets, then)).ask().ifPresent(then);
            }
        });
    }

    public static void findKit(Consumer<Destination> then) {
        find(() -> List.of(new KitTarget()), then);
    }

    /** @param problems why a target could not list its endpoints */
    record Found(List<DeployTarget> targets, List<Destination> destinations, List<String> problems) {}

    static void list(Supplier<List<DeployTarget>> source, Consumer<Found> then) {
        Display display = Display.getCurrent();
        Job.createSystem("Looking for kits", (ICoreRunnable) monitor -> {
                    Found found = new Found(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
                    try {
                        source.get().forEach(target -> add(target, found));
                    } finally {
                        Later.on(display, () -> then.accept(found));
                    }
                })
                .schedule();
    }

    static Optional<Destination> obvious(
            List<DeployTarget> targets, List<Destination> all, Function<DeployTarget, Optional<String>> named) {
        List<Destination> recognised =
                all.stream().filter(each -> each.is(Endpoint.Kind.RECOGNISED)).toList();
        return targets.stream()
                .flatMap(target -> named.apply(target).map(port -> named(target, port)).stream())
                .findFirst()
                .or(() -> recognised.size() == 1 ? Optional.of(recognised.get(0)) : Optional.empty());
    }

    static Destination named(DeployTarget target, String port) {
        return new Destination(target, new Endpoint(port, "", Endpoint.Kind.OTHER));
    }

    public Optional<String> port() {
        return Optional.of(endpoint.id());
    }

    boolean is(Endpoint.Kind kind) {
        return endpoint.kind() == kind;
    }

    private static void add(DeployTarget target, Found found) {
        found.targets.add(target);
        try {
            target.endpoints().forEach(endpoint -> found.destinations.add(new Destination(target, endpoint)));
        } catch (DeployException failure) {
            found.problems.addAll(Task.explain(failure.problem(), failure.remedy()));
        }
    }
}
