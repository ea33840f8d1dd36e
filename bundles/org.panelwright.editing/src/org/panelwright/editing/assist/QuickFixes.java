package org.panelwright.editing.assist;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.syntax.Quoted;
import org.panelwright.dsl.syntax.Section;
import org.panelwright.dsl.syntax.Token;
import org.panelwright.editing.QuickFix;
import org.panelwright.editing.layout.Lines;
import org.panelwright.editing.names.Source;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Place;
import org.panelwright.files.Replacement;
import org.panelwright.machine.hardware.Board;
import org.panelwright.model.Declaration;
import org.panelwright.model.Destination;
import org.panelwright.model.PictureDeclaration;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.model.VariableDeclaration;

/** Turns a diagnostic's remedy into edits. */
public final class QuickFixes {
    private static final Pattern SUGGESTION = Pattern.compile("(?:did you mean|such as) '(.+)'\\??$");
    private static final Pattern QUOTED_NAME = Pattern.compile("'([^']+)'");

    private final Source source;
    private final String text;
    private final Diagnostic diagnostic;
    private final Place place;
    private final List<QuickFix> fixes = new ArrayList<>();

    public QuickFixes(Source source, Diagnostic diagnostic) {
        this.source = source;
        this.text = source.text();
        this.diagnostic = diagnostic;
        this.place = diagnostic.place();
    }

    public List<QuickFix> all() {
        if (!place.file().toAbsolutePath().normalize().equals(source.file()) || end() > text.length()) {
            return List.of();
        }
        Matcher suggestion = SUGGESTION.matcher(diagnostic.remedy());
        if (suggestion.find()) {
            correct(suggestion.group(1));
        }
        if (diagnostic.code() instanceof LanguageProblem problem) {
            mend(problem);
        } else if (diagnostic.code() == CompilerProblem.DEAD_END) {
            state().filter(state -> !state.isFinal())
                    .ifPresent(state -> add(
                            "Mark '" + state.getName() + "' as final",
                            Places.of(state).offset(),
                            0,
                            "final "));
        }
        return List.copyOf(fixes);
    }

    private void mend(LanguageProblem problem) {
        String name = quotedName().orElse("");
        switch (problem) {
            case UNKNOWN_STATE ->
                append("state", name, "state " + name + parameters() + " {\n  show text " + label(name) + "\n}");
            case UNKNOWN_PICTURE ->
                declare("picture", name, PictureDeclaration.class, "picture " + name + " = text " + label(name));
            case UNKNOWN_VARIABLE, UNKNOWN_NAME -> {
                declare("true-or-false variable", name, VariableDeclaration.class, "var " + name + " = false");
                declare("number variable", name, VariableDeclaration.class, "var " + name + " 0..5 = 0");
                if (looksNumeric()) {
                    Collections.swap(fixes, fixes.size() - 1, fixes.size() - 2);
                }
            }
            case UNKNOWN_SWITCH ->
                ParsedDesign.declarations(source.design(), StateDeclaration.class).stream()
                        .filter(state -> state.getParameters().isEmpty())
                        .findFirst()
                        .ifPresent(state -> declare(
                                "switch",
                                name,
                                SwitchDeclaration.class,
                                "switch " + name + " starts " + state.getName()));
            case UNKNOWN_BOARD -> {
                if (fixes.isEmpty()) {
                    List.of(Board.values()).forEach(board -> correct(board.word()));
                }
            }
            case MISSING_PANEL_LINE -> add("Add a panel line", 0, 0, "panel Untitled on s0205\n\n");
            case UNCLOSED_BRACE -> closeBrace();
            case SYNTAX, BAD_VALUE -> completeValue();
            default -> {}
        }
    }

    /** The place may be wider than the misspelt word: a whole picture, or a path with its folders. */
    private void correct(String wanted) {
        String written = source.text(place);
        Optional<String> misspelt = quotedName().filter(written::contains);
        String title = "Change to '" + wanted + "'";
        if (diagnostic.code() == LanguageProblem.KEYWORD_AS_NAME) {
            add(title, place.offset(), place.length(), wanted);
        } else if (misspelt.isPresent()) {
            int gap = written.indexOf("{" + misspelt.get());
            add(
                    title,
                    place.offset() + (gap >= 0 ? gap + 1 : written.lastIndexOf(misspelt.get())),
                    misspelt.get().length(),
                    wanted);
        } else {
            Token.scan(written).stream()
                    .filter(token -> token.kind() == Token.Kind.STRING)
                    .findFirst()
                    .filter(token -> !token.text().contains("{"))
                    .ifPresent(token -> Quoted.read(token.text()).ifPresent(path -> {
                        String folder = path.substring(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
                        add(
                                title,
                                place.offset() + token.offset(),
                                token.text().length(),
                                Quoted.write(folder + wanted));
                    }));
        }
    }

    private void completeValue() {
        String written = source.text(place);
        if (written.startsWith("\"") && Quoted.read(written).isEmpty()) {
            int brace = written.replaceFirst("[\\s}]*$", "").length();
            add("Close the string", place.offset() + brace, 0, "\"");
        } else if (diagnostic.problem().contains("no unit")) {
            List.of("ms", "s", "min").forEach(unit -> add("Change to '" + written + unit + "'", end(), 0, unit));
        }
    }

    /** The block ends before the first line that is indented no deeper than the one that opened it. */
    private void closeBrace() {
        String indent = Lines.indent(text, place.offset());
        int last = end();
        int depth = 0;
        for (Token token : Token.withoutComments(text)) {
            if (token.offset() >= end()) {
                boolean outside = token.firstOnLine()
                        && depth == 0
                        && Lines.indent(text, token.offset()).length() <= indent.length();
                if (outside && (!indent.isEmpty() || Section.starts(token, 0))) {
                    break;
                }
                depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
                last = token.end();
            }
        }
        boolean oneLine = last > end() && !Lines.hasBreak(text, end(), last);
        add("Add the missing '}'", oneLine ? last : endOfLine(last), 0, oneLine ? " }" : "\n" + indent + "}");
    }

    /** After the others of its kind, or else before the declaration that needs it. */
    private void declare(String noun, String name, Class<? extends Declaration> kind, String declaration) {
        List<? extends Declaration> others = ParsedDesign.declarations(source.design(), kind);
        String title = "Create " + noun + " '" + name + "'";
        if (others.isEmpty()) {
            int start = enclosing()
                    .map(each -> aboveComments(Places.of(each).offset()))
                    .orElse(text.length());
            add(title, start, 0, declaration + "\n\n");
        } else {
            add(title, after(others.get(others.size() - 1)), 0, "\n" + declaration);
        }
    }

    private int aboveComments(int offset) {
        int start = offset;
        for (Token token : Lists.reverse(Token.scan(text.substring(0, offset)))) {
            if (token.kind() != Token.Kind.COMMENT
                    || !token.firstOnLine()
                    || Lines.breaks(text, token.end(), start) > 1) {
                break;
            }
            start = token.offset();
        }
        return start;
    }

    private void append(String noun, String name, String declaration) {
        List<StateDeclaration> states = ParsedDesign.declarations(source.design(), StateDeclaration.class);
        int offset = state().or(() -> states.stream().reduce((first, second) -> second))
                .map(this::after)
                .orElse(text.stripTrailing().length());
        add("Create " + noun + " '" + name + "'", offset, 0, "\n\n" + declaration);
    }

    private String parameters() {
        int count = owner().filter(Destination.class::isInstance)
                .map(each -> ((Destination) each).getArguments().size())
                .orElse(0);
        return count == 0
                ? ""
                : IntStream.rangeClosed(1, count).mapToObj(i -> "p" + i).collect(Collectors.joining(", ", "(", ")"));
    }

    private boolean looksNumeric() {
        String rest = text.substring(end(), Lines.end(text, end()));
        return rest.matches("\\s*([<>+*]|-[^>]|[!=]?=\\s*(\\d|\\w+\\s*(\\+|-[^>]))).*")
                || text.substring(Lines.start(text, place.offset()), place.offset())
                        .matches(".*(adjust|bargraph)\\s+");
    }

    /** Short and plain enough to fit the smallest glass. */
    private static String label(String name) {
        String plain = name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
        return Quoted.write(plain.isEmpty() ? "?" : plain.substring(0, Math.min(plain.length(), 7)));
    }

    private int after(Declaration declaration) {
        Place whole = Places.of(declaration);
        return endOfLine(whole.offset() + whole.length());
    }

    /** Passes a comment that ends the line, but nothing else. */
    private int endOfLine(int offset) {
        int end = Lines.end(text, offset);
        return text.substring(offset, end).matches("\\s*(//.*)?") ? end : offset;
    }

    private Optional<EObject> owner() {
        return source.leafAt(place.offset()).map(Source::owner);
    }

    private Optional<Declaration> enclosing() {
        return owner().map(each -> EcoreUtil2.getContainerOfType(each, Declaration.class));
    }

    private Optional<StateDeclaration> state() {
        return enclosing().filter(StateDeclaration.class::isInstance).map(StateDeclaration.class::cast);
    }

    private Optional<String> quotedName() {
        return QUOTED_NAME.matcher(diagnostic.problem()).results().findFirst().map(match -> match.group(1));
    }

    private int end() {
        return place.offset() + place.length();
    }

    private void add(String title, int offset, int length, String inserted) {
        fixes.add(new QuickFix(
                title, List.of(new Replacement(offset, length, inserted.replace("\n", Lines.ending(text))))));
    }
}
