package org.panelwright.authoring;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a design should mean after some gestures, kept with no help from the language or its model. */
final class PlainPanel {
    /** A reaction: a timer's trigger is its milliseconds, or "end". The key of a bare arrow is empty text. */
    static final class Rule {
        String trigger;
        boolean guarded;
        final Map<String, String> moves = new LinkedHashMap<>();

        Rule(String trigger, boolean guarded) {
            this.trigger = trigger;
            this.guarded = guarded;
        }

        boolean isTimer() {
            return !trigger.equals("press");
        }

        @Override
        public String toString() {
            return trigger + (guarded ? " if " : " ") + new TreeMap<>(moves);
        }
    }

    /** A state, whose frames each show one word. */
    static final class Key {
        final List<String> frames = new ArrayList<>();
        final List<Rule> rules = new ArrayList<>();
        String colour = "white";
        boolean isFinal;
        long everyMillis;
        long passes = 1;

        Key(String... words) {
            frames.addAll(List.of(words));
        }

        Key on(String trigger, boolean guarded, String... moves) {
            Rule rule = new Rule(trigger, guarded);
            for (int i = 0; i < moves.length; i += 2) {
                rule.moves.put(moves[i], moves[i + 1]);
            }
            rules.add(rule);
            return this;
        }

        /** When a timer fires, however it is written. */
        long millis(Rule rule) {
            return rule.trigger.equals("end") ? everyMillis * frames.size() * passes : Long.parseLong(rule.trigger);
        }
    }

    final Map<String, Key> states = new LinkedHashMap<>();
    final Map<String, String> starts = new LinkedHashMap<>();

    void rename(String old, String name) {
        Map<String, Key> before = new LinkedHashMap<>(states);
        states.clear();
        before.forEach((key, state) -> states.put(key.equals(old) ? name : key, state));
        rules().forEach(rule -> rule.moves.replaceAll((key, goal) -> goal.equals(old) ? name : goal));
        starts.replaceAll((key, goal) -> goal.equals(old) ? name : goal);
    }

    void delete(Collection<String> names) {
        states.keySet().removeAll(names);
        rules().forEach(rule -> rule.moves.values().removeAll(names));
        states.values().forEach(state -> state.rules.removeIf(rule -> rule.moves.isEmpty()));
        starts.replaceAll(
                (key, goal) -> names.contains(goal) ? states.keySet().iterator().next() : goal);
    }

    void duplicate(String old, String name) {
        Key original = states.get(old);
        Key copy = new Key(original.frames.toArray(String[]::new));
        copy.colour = original.colour;
        copy.isFinal = original.isFinal;
        copy.everyMillis = original.everyMillis;
        copy.passes = original.passes;
        for (Rule rule : original.rules) {
            Rule again = new Rule(rule.trigger, rule.guarded);
            rule.moves.forEach((key, goal) -> again.moves.put(key, goal.equals(old) ? name : goal));
            copy.rules.add(again);
        }
        states.put(name, copy);
    }

    void connect(String from, String trigger, String subject, String to) {
        List<Rule> rules = states.get(from).rules;
        Rule fresh = new Rule(trigger, false);
        Rule rule = rules.stream()
                .filter(each -> !each.guarded && each.isTimer() == fresh.isTimer())
                .findFirst()
                .orElse(fresh);
        if (rule == fresh) {
            rules.add(fresh);
        }
        rule.trigger = trigger;
        rule.moves.put(subject, to);
    }

    private Stream<Rule> rules() {
        return states.values().stream().flatMap(state -> state.rules.stream());
    }
}
