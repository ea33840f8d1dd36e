package org.panelwright.ui.start;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Part;

/**
 * The answers to the New Panel wizard.
 *
 * @param switches two on a kit; the further switches of a wired panel get a state of their own
 * @param display a character display, on a wired panel
 */
record NewPanel(String name, Board board, Part part, int switches, Optional<Part> display, Template template) {
    static String shortName(Board board) {
        return switch (board) {
            case S0205 -> "36×24 kit";
            case S02G1 -> "64×32 kit";
            case GPIO -> "GPIO";
        };
    }

    static String describe(Board board) {
        return switch (board) {
            case S0205 -> "Development kit with two 36×24 switches (s0205)";
            case S02G1 -> "Development kit with two 64×32 switches (s02g1)";
            case GPIO -> "Switches wired to a Linux board (gpio)";
        };
    }

    static String describe(Part part) {
        String size = part.size().width() + "×" + part.size().height();
        if (part.showsCharacters()) {
            return size + " characters";
        }
        return "LCD " + size + (part == Part.LCD36X24_BICOLOUR ? ", red and green backlight" : ", RGB backlight");
    }

    String fileName() {
        return name.strip() + ".panel";
    }

    /** The name as the language needs it: "front desk 2" gives FrontDesk2. */
    private String identifier() {
        String joined = Stream.of(java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .split("[^A-Za-z0-9]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        return joined.matches("[A-Z].*") ? joined : "Panel" + joined;
    }

    String text() {
        String kind = board.isKit() && part == board.parts().get(0) ? "" : " " + part.words();
        StringBuilder text = new StringBuilder("panel " + identifier() + " on " + board.word() + "\n\n");
        text.append("switch left" + kind + " starts " + template.left + "\n");
        text.append("switch right" + kind + " starts " + template.right + "\n");
        for (int number = 3; number <= switches; number++) {
            text.append("switch key" + number + kind + " starts Spare\n");
        }
        display.ifPresent(chosen -> text.append("display status " + chosen.words() + " starts Banner\n"));
        text.append("\n").append(template.body());
        if (switches > 2) {
            text.append("\nstate Spare {\n  show text \"SPARE\"\n  backlight yellow\n  on press -> Spare\n}\n");
        }
        if (display.isPresent()) {
            text.append("\nstate Banner {\n  show text \"Ready\"\n}\n");
        }
        return text.toString();
    }
}
