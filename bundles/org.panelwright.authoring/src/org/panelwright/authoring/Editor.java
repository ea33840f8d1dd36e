package org.panelwright.authoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.syntax.Quoted;
import org.panelwright.dsl.syntax.Token;
import org.panelwright.files.Replacement;
import org.panelwright.model.Declaration;
import org.panelwright.model.ImportDeclaration;
import org.panelwright.model.Level;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.PictureDeclaration;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.model.VariableDeclaration;

/** Gathers the text edits of one gesture. New text comes as snippets: see {@link Lines#lay}. */
final class Editor {
    final Lines lines;
    private final Draft draft;
    private final String text;
    private final List<Replacement> edits = new ArrayList<>();
    private final List<Replacement> declarations = new ArrayList<>();
    private final List<Span> cuts = new ArrayList<>();

    /** @param subjects what is to be changed, which must stand in the draft's own file */
    Editor(Draft draft, EObject... subjects) throws Refusal {
        this.draft = draft;
        text = draft.text();
        lines = new Lines(text);
        if (draft.obstacle().isPresent()) {
            throw new Refusal(draft.obstacle().get());
        }
        for (EObject subject : subjects) {
            if (!draft.owns(subject)) {
                Path file = Places.file(subject.eResource());
                throw file.equals(draft.file())
                        ? new Refusal("the text has changed meanwhile", "try again")
                        : new Refusal("this is declared in " + file.getFileName(), "open that file to change it");
            }
        }
    }

    static Span span(EObject object) {
        return Span.of(NodeModelUtils.findActualNodeFor(object));
    }

    static List<Span> spans(EObject owner, EStructuralFeature feature) {
        return NodeModelUtils.findNodesForFeature(owner, feature).stream()
                .map(Span::of)
                .toList();
    }

    static Optional<Span> span(EObject owner, EStructuralFeature feature) {
        List<Span> all = spans(owner, feature);
        return all.stream().findFirst().map(first -> first.to(all.get(all.size() - 1)));
    }

    /** The tokens of a stretch, without comments. */
    List<Token> tokens(Span span) {
        return Token.withoutComments(text.substring(span.start(), span.end())).stream()
                .map(token -> new Token(token.kind(), token.text(), token.offset() + span.start(), false))
                .toList();
    }

    /** The token of {@code owner} that comes before {@code part}. */
    Span before(EObject owner, Span part) {
        List<Token> tokens = tokens(new Span(span(owner).start(), part.start()));
        return Span.of(tokens.get(tokens.size() - 1));
    }

    Span first(EObject owner, String word) {
        return Span.of(tokens(span(owner)).stream()
                .filter(token -> token.is(word))
                .findFirst()
                .orElseThrow());
    }

    Editor insert(int offset, String snippet) {
        return put(new Span(offset, offset), snippet);
    }

    /** Replaces a stretch outright. */
    Editor put(Span span, String snippet) {
        edits.add(new Replacement(
                span.start(), span.end() - span.start(), lines.lay(snippet, lines.indent(span.start()))));
        return this;
    }

    /** Removes a stretch with the comments inside it. */
    Editor cut(Span span) {
        cuts.add(span);
        return this;
    }

    /** Removes the words of a stretch and leaves its comments. */
    Editor erase(Span span) {
        tokens(span).forEach(token -> cut(Span.of(token)));
        return this;
    }

    /** Makes a stretch read as the snippet by changing only the words that differ. Comments stay. */
    Editor rewrite(Span span, String snippet) {
        List<Token> old = tokens(span);
        List<Token> wanted = Token.withoutComments(snippet);
        if (old.stream()
                .map(Token::kind)
                .toList()
                .equals(wanted.stream().map(Token::kind).toList())) {
            IntStream.range(0, old.size())
                    .filter(i -> !same(old.get(i), wanted.get(i)))
                    .forEach(i -> put(Span.of(old.get(i)), wanted.get(i).text()));
            return this;
        }
        int most = Math.min(old.size(), wanted.size());
        int head = 0;
        while (head < most && same(old.get(head), wanted.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < most && same(old.get(old.size() - 1 - tail), wanted.get(wanted.size() - 1 - tail))) {
            tail++;
        }
        List<Token> going = old.subList(head, old.size() - tail);
        List<Token> coming = wanted.subList(head, wanted.size() - tail);
        if (coming.isEmpty()) {
            going.forEach(token -> cut(Span.of(token)));
        } else if (!going.isEmpty()) {
            Span gone = Span.of(going.get(0)).to(Span.of(going.get(going.size() - 1)));
            String middle = snippet.substring(
                    coming.get(0).offset(), coming.get(coming.size() - 1).end());
            edits.add(new Replacement(
                    gone.start(),
                    gone.end() - gone.start(),
                    lines.lay(middle + comments(gone), lines.indent(span.start()))));
        } else if (head == 0) {
            insert(span.start(), snippet.substring(0, wanted.get(coming.size()).offset()));
        } else {
            String middle = snippet.substring(
                    wanted.get(head - 1).end(), coming.get(coming.size() - 1).end());
            edits.add(Replacement.insert(old.get(head - 1).end(), lines.lay(middle, lines.indent(span.start()))));
        }
        return this;
    }

    /** The comments of a stretch, as a snippet that can stand between any two words. */
    String comments(Span span) {
        return Token.scan(lines.snippet(span)).stream()
                .filter(token -> token.kind() == Token.Kind.COMMENT)
                .map(token -> " " + Lines.closed(token.text()))
                .collect(Collectors.joining());
    }

    /** Sets a value that follows a keyword, adding both at {@code anchor} if need be. Empty text removes both. */
    Editor clause(EObject owner, EStructuralFeature feature, String keyword, String value, int anchor) {
        Optional<Span> present = span(owner, feature);
        if (present.isEmpty()) {
            return value.isEmpty() ? this : insert(anchor, " " + keyword + " " + value);
        }
        return value.isEmpty() ? erase(before(owner, present.get()).to(present.get())) : rewrite(present.get(), value);
    }

    /** On a line of its own if the sibling has one. */
    Editor addAfter(Span sibling, String snippet) {
        if (lines.opensLine(sibling.start()) && lines.closesLine(sibling.end())) {
            edits.add(Replacement.insert(
                    lines.end(sibling.end()), lines.lay("\n" + snippet, lines.indent(sibling.start()))));
            return this;
        }
        return insert(sibling.end(), " " + Lines.closed(snippet));
    }

    Editor addBefore(Span sibling, String snippet) {
        return lines.opensLine(sibling.start())
                ? insert(lines.withComments(sibling).start(), snippet + "\n")
                : insert(sibling.start(), Lines.closed(snippet) + " ");
    }

    /** Adds to what stands between the braces that end {@code owner}, in front of the child at {@code index}. */
    Editor addInside(EObject owner, List<? extends EObject> children, int index, String snippet) {
        if (!children.isEmpty()) {
            return index == 0
                    ? addBefore(span(children.get(0)), snippet)
                    : addAfter(span(children.get(index - 1)), snippet);
        }
        int brace = span(owner).end() - 1;
        if (lines.opensLine(brace)) {
            return insert(brace, Lines.indented(snippet) + "\n");
        }
        return put(
                new Span(text.substring(0, brace).stripTrailing().length(), brace),
                "\n" + Lines.indented(snippet) + "\n");
    }

    /** Adds a declaration after the last of its kind, or else where such declarations usually stand. */
    Editor declare(Class<? extends Declaration> kind, String snippet) {
        List<Class<? extends Declaration>> order = List.of(
                ImportDeclaration.class,
                Level.class,
                SwitchDeclaration.class,
                VariableDeclaration.class,
                PictureDeclaration.class,
                MenuDeclaration.class,
                StateDeclaration.class);
        int end = span(draft.parsed().design(), PanelPackage.Literals.DESIGN__BOARD)
                .or(() -> span(draft.parsed().design(), PanelPackage.Literals.DESIGN__NAME))
                .map(Span::end)
                .orElse(text.length());
        for (Class<? extends Declaration> earlier : order.subList(0, order.indexOf(kind) + 1)) {
            List<? extends Declaration> found = draft.parsed().own(earlier);
            end = found.isEmpty() ? end : span(found.get(found.size() - 1)).end();
        }
        boolean tight = !snippet.contains("\n")
                && (kind == Level.class || !draft.parsed().own(kind).isEmpty());
        String lead = tight ? "\n" : "\n\n";
        declarations.add(
                lines.closesLine(end)
                        ? Replacement.insert(lines.end(end), lines.lay(lead + snippet, ""))
                        : Replacement.insert(end, lines.lay(lead + snippet + "\n", "")));
        return this;
    }

    List<Replacement> done() {
        List<Replacement> all = new ArrayList<>(edits);
        // What is added to the end of a declaration must come before a new one that is inserted at the same offset.
        all.addAll(declarations);
        all.addAll(new Cuts(text, lines, List.copyOf(all)).of(cuts));
        return Replacement.inOrder(all).stream().map(this::spaced).toList();
    }

    /** Where the text is written without spaces, an edit must not run two words or two strings into one token. */
    private Replacement spaced(Replacement edit) {
        String left = text.substring(Math.max(0, edit.offset() - 1), edit.offset());
        String right = text.substring(edit.end(), Math.min(text.length(), edit.end() + 1));
        String middle = edit.text();
        middle = touch(left, middle) ? " " + middle : middle;
        middle = touch(left + middle, right) ? middle + " " : middle;
        return new Replacement(edit.offset(), edit.length(), middle);
    }

    private static boolean touch(String left, String right) {
        return !left.isEmpty()
                && !right.isEmpty()
                && Character.isUnicodeIdentifierPart(left.charAt(left.length() - 1))
                && Character.isUnicodeIdentifierPart(right.charAt(0));
    }

    private static boolean same(Token one, Token other) {
        return one.is(other.text())
                || one.kind() == Token.Kind.STRING
                        && other.kind() == Token.Kind.STRING
                        && Quoted.read(one.text()).equals(Quoted.read(other.text()));
    }
}
