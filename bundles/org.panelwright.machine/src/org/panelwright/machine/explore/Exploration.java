package org.panelwright.machine.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.panelwright.files.Place;
import org.panelwright.machine.Behaviour;
import org.panelwright.machine.Effect;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.Reaction;
import org.panelwright.machine.Situation;
import org.panelwright.machine.Trigger;

/**
 * A breadth-first search of the situations that a whole panel can get into. It does not compare timers: any that is
 * running may be the next to end.
 */
public final class Exploration {
    /** A reaction firing on a module. */
    public record Firing(PanelModule module, Reaction reaction) {
        public String describe() {
            Trigger trigger = reaction.trigger();
            if (trigger.isTimer()) {
                return "wait for " + module.name();
            }
            return (trigger instanceof Trigger.Hold ? "hold " : "press ") + module.name();
        }
    }

    /** An assignment that leaves its variable's range, with the shortest way to it; the last firing is the culprit. */
    public record Overflow(Effect.OutOfRange effect, List<Firing> path) {}

    private static final class Node {
        private final Situation situation;
        private final Node parent;
        private final Firing via;
        private final List<Node> timerSources = new ArrayList<>(0);
        private boolean responds;

        Node(Situation situation, Node parent, Firing via) {
            this.situation = situation;
            this.parent = parent;
            this.via = via;
        }
    }

    private final Behaviour behaviour;
    private final Map<Situation, Node> nodes = new HashMap<>();
    private final List<Node> order = new ArrayList<>();
    private final Map<Place, Overflow> overflows = new LinkedHashMap<>();
    private int expanded;

    /** Searches until it has seen every situation that follows from the roots, or more than {@code limit}. */
    public Exploration(Behaviour behaviour, List<Situation> roots, int limit) {
        this.behaviour = behaviour;
        roots.forEach(root -> reach(root, null, null));
        while (expanded < order.size() && order.size() <= limit) {
            expand(order.get(expanded++));
        }
    }

    public boolean isComplete() {
        return expanded == order.size();
    }

    /** The situations found, nearest first. */
    public List<Situation> situations() {
        return order.stream().map(node -> node.situation).toList();
    }

    public Collection<Overflow> overflows() {
        return overflows.values();
    }

    /** The shortest way from a root to a situation that was found. */
    public List<Firing> pathTo(Situation situation) {
        Deque<Firing> path = new ArrayDeque<>();
        for (Node node = nodes.get(situation); node.parent != null; node = node.parent) {
            path.addFirst(node.via);
        }
        return new ArrayList<>(path);
    }

    /** The situations from which no button changes anything, now or after any wait, and which no final state excuses; nearest first. */
    public List<Situation> deadEnds() {
        Set<Node> alive = new HashSet<>(order.subList(expanded, order.size()));
        order.stream().filter(node -> node.responds || isMeant(node.situation)).forEach(alive::add);
        Deque<Node> open = new ArrayDeque<>(alive);
        while (!open.isEmpty()) {
            open.remove().timerSources.stream().filter(alive::add).forEach(open::add);
        }
        return order.stream()
                .filter(node -> !alive.contains(node))
                .map(node -> node.situation)
                .toList();
    }

    /** A path in words, with repeats counted: {@code press left 3 times, wait for right}. */
    public static String describe(List<Firing> path) {
        List<String> words = new ArrayList<>();
        int repeats = 0;
        for (int i = 0; i < path.size(); i++) {
            repeats++;
            String step = path.get(i).describe();
            if (i + 1 == path.size() || !path.get(i + 1).describe().equals(step)) {
                words.add(repeats == 1 ? step : step + " " + repeats + " times");
                repeats = 0;
            }
        }
        int shown = 24;
        return words.size() <= shown
                ? String.join(", ", words)
                : String.join(", ", words.subList(0, shown)) + " and " + (words.size() - shown) + " more steps";
    }

    private boolean isMeant(Situation situation) {
        return situation.states().stream().anyMatch(id -> behaviour.state(id).isFinal());
    }

    private void expand(Node node) {
        Situation from = node.situation;
        for (PanelModule module : behaviour.modules()) {
            for (Reaction reaction :
                    behaviour.state(from.state(module.id())).enabled(from.values(), module.hasButton())) {
                follow(node, new Firing(module, reaction));
            }
        }
    }

    private void follow(Node node, Firing firing) {
        Effect effect = behaviour.effect(firing.reaction(), firing.module().id(), node.situation.values());
        if (effect instanceof Effect.Change change) {
            Node next = reach(behaviour.apply(change, node.situation), node, firing);
            if (firing.reaction().trigger().isTimer()) {
                next.timerSources.add(node);
            } else {
                node.responds |= next != node;
            }
        } else if (effect instanceof Effect.OutOfRange refused) {
            overflows.computeIfAbsent(refused.assignment().place(), place -> {
                List<Firing> path = pathTo(node.situation);
                path.add(firing);
                return new Overflow(refused, path);
            });
        }
    }

    private Node reach(Situation situation, Node parent, Firing via) {
        return nodes.computeIfAbsent(situation, key -> {
            Node node = new Node(situation, parent, via);
            order.add(node);
            return node;
        });
    }
}
