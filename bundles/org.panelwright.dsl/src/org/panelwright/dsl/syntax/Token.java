package org.panelwright.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.panelwright.dsl.parser.antlr.internal.InternalPanelLexer;

/** A word, value, sign or comment of a text. White space makes no token. */
public record Token(Kind kind, String text, int offset, boolean firstOnLine) {
    /** What the lexer takes a token for. */
    public enum Kind {
        KEYWORD,
        SIGN,
        NAME,
        NUMBER,
        COLOUR,
        STRING,
        COMMENT,
        INVALID
    }

    public int end() {
        return offset + text.length();
    }

    public boolean is(String word) {
        return text.equals(word);
    }

    /** Splits any text, whatever its errors. This needs no injector, and is quick. */
    public static List<Token> scan(String text) {
        InternalPanelLexer lexer = new InternalPanelLexer(new ANTLRStringStream(text));
        List<Token> tokens = new ArrayList<>();
        boolean firstOnLine = true;
        for (var next = lexer.nextToken(); next.getType() != InternalPanelLexer.EOF; next = lexer.nextToken()) {
            String word = next.getText();
            if (next.getType() == InternalPanelLexer.RULE_WS) {
                firstOnLine |= word.indexOf('\n') >= 0 || word.indexOf('\r') >= 0;
            } else {
                Kind kind = kind(next.getType(), word);
                tokens.add(new Token(kind, word, ((CommonToken) next).getStartIndex(), firstOnLine));
                firstOnLine &= kind == Kind.COMMENT;
            }
        }
        return tokens;
    }

    /** The tokens that the parser sees. */
    public static List<Token> withoutComments(String text) {
        return scan(text).stream().filter(token -> token.kind != Kind.COMMENT).toList();
    }

    private static Kind kind(int type, String word) {
        return switch (type) {
            case InternalPanelLexer.RULE_ID -> Kind.NAME;
            case InternalPanelLexer.RULE_INT, InternalPanelLexer.RULE_HEX, InternalPanelLexer.RULE_QUANTITY ->
                Kind.NUMBER;
            case InternalPanelLexer.RULE_RGB -> Kind.COLOUR;
            case InternalPanelLexer.RULE_STRING -> Kind.STRING;
            case InternalPanelLexer.RULE_ML_COMMENT, InternalPanelLexer.RULE_SL_COMMENT -> Kind.COMMENT;
            case InternalPanelLexer.RULE_ANY_OTHER, org.antlr.runtime.Token.INVALID_TOKEN_TYPE -> Kind.INVALID;
            default -> Character.isLetter(word.charAt(0)) ? Kind.KEYWORD : Kind.SIGN;
        };
    }
}
