package org.panelwright.compiler.lower;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.panelwright.compiler.check.Costs;
import org.panelwright.compiler.picture.Appearance;
import org.panelwright.compiler.picture.PictureFiles;
import org.panelwright.compiler.report.Report;
import org.panelwright.machine.Behaviour;
import org.panelwright.machine.Look;
import org.panelwright.machine.Looks;
import org.panelwright.machine.Values;
import org.panelwright.machine.explore.Visit;
import org.panelwright.machine.hardware.Part;

/** Renders each state for just the parts and values that it is reached with. */
final class LookRenderer {
    /** Ten kits' worth: more cannot be meant, and would take too long to draw before it was refused. */
    private static final int MOST_LOOKS = 20_000;

    private final Behaviour behaviour;
    private final List<Part> parts;
    private final PictureFiles files;
    private final Report report;

    LookRenderer(Behaviour behaviour, List<Part> parts, PictureFiles files, Report report) {
        this.behaviour = behaviour;
        this.parts = parts;
        this.files = files;
        this.report = report;
    }

    Looks render(List<Appearance> appearances, Set<Visit> visits) {
        List<Looks.Variants> states = appearances.stream()
                .map(appearance -> new Looks.Variants(appearance.shownVariables(), new LinkedHashMap<>()))
                .toList();
        List<Map<Looks.Key, Values>> wanted = Stream.<Map<Looks.Key, Values>>generate(LinkedHashMap::new)
                .limit(states.size())
                .toList();
        for (Visit visit : visits) {
            int index = visit.state().index();
            Values shown = visit.values().only(states.get(index).shownVariables());
            wanted.get(index)
                    .putIfAbsent(new Looks.Key(behaviour.module(visit.module()).part(), shown), visit.values());
        }
        if (!behaviour.variables().isEmpty()
                && wanted.stream().mapToInt(Map::size).sum() > MOST_LOOKS) {
            report.add(Costs.tooManyCombinations(behaviour, visits, MOST_LOOKS + " pictures"));
            return new Looks(states);
        }
        for (int i = 0; i < states.size(); i++) {
            Appearance appearance = appearances.get(i);
            Map<Looks.Key, Look> looks = states.get(i).looks();
            wanted.get(i)
                    .forEach((key, values) -> appearance
                            .render(files, key.part(), values, report)
                            .ifPresent(look -> looks.put(key, look)));
            if (wanted.get(i).isEmpty()) {
                looks.putAll(renderOnAnyPart(appearance));
            }
        }
        return new Looks(states);
    }

    /** For what nothing reaches: it is wrong only if none of the panel's parts could show it. */
    Map<Looks.Key, Look> renderOnAnyPart(Appearance appearance) {
        Values values = behaviour.start().values();
        for (Part part : parts) {
            Optional<Look> look = appearance.render(files, part, values, new Report(List.of()));
            if (look.isPresent()) {
                return Map.of(new Looks.Key(part, values.only(appearance.shownVariables())), look.get());
            }
        }
        appearance.render(files, parts.get(0), values, report);
        return Map.of();
    }
}
