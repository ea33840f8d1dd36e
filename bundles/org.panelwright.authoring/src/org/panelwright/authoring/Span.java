package org.panelwright.authoring;

import org.eclipse.xtext.nodemodel.INode;
import org.panelwright.dsl.syntax.Token;

/** A stretch of a text, from {@code start} up to but not including {@code end}. */
record Span(int start, int end) {
    static Span of(INode node) {
        return new Span(node.getOffset(), node.getEndOffset());
    }

    static Span of(Token token) {
        return new Span(token.offset(), token.end());
    }

    Span to(Span last) {
        return new Span(start, last.end);
    }

    boolean covers(Span other) {
        return start <= other.start && other.end <= end;
    }
}
