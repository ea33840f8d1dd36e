package org.panelwright.editing.lsp;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.panelwright.dsl.syntax.Token;
import org.panelwright.editing.Fold;
import org.panelwright.editing.Highlight;
import org.panelwright.editing.Hover;
import org.panelwright.editing.OutlineItem;
import org.panelwright.editing.Proposal;
import org.panelwright.editing.layout.Lines;
import org.panelwright.files.Place;

/** Puts the services' results into the protocol's terms. */
final class Messages {
    static final List<String> TOKEN_TYPES = List.of(
            "keyword",
            "operator",
            "number",
            "string",
            "comment",
            "class",
            "property",
            "function",
            "variable",
            "parameter",
            "enumMember");

    /** Editors cut off a hover's text at about 100,000 characters. */
    private static final int PICTURE_BUDGET = 80_000;

    private Messages() {}

    /** A problem in an imported file is shown at the first import, and links to its own place. */
    static Diagnostic diagnostic(org.panelwright.files.Diagnostic found, Text text, Documents documents) {
        Place place = found.place();
        Diagnostic diagnostic = new Diagnostic(
                text.range(place),
                found.message(),
                switch (found.severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case NOTE -> DiagnosticSeverity.Information;
                },
                "panelwright",
                found.code().id());
        if (!place.file().equals(text.file())) {
            diagnostic.setRange(Token.scan(text.content()).stream()
                    .filter(token -> token.is("import"))
                    .findFirst()
                    .map(token -> text.range(token.offset(), token.text().length()))
                    .orElse(text.range(0, 0)));
            diagnostic.setMessage(place.describe(text.file().getParent()) + ": " + found.message());
            diagnostic.setRelatedInformation(List.of(new DiagnosticRelatedInformation(
                    documents.locations(List.of(place)).get(0), found.problem())));
        }
        return diagnostic;
    }

    static CompletionItem completion(Proposal proposal, int rank, Text text, boolean snippets) {
        CompletionItem item = new CompletionItem(proposal.label());
        item.setDetail(proposal.detail());
        item.setSortText(String.format("%05d", rank));
        item.setFilterText(proposal.label());
        item.setKind(
                switch (proposal.kind()) {
                    case PARAMETER, VARIABLE -> CompletionItemKind.Variable;
                    case VALUE, OPTION, ICON -> CompletionItemKind.EnumMember;
                    case STATE -> CompletionItemKind.Class;
                    case SWITCH -> CompletionItemKind.Property;
                    case PICTURE -> CompletionItemKind.Function;
                    case COLOUR -> CompletionItemKind.Color;
                    case FILE -> CompletionItemKind.File;
                    case FOLDER -> CompletionItemKind.Folder;
                    case KEYWORD -> CompletionItemKind.Keyword;
                    case SNIPPET -> CompletionItemKind.Snippet;
                });
        TextEdit edit = text.edit(proposal.edit());
        if (snippets && proposal.kind() == Proposal.Kind.SNIPPET) {
            // The client indents a snippet's further lines itself.
            String indent = Lines.indent(text.content(), proposal.edit().offset());
            edit.setNewText(snippet(proposal).replaceAll("(\\R)" + indent, "$1"));
            item.setInsertTextFormat(InsertTextFormat.Snippet);
        }
        item.setTextEdit(Either.forLeft(edit));
        return item;
    }

    private static String snippet(Proposal proposal) {
        String plain = proposal.edit().text();
        StringBuilder marked = new StringBuilder();
        int done = 0;
        for (int i = 0; i < proposal.stops().size() - 1; i++) {
            Proposal.Stop stop = proposal.stops().get(i);
            marked.append(plain, done, stop.offset()).append("${").append(i + 1).append(':');
            done = stop.offset() + stop.length();
            marked.append(plain, stop.offset(), done).append('}');
        }
        return marked.append(plain, done, plain.length()).toString();
    }

    static MarkupContent hover(Hover hover, boolean markdown) {
        if (!markdown) {
            return new MarkupContent(
                    MarkupKind.PLAINTEXT, (hover.title() + "\n" + String.join("\n", hover.lines())).strip());
        }
        StringBuilder text = new StringBuilder("**" + escaped(hover.title()) + "**\n\n");
        for (Hover.Preview preview : hover.previews()) {
            String png = Base64.getEncoder().encodeToString(preview.raster().png());
            if (text.length() + png.length() < PICTURE_BUDGET) {
                text.append("![")
                        .append(escaped(preview.caption()))
                        .append("](data:image/png;base64,")
                        .append(png)
                        .append(") ");
            }
        }
        hover.lines().forEach(line -> text.append("\n\n").append(escaped(line)));
        return new MarkupContent(MarkupKind.MARKDOWN, text.toString());
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\`*_\\[\\]<>&!#~|$]", "\\\\$0");
    }

    static DocumentSymbol symbol(OutlineItem item, Text text) {
        SymbolKind kind = switch (item.kind()) {
            case PANEL -> SymbolKind.Module;
            case IMPORT -> SymbolKind.File;
            case SWITCH -> SymbolKind.Property;
            case WIRING, SETUP, BLOCK -> SymbolKind.Struct;
            case PICTURE -> SymbolKind.Constant;
            case STATE -> SymbolKind.Class;
            case REACTION -> SymbolKind.Event;
            case VARIABLE -> SymbolKind.Variable;
            case VALUE, MENU_ITEM -> SymbolKind.EnumMember;
            case MENU -> SymbolKind.Enum;
            case SCENARIO -> SymbolKind.Function;
        };
        return new DocumentSymbol(
                item.name(),
                kind,
                text.range(item.place()),
                text.range(item.namePlace()),
                item.detail(),
                item.children().stream().map(child -> symbol(child, text)).toList());
    }

    /** The line with the closing brace stays in sight. */
    static FoldingRange fold(Fold fold, Text text) {
        Range range = text.range(fold.offset(), fold.length());
        FoldingRange folding =
                new FoldingRange(range.getStart().getLine(), range.getEnd().getLine() - (fold.comment() ? 0 : 1));
        folding.setKind(fold.comment() ? FoldingRangeKind.Comment : null);
        return folding;
    }

    /** Five numbers for each line of each highlight, counted from the one before. */
    static SemanticTokens tokens(List<Highlight> highlights, Text text) {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Highlight highlight : highlights) {
            int type = TOKEN_TYPES.indexOf(tokenType(highlight.style()));
            int end = highlight.offset() + highlight.length();
            for (int start = highlight.offset(), stop; type >= 0 && start < end; start = stop + 1) {
                stop = Math.min(end, Lines.end(text.content(), start));
                if (stop > start) {
                    Position here = text.position(start);
                    int lines = here.getLine() - last.getLine();
                    data.addAll(List.of(
                            lines,
                            here.getCharacter() - (lines == 0 ? last.getCharacter() : 0),
                            stop - start,
                            type,
                            highlight.declares() ? 1 : 0));
                    last = here;
                }
            }
        }
        return new SemanticTokens(data);
    }

    private static String tokenType(Highlight.Style style) {
        return switch (style) {
            case KEYWORD, NUMBER, STRING, COMMENT, VARIABLE, PARAMETER ->
                style.name().toLowerCase(Locale.ROOT);
            case SIGN -> "operator";
            case STATE -> "class";
            case SWITCH -> "property";
            case PICTURE -> "function";
            case COLOUR, CONSTANT -> "enumMember";
            case NAME, INVALID -> "";
        };
    }
}
