package org.panelwright.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a random kit design. Every frame has a picture of its own, unless it is meant to be merged. */
final class RandomDesign {
    private static final List<String> DURATIONS =
            List.of("1ms", "7ms", "100ms", "100ms", "250ms", "257ms", "1s", "1.009s", "66s", "131.071s");
    private static final List<String> COLOURS = List.of("red", "green", "yellow", "off", "white", "#FF8000", "0x33");

    private final Random random;
    private final boolean variables;
    private final List<String> switches = new ArrayList<>();
    private final List<String> targets = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int pictures;

    private RandomDesign(Random random, boolean variables) {
        this.random = random;
        this.variables = variables;
    }

    /** @param variables also variables, a menu and states with parameters */
    static String write(Random random, boolean variables) {
        return new RandomDesign(random, variables).write();
    }

    private String write() {
        boolean small = chance(70);
        boolean menu = variables && chance(50);
        int states = 1 + random.nextInt(6);
        int blocks = !variables && chance(30) ? 3 : 0;
        IntStream.range(0, states).forEach(i -> targets.add("S" + i));
        switches.addAll(menu || chance(90) ? List.of("left", "right") : List.of("left"));
        text.append("panel P on ").append(small ? "s0205\n" : "s02g1\n");
        for (String name : switches) {
            text.append("%s %s %s starts %s%n"
                    .formatted(
                            !menu && chance(10) ? "display" : "switch",
                            name,
                            small && chance(30) ? "bicolour" : "",
                            pick(targets)));
        }
        IntStream.range(0, blocks).forEach(i -> targets.add("B" + i));
        if (variables) {
            text.append("var n 0..2 = 1 var f = false var c {red, green} = green\n");
            text.append(
                    "state Key(label, flag, next) { show text \"{label}\" \"{flag?1:0}\" on press set flag = not flag, %s after 1s -> next }%n"
                            .formatted(everyone()));
            targets.add("Key(\"K\", f, S0)");
        }
        if (menu) {
            targets.add("M");
            text.append("menu M browse %s {%n%s%s}%n"
                    .formatted(
                            chance(50) ? "left select right" : "right select left",
                            items(0),
                            chance(50) ? "timeout " + pick(DURATIONS) + " " + moves() : ""));
        }
        int pin = 1;
        for (int i = 0; i < states; i++) {
            pin += 1 + random.nextInt(4);
            state(i, chance(25) ? " at " + pin : "");
        }
        IntStream.range(0, blocks).forEach(i -> block(i, blocks));
        return text.toString();
    }

    private void state(int number, String pin) {
        text.append("state S").append(number).append(pin).append(" {\n");
        boolean loops = chance(45);
        if (loops) {
            text.append("loop every %s times %d {%n".formatted(pick(DURATIONS), 1 + random.nextInt(3)));
            for (int frames = 1 + random.nextInt(4); frames > 0; frames--) {
                text.append(picture())
                        .append(chance(25) ? " for " + pick(DURATIONS) : "")
                        .append(chance(25) ? backlight() : "")
                        .append('\n');
            }
            text.append("}\n");
        } else {
            text.append("show ").append(picture()).append('\n');
        }
        text.append(chance(60) ? backlight() : "").append('\n');
        for (int count = random.nextInt(variables ? 5 : 3); count > 0; count--) {
            String timer = !loops
                    ? "after " + pick(DURATIONS)
                    : chance(80) ? "on end" : "after " + pick(DURATIONS.subList(0, 3));
            String guard = variables && chance(60)
                    ? pick(List.of(" if f", " if n < 2 and not f", " if c == red or n = 0"))
                    : "";
            text.append(chance(55) ? "on press" : timer)
                    .append(guard)
                    .append(' ')
                    .append(actions())
                    .append('\n');
        }
        text.append("}\n");
    }

    /** Overlapping loops whose blocks agree on their jumps and name both switches, so that every reading of the manual agrees too. */
    private void block(int number, int count) {
        String second = switches.size() > 1 ? pick(targets) : "0";
        text.append("block B%d at %d { show %s end %d timers %d, 50 press %s, %s jump S0, %s leds 0xC3, %d }%n"
                .formatted(
                        number,
                        100 + number,
                        picture(),
                        99 + count,
                        random.nextInt(4),
                        chance(50) ? "0" : pick(targets),
                        second,
                        switches.size() > 1 ? "S0" : "0",
                        3 + 4 * number));
    }

    private String items(int depth) {
        StringBuilder items = new StringBuilder();
        for (int i = 0, count = 1 + random.nextInt(3); i < count; i++) {
            String body = depth < 2 && chance(25)
                    ? "{\n" + items(depth + 1) + "}"
                    : pick(List.of("toggle f", "adjust n", "choose c", actions()));
            items.append("item \"I%d\" %s %s%n".formatted(pictures++, i > 0 && chance(25) ? "if f" : "", body));
        }
        return items.toString();
    }

    private String actions() {
        if (!variables || chance(50)) {
            return moves();
        }
        return pick(List.of("set n = (n + 1) % 3", "set f = not f", "set c = red", "set n = 0, f = true"))
                + (chance(70) ? ", " + everyone() : "");
    }

    private String everyone() {
        return switches.stream().map(name -> name + " -> " + pick(targets)).collect(Collectors.joining(", "));
    }

    private String moves() {
        return chance(25) ? everyone() : (chance(50) ? "" : pick(switches)) + " -> " + pick(targets);
    }

    private String picture() {
        return variables && chance(40)
                ? "text \"" + pictures++ + ":{n}\""
                : "text \"" + (chance(30) ? "SAME" : pictures++) + "\"";
    }

    private String backlight() {
        return " backlight " + (variables && chance(20) ? "c" : pick(COLOURS))
                + (chance(30) ? " blink " + pick(COLOURS) : "");
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
