package org.panelwright.dsl.syntax;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.Places;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Spelling;

/** Puts the first syntax error of one declaration into words. */
final class SyntaxExplainer {
    private static final int LONGEST_QUOTE = 30;

    private final Path file;
    private final String text;
    private final List<Token> tokens;
    private final int start;
    private final String source;
    private final Function<String, OptionalInt> errorOffset;

    /** @param errorOffset where the parser first fails in a text */
    SyntaxExplainer(Path file, String text, Section section, Function<String, OptionalInt> errorOffset) {
        this.file = file;
        this.text = text;
        this.tokens = section.tokens();
        this.start = section.first().offset();
        this.source = text.substring(start, section.end());
        this.errorOffset = errorOffset;
    }

    Optional<Diagnostic> explain(boolean firstInFile) {
        if (!firstInFile && tokens.get(0).is("panel")) {
            return Optional.of(error(
                    LanguageProblem.SYNTAX, 0, "the panel line is not the first", "keep one, at the top of the file"));
        }
        OptionalInt offset = errorOffset.apply(source);
        if (offset.isEmpty()) {
            return Optional.empty();
        }
        int index = 0;
        while (index < tokens.size() && tokens.get(index).end() <= start + offset.getAsInt()) {
            index++;
        }
        int at = index;
        return unclosedString(at)
                .or(() -> keywordAsName(at))
                .or(() -> habit(at))
                .or(() -> unclosedBrace(at))
                .or(() -> Optional.of(unexpected(at)));
    }

    private Optional<Diagnostic> unclosedString(int at) {
        return IntStream.range(0, Math.min(at + 1, tokens.size()))
                .filter(i -> tokens.get(i).kind() == Token.Kind.STRING
                        && Quoted.read(tokens.get(i).text()).isEmpty())
                .mapToObj(i -> error(
                        LanguageProblem.SYNTAX, i, "this string is not closed", "end it with \" on the same line"))
                .findFirst();
    }

    /** A keyword is taken for a name when the parser gets past its line once it is spelt differently. */
    private Optional<Diagnostic> keywordAsName(int at) {
        for (int i = Math.min(at, tokens.size() - 1); i >= Math.max(1, at - 1); i--) {
            Token token = tokens.get(i);
            if (Keywords.isReserved(token.text())
                    && !token.firstOnLine()
                    && !SyntaxHabits.isShowClause(tokens.subList(i, tokens.size()))
                    && isReadableAsName(i)) {
                String capital = Character.toUpperCase(token.text().charAt(0))
                        + token.text().substring(1);
                return Optional.of(error(
                        LanguageProblem.KEYWORD_AS_NAME,
                        i,
                        "'" + token.text() + "' is a keyword and cannot be a name",
                        "choose another name, such as '" + capital + "'"));
            }
        }
        return Optional.empty();
    }

    private boolean isReadableAsName(int index) {
        StringBuilder changed = new StringBuilder(source);
        changed.setCharAt(tokens.get(index).offset() - start, '_');
        int last = index;
        while (last + 1 < tokens.size() && !tokens.get(last + 1).firstOnLine()) {
            last++;
        }
        OptionalInt error = errorOffset.apply(changed.toString());
        if (error.isEmpty()) {
            return true;
        }
        boolean sameWordAgain = start + error.getAsInt() > tokens.get(index).offset()
                && source.startsWith(tokens.get(index).text(), error.getAsInt());
        return start + error.getAsInt() > tokens.get(last).end() && error.getAsInt() < source.length() || sameWordAgain;
    }

    private Optional<Diagnostic> habit(int at) {
        if (at == 0 || at == tokens.size()) {
            return Optional.empty();
        }
        return SyntaxHabits.remedy(tokens.subList(declarationAt(at), at), tokens.subList(at, tokens.size()))
                .map(remedy -> error(LanguageProblem.SYNTAX, at, quote(at) + " is not expected here", remedy));
    }

    /** Where the declaration begins that a token is in: several can share a line, and so a section. */
    private int declarationAt(int at) {
        int found = 0;
        int depth = 0;
        for (int i = 0; i < at; i++) {
            if (depth == 0 && Section.alwaysStarts(tokens.get(i))) {
                found = i;
            }
            depth += Section.depthChange(tokens.get(i));
        }
        return found;
    }

    private Optional<Diagnostic> unclosedBrace(int at) {
        boolean unbalanced = tokens.stream().mapToInt(Section::depthChange).sum() > 0;
        boolean plausible = at == tokens.size() || tokens.get(at).kind() == Token.Kind.KEYWORD;
        Deque<Integer> open = openBraces(at);
        if (!unbalanced || !plausible || open.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                error(LanguageProblem.UNCLOSED_BRACE, open.peek(), "this '{' is never closed", "add the missing '}'"));
    }

    private Diagnostic unexpected(int at) {
        Token first = tokens.get(declarationAt(at));
        Optional<String> wanted = at == 0 ? Optional.empty() : SyntaxHints.after(tokens.get(at - 1));
        if (at == tokens.size()
                || wanted.isPresent()
                        && (tokens.get(at).firstOnLine() || tokens.get(at).is("}"))) {
            return error(
                    LanguageProblem.SYNTAX,
                    at - 1,
                    "something is missing after " + quote(at - 1),
                    wanted.orElseGet(() -> SyntaxHints.form(first)));
        }
        Token token = tokens.get(at);
        boolean inBraces = !openBraces(at).isEmpty();
        String usual = wanted.orElseGet(() -> SyntaxHints.within(first, token, inBraces));
        List<String> words = token.firstOnLine() && !inBraces ? Section.starts() : Keywords.all();
        String remedy = SyntaxHints.forStray(token)
                .orElse(
                        token.kind() == Token.Kind.NAME && token.text().length() > 2
                                ? Spelling.suggest(token.text(), fitting(words, at), usual)
                                : usual);
        return error(LanguageProblem.SYNTAX, at, quote(at) + " is not expected here", remedy);
    }

    /** The words close to a token's spelling that would get the parser past it and the next token. */
    private List<String> fitting(List<String> words, int at) {
        Token token = tokens.get(at);
        int next = tokens.get(Math.min(at + 1, tokens.size() - 1)).end();
        return words.stream()
                .filter(word ->
                        !Spelling.suggest(token.text(), List.of(word), "").isEmpty())
                .filter(word -> {
                    String changed =
                            text.substring(start, token.offset()) + word + source.substring(token.end() - start);
                    int shift = word.length() - token.text().length();
                    return errorOffset.apply(changed).stream().allMatch(error -> start + error >= next + shift);
                })
                .toList();
    }

    /** The braces that are open before a token, the innermost first. */
    private Deque<Integer> openBraces(int at) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < at; i++) {
            if (tokens.get(i).is("{")) {
                open.push(i);
            } else if (tokens.get(i).is("}")) {
                open.poll();
            }
        }
        return open;
    }

    private String quote(int index) {
        String word = tokens.get(index).text().lines().findFirst().orElse("");
        if (word.length() == 1 && (Character.isISOControl(word.charAt(0)) || Character.isSurrogate(word.charAt(0)))) {
            return String.format(
                    "the character U+%04X", text.codePointAt(tokens.get(index).offset()));
        }
        return "'" + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word) + "'";
    }

    private Diagnostic error(LanguageProblem code, int index, String problem, String remedy) {
        Token token = tokens.get(index);
        return Diagnostic.error(
                code, Places.in(file, text, token.offset(), token.text().length()), problem, remedy);
    }
}
