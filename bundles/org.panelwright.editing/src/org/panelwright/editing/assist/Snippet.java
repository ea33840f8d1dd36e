package org.panelwright.editing.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelwright.editing.Proposal;
import org.panelwright.files.Replacement;

/**
 * A ready-made declaration or clause.
 *
 * @param rule the grammar rule whose keyword it is offered with
 * @param pattern its text, with the parts to fill in between angle quotes
 */
record Snippet(String rule, String keyword, String label, String pattern) {
    private static final Pattern STOP = Pattern.compile("«(.*?)»");

    static final List<Snippet> ALL = List.of(
            new Snippet(
                    "Design",
                    "panel",
                    "panel with two switches",
                    "panel «Name» on «s0205»\n\nswitch left starts Idle\nswitch right starts Idle\n\nstate Idle {\n  show text \"«HELLO»\"\n}"),
            new Snippet("SwitchDeclaration", "switch", "switch ... starts ...", "switch «name» starts «State»"),
            new Snippet(
                    "StateDeclaration",
                    "state",
                    "state { ... }",
                    "state «Name» {\n  show text \"«TEXT»\"\n  backlight «white»\n}"),
            new Snippet("PictureDeclaration", "picture", "picture = image", "picture «Name» = image \"«file.png»\""),
            new Snippet("VariableDeclaration", "var", "var = false", "var «name» = «false»"),
            new Snippet("VariableDeclaration", "var", "var 0..5", "var «name» «0»..«5» = «0»"),
            new Snippet("VariableDeclaration", "var", "var {A, B}", "var «name» {«A», «B»}"),
            new Snippet(
                    "MenuDeclaration",
                    "menu",
                    "menu { ... }",
                    "menu «Main» browse «left» select «right» {\n  item \"«LABEL»\" -> «State»\n}"),
            new Snippet("MenuEntry", "item", "item -> ...", "item \"«LABEL»\" -> «State»"),
            new Snippet(
                    "ScenarioDeclaration",
                    "scenario",
                    "scenario { ... }",
                    "scenario \"«what it shows»\" {\n  press «left»\n  expect «left» «State»\n}"),
            new Snippet(
                    "AttributeBlock",
                    "block",
                    "block { ... }",
                    "block at «0x0100» {\n  show text \"«TEXT»\"\n  leds «0xFF», «0xFF»\n}"),
            new Snippet("Loop", "loop", "loop { ... }", "loop every «500ms» {\n  text \"«ONE»\"\n  text \"«TWO»\"\n}"),
            new Snippet("ReactionClause", "on", "on press -> ...", "on press -> «State»"),
            new Snippet("AfterCause", "after", "after ... -> ...", "after «5s» -> «State»"));

    /** @param newLine a line end, and the indentation of the line that the snippet starts on */
    Proposal at(int offset, int length, String newLine) {
        StringBuilder text = new StringBuilder();
        List<Proposal.Stop> stops = new ArrayList<>();
        Matcher stop = STOP.matcher(pattern.replace("\n", newLine));
        while (stop.find()) {
            stop.appendReplacement(text, "$1");
            stops.add(new Proposal.Stop(
                    text.length() - stop.group(1).length(), stop.group(1).length()));
        }
        stop.appendTail(text);
        stops.add(new Proposal.Stop(text.length(), 0));
        return new Proposal(
                label, Proposal.Kind.SNIPPET, "snippet", new Replacement(offset, length, text.toString()), stops);
    }
}
