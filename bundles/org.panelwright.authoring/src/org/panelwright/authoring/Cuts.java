package org.panelwright.authoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.panelwright.files.Replacement;

/** Turns stretches to be removed into edits that also take the white space that would be left over. */
final class Cuts {
    private final String text;
    private final Lines lines;
    private final List<Replacement> others;

    /** @param others edits whose places no cut may swallow */
    Cuts(String text, Lines lines, List<Replacement> others) {
        this.text = text;
        this.lines = lines;
        this.others = others;
    }

    List<Replacement> of(List<Span> spans) {
        List<Span> joined = new ArrayList<>();
        for (Span span :
                spans.stream().sorted(Comparator.comparingInt(Span::start)).toList()) {
            Span last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && (span.start() <= last.end() || joins(last, span))) {
                joined.set(joined.size() - 1, new Span(last.start(), Math.max(last.end(), span.end())));
            } else {
                joined.add(span);
            }
        }
        List<Replacement> cuts = new ArrayList<>();
        int done = 0;
        for (Span span : joined) {
            Span wide = widened(span);
            Span cut = isFree(wide) ? wide : span;
            int start = Math.max(done, cut.start());
            cuts.add(new Replacement(start, cut.end() - start, ""));
            done = cut.end();
        }
        return cuts;
    }

    private boolean joins(Span first, Span second) {
        String between = text.substring(first.end(), second.start());
        return between.isBlank() && isFree(first.to(second));
    }

    private boolean isFree(Span span) {
        return others.stream().noneMatch(edit -> edit.end() > span.start() && edit.offset() < span.end());
    }

    private Span widened(Span span) {
        int start = span.start();
        int end = span.end();
        if (!lines.opensLine(start)) {
            while (isSpace(start - 1)) {
                start--;
            }
            return new Span(start, end);
        }
        while (isSpace(end)) {
            end++;
        }
        if (end < lines.end(end)) {
            return new Span(start, end);
        }
        start = lines.start(start);
        end = lines.next(end);
        if (start > 0
                && lines.line(lines.previous(start)).isBlank()
                && lines.line(end).isBlank()) {
            start = lines.previous(start);
        }
        return new Span(start, end);
    }

    private boolean isSpace(int offset) {
        return offset < text.length() && (text.charAt(offset) == ' ' || text.charAt(offset) == '\t');
    }
}
