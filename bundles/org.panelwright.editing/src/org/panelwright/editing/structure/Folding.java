package org.panelwright.editing.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.panelwright.dsl.syntax.Token;
import org.panelwright.editing.Fold;
import org.panelwright.editing.layout.Lines;

/** Finds folds from the tokens alone, so that they stay put while a text has errors. */
public final class Folding {
    private Folding() {}

    public static List<Fold> of(String text) {
        List<Fold> folds = new ArrayList<>();
        Deque<Token> open = new ArrayDeque<>();
        List<Token> tokens = Token.scan(text);
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.is("{")) {
                open.push(token);
            } else if (token.is("}") && !open.isEmpty()) {
                int start = open.pop().offset();
                folds.add(new Fold(start, token.end() - start, false));
            } else if (token.kind() == Token.Kind.COMMENT) {
                while (token.firstOnLine()
                        && i + 1 < tokens.size()
                        && continues(text, tokens.get(i), tokens.get(i + 1))) {
                    i++;
                }
                folds.add(new Fold(token.offset(), tokens.get(i).end() - token.offset(), true));
            }
        }
        return folds.stream()
                .filter(fold -> Lines.hasBreak(text, fold.offset(), fold.offset() + fold.length()))
                .sorted(Comparator.comparingInt(Fold::offset))
                .toList();
    }

    private static boolean continues(String text, Token comment, Token next) {
        return next.kind() == Token.Kind.COMMENT && Lines.breaks(text, comment.end(), next.offset()) <= 1;
    }
}
