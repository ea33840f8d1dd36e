package org.panelwright.dsl.syntax;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.panelwright.dsl.PanelStandaloneSetup;
import org.panelwright.dsl.services.PanelGrammarAccess;

/** The language's words, taken from the grammar. */
public final class Keywords {
    private static final PanelGrammarAccess GRAMMAR =
            PanelStandaloneSetup.shared().getInstance(PanelGrammarAccess.class);
    private static final List<String> ALL = GrammarUtil.containedKeywords(GRAMMAR.getGrammar()).stream()
            .map(Keyword::getValue)
            .filter(word -> word.matches("[a-z]{2,}"))
            .distinct()
            .sorted()
            .toList();
    private static final Set<String> FREE = GrammarUtil.containedKeywords(GRAMMAR.getNameRule()).stream()
            .map(Keyword::getValue)
            .collect(Collectors.toSet());

    private Keywords() {}

    public static List<String> all() {
        return ALL;
    }

    /** Whether the word is a keyword that cannot also be a name. */
    public static boolean isReserved(String word) {
        return ALL.contains(word) && !FREE.contains(word);
    }

    /** Whether the text can be the name of a state, switch, picture or variable. */
    public static boolean isName(String text) {
        List<Token> tokens = Token.scan(text);
        return tokens.size() == 1
                && tokens.get(0).is(text)
                && (tokens.get(0).kind() == Token.Kind.NAME || FREE.contains(text));
    }
}
