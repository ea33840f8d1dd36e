package org.panelwright.dsl.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The text of one top-level declaration, found from the tokens alone so that it can be found in a broken file. */
public record Section(List<Token> tokens) {
    private static final Set<String> STARTS =
            Set.of("panel", "import", "switch", "picture", "state", "var", "scenario");

    /** These may be names too, so they start a section only outside braces or at the margin. */
    private static final Set<String> FREE_STARTS =
            Set.of("library", "display", "menu", "block", "setup", "wiring", "contrast", "brightness", "final");

    static List<Section> split(String text) {
        List<Token> tokens = Token.withoutComments(text);
        List<Section> sections = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean atMargin = token.offset() == 0 || text.charAt(token.offset() - 1) == '\n';
            if (i > start && starts(token, atMargin ? 0 : depth)) {
                sections.add(new Section(tokens.subList(start, i)));
                start = i;
                depth = 0;
            }
            depth += depthChange(token);
        }
        if (start < tokens.size()) {
            sections.add(new Section(tokens.subList(start, tokens.size())));
        }
        return sections;
    }

    /** Whether a declaration begins at a token that stands inside {@code depth} braces. */
    public static boolean starts(Token token, int depth) {
        return token.firstOnLine()
                && (STARTS.contains(token.text()) || depth <= 0 && FREE_STARTS.contains(token.text()));
    }

    static boolean alwaysStarts(Token token) {
        return STARTS.contains(token.text());
    }

    public static int depthChange(Token token) {
        return token.is("{") ? 1 : token.is("}") ? -1 : 0;
    }

    static List<String> starts() {
        return Stream.concat(STARTS.stream(), FREE_STARTS.stream()).sorted().toList();
    }

    Token first() {
        return tokens.get(0);
    }

    int end() {
        return tokens.get(tokens.size() - 1).end();
    }

    /** The names that this section probably declares: those on its first line, and any after a declaring keyword. */
    Set<String> declaredNames() {
        Set<String> names = new HashSet<>();
        boolean firstLine = true;
        for (int i = 1; i < tokens.size(); i++) {
            firstLine &= !tokens.get(i).firstOnLine();
            Token before = tokens.get(i - 1);
            if (firstLine && (i == 1 || first().is("var"))
                    || STARTS.contains(before.text())
                    || before.firstOnLine() && before.kind() == Token.Kind.NAME) {
                names.add(tokens.get(i).text());
            }
        }
        return names;
    }
}
