package org.panelwright.compiler.kit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Merges runs that no sequence of presses and waits can tell apart. It starts from runs with equal content and splits
 * each group whose members lead to different groups; only what points at a split is looked at again.
 */
final class Merging {
    private record Signature(int group, int press1, int press2, int jump1, int jump2) {}

    private final Map<Run, Integer> groups = new IdentityHashMap<>();
    private final Map<Run, List<Run>> sources = new IdentityHashMap<>();
    private final List<Integer> sizes = new ArrayList<>();

    private Merging() {}

    /** Points each run at the first of those that behave as it does. */
    static void merge(List<Run> runs) {
        Merging merging = new Merging();
        merging.groupByContent(runs);
        for (Collection<Run> doubtful = runs; !doubtful.isEmpty(); ) {
            doubtful = merging.split(doubtful);
        }
        Map<Integer, Run> first = new HashMap<>();
        runs.forEach(run -> run.merged = first.computeIfAbsent(merging.groups.get(run), group -> run));
    }

    private void groupByContent(List<Run> runs) {
        Map<Run.Content, List<Run>> alike = runs.stream().collect(Collectors.groupingBy(run -> run.content));
        alike.values().forEach(this::newGroup);
        for (Run run : runs) {
            Stream.of(run.links)
                    .filter(Objects::nonNull)
                    .forEach(target -> sources.computeIfAbsent(target, key -> new ArrayList<>())
                            .add(run));
        }
    }

    private Set<Run> split(Collection<Run> doubtful) {
        Map<Signature, List<Run>> parts = doubtful.stream().collect(Collectors.groupingBy(this::signature));
        parts.forEach((signature, part) -> sizes.set(signature.group(), sizes.get(signature.group()) - part.size()));
        Set<Run> affected = new HashSet<>();
        // The largest part keeps the group's number unless members that were not in doubt still have it.
        parts.entrySet().stream()
                .sorted(Comparator.comparingInt(part -> -part.getValue().size()))
                .forEach(part -> {
                    int group = part.getKey().group();
                    if (sizes.get(group) == 0) {
                        sizes.set(group, part.getValue().size());
                    } else {
                        newGroup(part.getValue());
                        part.getValue().forEach(run -> affected.addAll(sources.getOrDefault(run, List.of())));
                    }
                });
        return affected;
    }

    private void newGroup(List<Run> members) {
        members.forEach(run -> groups.put(run, sizes.size()));
        sizes.add(members.size());
    }

    private Signature signature(Run run) {
        return new Signature(
                group(run), group(run.links[0]), group(run.links[1]), group(run.links[2]), group(run.links[3]));
    }

    private int group(Run run) {
        return run == null ? -1 : groups.get(run);
    }
}
