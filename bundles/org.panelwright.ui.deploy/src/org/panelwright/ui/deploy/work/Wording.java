package org.panelwright.ui.deploy.work;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The kit's messages name the command line's options. This says the same with the workbench's menus. */
public final class Wording {
    private static final String OPTIONS = "Panel > Flash Options";
    private static final List<Map.Entry<String, String>> PHRASES = List.of(
            Map.entry("`panelwright flash --force` writes the design", "choose Flash Anyway to write the design"),
            Map.entry(" --force writes it again.", ""),
            Map.entry("`panelwright backup --all`", "Panel > Back Up Every Address"),
            Map.entry("flash with --no-backup", "turn the backup off in " + OPTIONS),
            Map.entry("find the kit's port with `panelwright ports`", "choose the kit's port in " + OPTIONS),
            Map.entry("`panelwright ports`", OPTIONS),
            Map.entry("overwrite with --force", "choose Replace"),
            Map.entry("choose one with --sheet", "choose Name a Sheet"),
            Map.entry("with --port", "in " + OPTIONS),
            Map.entry("--port virtual", "the virtual kit"),
            Map.entry("run the command again", "try again"),
            Map.entry("run it with 'panelwright live'", "run it live"));

    private Wording() {}

    public static String of(String message) {
        String said = message;
        for (Map.Entry<String, String> phrase : PHRASES) {
            said = said.replace(phrase.getKey(), phrase.getValue());
        }
        return said;
    }

    /** With a capital and a full stop. */
    public static String sentence(String clause) {
        return Pattern.compile("^\\p{Ll}")
                .matcher(of(clause))
                .replaceFirst(first -> first.group().toUpperCase(Locale.ROOT))
                .replaceFirst("(?<=[^.?])\\z", ".");
    }
}
