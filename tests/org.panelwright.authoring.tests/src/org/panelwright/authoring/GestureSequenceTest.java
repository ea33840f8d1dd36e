package org.panelwright.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.syntax.Token;
import org.panelwright.files.Place;
import org.panelwright.files.Replacement;
import org.panelwright.model.LoopFrame;
import org.panelwright.model.MoveAction;
import org.panelwright.model.ReactionClause;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.SwitchDeclaration;

/** Random gestures on designs in several styles, each checked against {@link PlainPanel} through the compiler. */
class GestureSequenceTest {
    private static final Path FILE = Path.of("gestures.panel").toAbsolutePath();
    private static final int SEEDS = 24;
    private static final int STEPS = 30;
    private static final String DESIGN = """
            // heading
            panel P on gpio
            switch left starts A // first
            switch right starts B
            var flag = false

            // about A
            state A {
              show text "A" // face
              on press if flag -> C, /* why */ right -> A
              on press -> B, right -> C // usual
              after 2s -> C
            }

            state B {
              loop every 250ms times 2 {
                // opening
                text "B1"
                text "B2" /* closing */
              }
              backlight red
              on end left -> A
            }

            state C { show text "C" on press -> C } // short

            scenario "untouched" { wait 1s expect flag = false }
            """;

    private Random random;
    private Draft draft;
    private PlainPanel plain;
    private List<String> comments;
    private int serial;

    @Test
    void anySequenceMeansWhatItsGesturesMeant() throws Exception {
        for (int seed = 0; seed < SEEDS; seed++) {
            random = new Random(seed);
            String original = styled(seed % 4);
            draft = Draft.of(FILE, original);
            plain = start();
            Deque<List<Replacement>> history = new ArrayDeque<>();
            for (int step = 0; step < STEPS; step++) {
                String before = draft.text();
                comments = comments(before);
                List<Replacement> edits = gesture();
                history.push(inverse(before, edits));
                draft = draft.apply(edits);
                String story = "seed " + seed + ", step " + step + ":\n" + before + "\nbecame\n" + draft.text();
                Agreement.check(draft, plain, story);
                List<String> left = comments(draft.text());
                comments.forEach(comment -> assertTrue(left.remove(comment), comment + " was lost in " + story));
                assertTrue(
                        seed % 4 != 1 || !draft.text().matches("(?s).*([^\r]\n|\n  ).*"), "another style in " + story);
            }
            String text = draft.text();
            for (List<Replacement> undo : history) {
                text = Replacement.apply(text, undo);
            }
            assertEquals(original, text);
        }
    }

    private static String styled(int style) {
        String oneLine = DESIGN.replaceAll("// (.*)", "/* $1 */").replaceAll("\\s+", " ");
        return switch (style) {
            case 0 -> DESIGN;
            case 1 -> DESIGN.replace("  ", "\t").replace("\n", "\r\n");
            case 2 -> oneLine;
            default -> oneLine.replaceAll(" ?(->|[{},\"]) ?", "$1").strip();
        };
    }

    private static PlainPanel start() {
        PlainPanel panel = new PlainPanel();
        panel.starts.putAll(Map.of("left", "A", "right", "B"));
        panel.states.put(
                "A",
                new PlainPanel.Key("A")
                        .on("press", true, "", "C", "right", "A")
                        .on("press", false, "", "B", "right", "C")
                        .on("2000", false, "", "C"));
        PlainPanel.Key loop = new PlainPanel.Key("B1", "B2").on("end", false, "left", "A");
        loop.colour = "red";
        loop.everyMillis = 250;
        loop.passes = 2;
        panel.states.put("B", loop);
        panel.states.put("C", new PlainPanel.Key("C").on("press", false, "", "C"));
        return panel;
    }

    private List<Replacement> gesture() throws Refusal {
        String name = pick(plain.states.keySet());
        String other = pick(plain.states.keySet());
        PlainPanel.Key key = plain.states.get(name);
        String word = "W" + ++serial % 100;
        switch (random.nextInt(14)) {
            case 0 -> {
                Added added = StateEdits.addText(draft, word);
                assertNull(plain.states.put(added.name(), new PlainPanel.Key(word)));
                return added.edits();
            }
            case 1 -> {
                plain.rename(name, "N" + serial + "x");
                return NameEdits.rename(draft, state(name), "N" + serial + "x");
            }
            case 2 -> {
                List<StateDeclaration> chosen = List.of(state(name));
                Added added = random.nextBoolean()
                        ? Clippings.duplicate(draft, chosen)
                        : Clippings.paste(draft, Clippings.copy(draft, chosen));
                plain.duplicate(name, added.name());
                return added.edits();
            }
            case 3 -> {
                Set<String> names = plain.states.size() < 4 ? Set.of() : new HashSet<>(List.of(name, other));
                plain.delete(names);
                for (String each : names) {
                    Place place = Places.of(state(each));
                    comments(draft.text().substring(place.offset(), place.offset() + place.length()))
                            .forEach(comments::remove);
                }
                return Deletion.delete(draft, names.stream().map(this::state).toList());
            }
            case 4, 5, 6 -> {
                String trigger = pick(List.of("press", key.frames.size() > 1 ? "end" : "3000"));
                String subject = pick(List.of("", "left", "right"));
                plain.connect(name, trigger, subject, other);
                When when = trigger.equals("press")
                        ? When.PRESS
                        : trigger.equals("end") ? When.END : When.after(Duration.ofSeconds(3));
                return ReactionEdits.connect(
                        draft, state(name), when, Optional.of(subject).filter(each -> !each.isEmpty()), state(other));
            }
            case 7, 8 -> {
                return key.rules.isEmpty() ? List.of() : arrowGesture(name, other);
            }
            case 9 -> {
                String module = pick(plain.starts.keySet());
                plain.starts.put(module, name);
                return SwitchEdits.setStart(
                        draft, draft.find(SwitchDeclaration.class, module).orElseThrow(), state(name));
            }
            case 10 -> {
                if (random.nextBoolean()) {
                    key.isFinal = !key.isFinal;
                    return StateEdits.setFinal(draft, state(name), key.isFinal);
                }
                key.colour = pick(List.of("", "red", "blue"));
                return FaceEdits.setBacklight(draft, state(name), key.colour, "");
            }
            default -> {
                return frameGesture(name, word);
            }
        }
    }

    private List<Replacement> arrowGesture(String name, String other) throws Refusal {
        List<PlainPanel.Rule> rules = plain.states.get(name).rules;
        int index = random.nextInt(rules.size());
        PlainPanel.Rule rule = rules.get(index);
        ReactionClause clause = ReactionEdits.reactions(state(name)).get(index);
        String subject = pick(rule.moves.keySet());
        MoveAction arrow = (MoveAction)
                clause.getActions().get(List.copyOf(rule.moves.keySet()).indexOf(subject));
        switch (random.nextInt(4)) {
            case 0 -> {
                rule.moves.put(subject, other);
                return ReactionEdits.retarget(draft, arrow.getDestination(), state(other));
            }
            case 1 -> {
                rule.guarded = !rule.guarded;
                return ReactionEdits.setGuard(draft, clause, rule.guarded ? "(not flag)" : "");
            }
            case 2 -> {
                int place = random.nextInt(rules.size());
                rules.add(place, rules.remove(index));
                return ReactionEdits.move(draft, clause, place);
            }
            default -> {
                rule.moves.remove(subject);
                rules.removeIf(each -> each.moves.isEmpty());
                return ReactionEdits.removeActions(draft, List.of(arrow));
            }
        }
    }

    private List<Replacement> frameGesture(String name, String word) throws Refusal {
        PlainPanel.Key key = plain.states.get(name);
        int index = random.nextInt(key.frames.size());
        int choice = random.nextInt(4);
        if (choice == 0) {
            key.frames.set(index, word);
            return FaceEdits.replace(draft, FrameEdits.pictures(state(name)).get(index), Art.text(word));
        }
        if (key.frames.size() == 1 || choice == 1) {
            if (key.frames.size() == 1) {
                Set<Long> delays = key.rules.stream()
                        .filter(PlainPanel.Rule::isTimer)
                        .map(key::millis)
                        .collect(Collectors.toSet());
                boolean ends = delays.size() == 1 && delays.iterator().next() % 1000 == 0;
                if (delays.size() == 1 && !ends) {
                    return List.of();
                }
                key.everyMillis = 500;
                key.passes = ends ? delays.iterator().next() / 1000 : 1;
                key.rules.stream().filter(rule -> ends && rule.isTimer()).forEach(rule -> rule.trigger = "end");
            }
            int place = random.nextInt(key.frames.size() + 1);
            key.frames.add(place, word);
            return FrameEdits.add(draft, state(name), place, List.of(Art.text(word)));
        }
        if (choice == 2) {
            int place = random.nextInt(key.frames.size());
            key.frames.add(place, key.frames.remove(index));
            return FrameEdits.move(
                    draft,
                    (LoopFrame) FrameEdits.pictures(state(name)).get(index).eContainer(),
                    place);
        }
        if (key.frames.size() == 2) {
            key.rules.stream()
                    .filter(PlainPanel.Rule::isTimer)
                    .forEach(rule -> rule.trigger = Long.toString(key.millis(rule)));
        }
        key.frames.remove(index);
        return FrameEdits.remove(draft, state(name), index);
    }

    private static List<Replacement> inverse(String before, List<Replacement> edits) {
        List<Replacement> inverse = new ArrayList<>();
        int shift = 0;
        for (Replacement edit : edits) {
            inverse.add(new Replacement(
                    edit.offset() + shift, edit.text().length(), before.substring(edit.offset(), edit.end())));
            shift += edit.text().length() - edit.length();
        }
        return inverse;
    }

    private static List<String> comments(String text) {
        return Token.scan(text).stream()
                .filter(token -> token.kind() == Token.Kind.COMMENT)
                .map(Token::text)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private StateDeclaration state(String name) {
        return draft.find(StateDeclaration.class, name).orElseThrow();
    }

    private String pick(Collection<String> choices) {
        return choices.stream().sorted().toList().get(random.nextInt(choices.size()));
    }
}
