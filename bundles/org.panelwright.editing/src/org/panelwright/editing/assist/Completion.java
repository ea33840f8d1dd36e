package org.panelwright.editing.assist;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.panelwright.dsl.PartWords;
import org.panelwright.dsl.UserPaths;
import org.panelwright.dsl.scoping.NameKind;
import org.panelwright.dsl.scoping.Names;
import org.panelwright.dsl.syntax.Keywords;
import org.panelwright.dsl.syntax.Quoted;
import org.panelwright.dsl.syntax.Token;
import org.panelwright.editing.Proposal;
import org.panelwright.editing.Proposal.Kind;
import org.panelwright.editing.layout.Lines;
import org.panelwright.editing.names.Mention;
import org.panelwright.editing.names.Source;
import org.panelwright.editing.names.Sources;
import org.panelwright.files.Replacement;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.Named;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.model.VariableDeclaration;
import org.panelwright.pixels.Fit;
import org.panelwright.pixels.Fonts;
import org.panelwright.pixels.Icons;

/** Proposes what the grammar allows at the caret, with the names that are in scope there. */
public final class Completion {
    private static final List<String> ALIGNMENTS =
            List.of("centre", "left", "right", "top", "bottom", "top-left", "top-right", "bottom-left", "bottom-right");
    private static final Map<String, String> FILE_ENDINGS =
            Map.of("image", "png|bmp|gif|jpe?g|svg", "import", "panel", "font", "bdf|ttf|otf");

    private final Source source;
    private final String text;
    private final int caret;
    private final Map<String, Proposal> found = new LinkedHashMap<>();
    private int start;
    private Fragment fragment;

    public Completion(Source source, int caret) {
        this.source = source;
        this.text = source.text();
        this.caret = caret;
    }

    public List<Proposal> proposals() {
        Optional<Token> touched = Token.scan(text).stream()
                .filter(token -> token.offset() < caret && caret <= token.end())
                .findFirst();
        start = touched.filter(Completion::isWord).map(Token::offset).orElse(caret);
        if (touched.isEmpty() || isWord(touched.get()) || touched.get().kind() == Token.Kind.SIGN) {
            inCode();
        } else if (touched.get().kind() == Token.Kind.STRING
                && (caret < touched.get().end()
                        || Quoted.read(touched.get().text()).isEmpty())) {
            inString(touched.get());
        }
        return found.values().stream()
                .sorted(Comparator.comparing(Proposal::kind))
                .toList();
    }

    private static boolean isWord(Token token) {
        return token.kind() == Token.Kind.NAME || token.kind() == Token.Kind.KEYWORD;
    }

    private void inCode() {
        fragment = Fragment.before(text, start);
        if (fragment.back(1).equals("-") && fragment.back(3).equals("align")) {
            start = fragment.tokens().get(fragment.tokens().size() - 2).offset();
            fragment = Fragment.before(text, start);
        }
        for (AbstractElement element : fragment.next(source.file())) {
            String rule = GrammarUtil.containingRule(element).getName();
            if (element instanceof Keyword keyword) {
                keyword(rule, keyword.getValue());
            } else if (element instanceof Assignment assignment) {
                if (assignment.getTerminal() instanceof CrossReference reference) {
                    names(rule, GrammarUtil.getReference(reference, (EClass) GrammarUtil.findCurrentType(reference)));
                } else {
                    words(assignment.getFeature());
                }
            }
        }
    }

    private void keyword(String rule, String word) {
        boolean truth = word.equals("true") || word.equals("false");
        boolean afterBinding = Set.of("toggle", "adjust", "choose").contains(fragment.back(1));
        if (!word.matches(afterBinding ? "[a-z]+" : "[a-z]+|->")
                || (truth || word.equals("not"))
                        && compared().filter(each -> !isFlag(each)).isPresent()) {
            return;
        }
        if (word.equals("contrast") && board().equals(Optional.of(Board.S02G1))
                || word.equals("brightness") && board().equals(Optional.of(Board.S0205))
                || word.equals("wiring") && board().filter(Board::isKit).isPresent()) {
            return;
        }
        add(word, truth ? Kind.VALUE : Kind.KEYWORD, "");
        for (Snippet snippet : Snippet.ALL) {
            if (snippet.rule().equals(rule) && snippet.keyword().equals(word) && matches(word)) {
                found.put(
                        snippet.label(),
                        snippet.at(start, caret - start, Lines.ending(text) + Lines.indent(text, start)));
            }
        }
    }

    private void names(String rule, EReference reference) {
        List<String> heading = fragment.stateHeading();
        heading.stream().skip(1).forEach(name -> add(name, Kind.PARAMETER, "parameter"));
        List<NameKind> kinds = NameKind.wantedBy(reference);
        if (rule.equals("TimeValue") || rule.equals("Count")) {
            return;
        }
        if (rule.equals("Unary") && !inArguments()) {
            compared()
                    .ifPresent(variable -> variable.getSymbols()
                            .forEach(symbol -> add(symbol.getName(), Kind.VALUE, "value of " + variable.getName())));
            kinds = List.of(NameKind.VARIABLE);
        }
        for (Named named : Names.visible(source.design(), kinds)) {
            if (fits(named, rule)) {
                NameKind kind = Mention.kindOf(named);
                add(
                        named.getName(),
                        kind == NameKind.SYMBOL ? Kind.VALUE : Kind.valueOf(kind.name()),
                        named instanceof MenuDeclaration ? "menu" : kind.noun());
            }
        }
        if (kinds.contains(NameKind.STATE)) {
            heading.stream().limit(1).forEach(name -> add(name, Kind.STATE, "state"));
            // Declarations that are broken just now, the one being typed among them, are not in the model.
            List<Token> tokens = source.syntaxErrors().isEmpty() ? List.of() : Token.withoutComments(text);
            for (int i = 1; i < tokens.size(); i++) {
                Token before = tokens.get(i - 1);
                if ((before.is("state") || before.is("menu") && before.firstOnLine())
                        && tokens.get(i).kind() == Token.Kind.NAME) {
                    add(tokens.get(i).text(), Kind.STATE, before.text());
                }
            }
        }
    }

    private boolean fits(Named named, String rule) {
        if (named instanceof SwitchDeclaration module) {
            return !module.isDisplay() || !rule.equals("ScenarioStep");
        }
        if (!(named instanceof VariableDeclaration variable)) {
            return true;
        }
        return switch (fragment.back(1)) {
            case "toggle" -> isFlag(variable);
            case "adjust", "bargraph" -> variable.getLow() != null;
            case "choose" -> !isFlag(variable);
            case "backlight", "blink" ->
                !variable.getSymbols().isEmpty()
                        && variable.getSymbols().stream()
                                .allMatch(
                                        symbol -> Colour.named(symbol.getName()).isPresent());
            default ->
                !rule.equals("Unary")
                        || compared()
                                .map(other -> isFlag(other) == isFlag(variable)
                                        && other.getSymbols().isEmpty()
                                                == variable.getSymbols().isEmpty())
                                .orElse(true);
        };
    }

    private static boolean isFlag(VariableDeclaration variable) {
        return variable.getLow() == null && variable.getSymbols().isEmpty();
    }

    /** The variable that is being set or compared. */
    private Optional<VariableDeclaration> compared() {
        return Names.around(source.design())
                .find(NameKind.VARIABLE, fragment.back(2))
                .filter(each ->
                        Set.of("=", "==", "!=", "<", ">", "<=", ">=", "+", "-").contains(fragment.back(1)))
                .map(VariableDeclaration.class::cast);
    }

    private boolean inArguments() {
        int depth = 0;
        for (int i = 1; i < fragment.tokens().size(); i++) {
            depth += fragment.back(i).equals(")") ? 1 : fragment.back(i).equals("(") ? -1 : 0;
            if (depth < 0) {
                return Keywords.isName(fragment.back(i + 1));
            }
        }
        return false;
    }

    private void words(String feature) {
        switch (feature) {
            case "board" -> Stream.of(Board.values()).forEach(board -> add(board.word(), Kind.OPTION, "board"));
            case "parts" ->
                PartWords.all().stream()
                        .filter(word -> !startsLine()
                                && board().map(board -> PartWords.resolve(board, List.of(word))
                                                .filter(board.parts()::contains)
                                                .isPresent())
                                        .orElse(true))
                        .forEach(word -> add(word, Kind.OPTION, "part"));
            case "font" ->
                Fonts.builtIn().forEach(font -> add(font.name(), Kind.OPTION, font.height() + " pixels high"));
            case "fit" ->
                Stream.of(Fit.values()).forEach(fit -> add(fit.name().toLowerCase(Locale.ROOT), Kind.OPTION, "fit"));
            case "align" -> ALIGNMENTS.forEach(word -> add(word, Kind.OPTION, "alignment"));
            case "icon" ->
                Icons.names()
                        .forEach(name ->
                                add(name, Keywords.isName(name) ? name : Quoted.write(name), Kind.ICON, "icon"));
            case "path" -> files(fragment.back(1), "", true);
            case "initial" ->
                fragment.tokens().stream()
                        .dropWhile(token -> !token.is("{"))
                        .filter(Completion::isWord)
                        .forEach(token -> add(token.text(), Kind.VALUE, "value"));
            default -> {}
        }
    }

    private boolean startsLine() {
        return text.substring(Lines.start(text, start), start).isBlank();
    }

    private Optional<Board> board() {
        return Optional.ofNullable(source.design().getBoard()).flatMap(Board::named);
    }

    private void inString(Token string) {
        fragment = Fragment.before(text, string.offset());
        String typed = text.substring(string.offset() + 1, caret);
        if (typed.replace("{{", "").matches(".*\\{[\\p{L}\\d_]*")) {
            start = string.offset() + typed.lastIndexOf('{') + 2;
            String close = text.substring(caret, string.end()).matches("[\\p{L}\\d_]*[?}].*") ? "" : "}";
            fragment.stateHeading().stream()
                    .skip(1)
                    .forEach(name -> add(name, name + close, Kind.PARAMETER, "parameter"));
            Names.visible(source.design(), List.of(NameKind.VARIABLE))
                    .forEach(named -> add(named.getName(), named.getName() + close, Kind.VARIABLE, "variable"));
            return;
        }
        int folder = Math.max(typed.lastIndexOf('/'), typed.lastIndexOf('\\')) + 1;
        start = string.offset() + 1 + folder;
        if (fragment.back(1).equals("icon")) {
            Icons.names().forEach(name -> add(name, Kind.ICON, "icon"));
        } else {
            files(fragment.back(1), typed.substring(0, folder), false);
        }
    }

    private void files(String keyword, String folder, boolean withQuotes) {
        if (!FILE_ENDINGS.containsKey(keyword)) {
            return;
        }
        for (Path entry :
                UserPaths.resolve(source.file(), folder).map(Sources::entries).orElse(List.of())) {
            boolean isFolder = Files.isDirectory(entry);
            String name = entry.getFileName() + (isFolder ? "/" : "");
            if (isFolder
                    || name.matches("(?i).*\\.(" + FILE_ENDINGS.get(keyword) + ")") && !entry.equals(source.file())) {
                String quoted = Quoted.write(keyword.equals("image") ? name.replace("{", "{{") : name);
                add(
                        name,
                        withQuotes ? quoted : quoted.substring(1, quoted.length() - 1),
                        isFolder ? Kind.FOLDER : Kind.FILE,
                        "");
            }
        }
    }

    private void add(String word, Kind kind, String detail) {
        add(word, word, kind, detail);
    }

    private void add(String label, String inserted, Kind kind, String detail) {
        if (matches(label)) {
            int end = inserted.length() - (kind == Kind.FOLDER && inserted.endsWith("\"") ? 1 : 0);
            found.putIfAbsent(
                    label,
                    new Proposal(
                            label,
                            kind,
                            detail,
                            new Replacement(start, caret - start, inserted),
                            List.of(new Proposal.Stop(end, 0))));
        }
    }

    private boolean matches(String word) {
        return word.regionMatches(true, 0, text, start, caret - start);
    }
}
