package org.panelwright.editing.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.util.CancelIndicator;
import org.panelwright.editing.LanguageServices;
import org.panelwright.editing.Proposal;
import org.panelwright.editing.QuickFix;
import org.panelwright.editing.Renaming;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;

/** Answers each request from the language services. Xtext queues the requests, and cancels those that a change outdates. */
public class PanelLanguageServer extends DocumentServer {
    private interface Query<T> {
        T ask(Path file, String text, int offset);
    }

    private <T> T at(TextDocumentPositionParams params, Query<T> query) {
        Text text = documents.get(params.getTextDocument());
        return query.ask(text.file(), text.content(), text.offset(params.getPosition()));
    }

    @Override
    protected Either<List<CompletionItem>, CompletionList> completion(CancelIndicator cancel, CompletionParams params) {
        Text text = documents.get(params.getTextDocument());
        List<Proposal> proposals = at(params, services::complete);
        return Either.forLeft(IntStream.range(0, proposals.size())
                .mapToObj(i -> Messages.completion(proposals.get(i), i, text, client().snippets()))
                .toList());
    }

    @Override
    protected Hover hover(HoverParams params, CancelIndicator cancel) {
        Text text = documents.get(params.getTextDocument());
        return at(params, services::hover)
                .map(hover -> new Hover(
                        Messages.hover(hover, client().markdown()), text.range(hover.offset(), hover.length())))
                .orElse(null);
    }

    @Override
    protected List<? extends Location> definition(CancelIndicator cancel, DefinitionParams params) {
        return documents.locations(at(params, services::definition).stream().toList());
    }

    @Override
    protected List<? extends Location> references(ReferenceParams params, CancelIndicator cancel) {
        List<Place> places = new ArrayList<>(at(params, services::references));
        if (params.getContext() != null && !params.getContext().isIncludeDeclaration()) {
            at(params, services::definition).ifPresent(places::remove);
        }
        return documents.locations(places);
    }

    @Override
    protected List<? extends DocumentHighlight> documentHighlight(
            DocumentHighlightParams params, CancelIndicator cancel) {
        Text text = documents.get(params.getTextDocument());
        return at(params, services::occurrences).stream()
                .map(place -> new DocumentHighlight(text.range(place)))
                .toList();
    }

    @Override
    protected Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
            PrepareRenameParams params, CancelIndicator cancel) {
        Optional<Range> name = at(params, services::renameable).map(documents.get(params.getTextDocument())::range);
        return name.isPresent() ? Either3.forFirst(name.get()) : null;
    }

    /** A refusal is an answer. Thrown inside Xtext's queue, it would be logged as a fault. */
    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return getRequestManager().runRead(cancel -> renamed(params)).thenCompose(answer -> answer);
    }

    private CompletableFuture<WorkspaceEdit> renamed(RenameParams params) {
        Text text = documents.get(params.getTextDocument());
        try {
            Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
            for (Renaming.FileEdits file : services.rename(
                            text.file(), text.content(), text.offset(params.getPosition()), params.getNewName())
                    .files()) {
                String uri = documents.uri(file.file());
                changes.put(uri, new Text(uri, file.text()).edits(file.edits()));
            }
            return CompletableFuture.completedFuture(new WorkspaceEdit(changes));
        } catch (InputException refusal) {
            return CompletableFuture.failedFuture(new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.RequestFailed, refusal.getMessage(), null)));
        }
    }

    @Override
    protected List<DocumentSymbol> documentSymbol(DocumentSymbolParams params, CancelIndicator cancel) {
        Text text = documents.get(params.getTextDocument());
        return services.outline(text.file(), text.content()).stream()
                .map(item -> Messages.symbol(item, text))
                .toList();
    }

    @Override
    protected List<FoldingRange> foldingRange(FoldingRangeRequestParams params, CancelIndicator cancel) {
        Text text = documents.get(params.getTextDocument());
        return LanguageServices.folds(text.content()).stream()
                .map(fold -> Messages.fold(fold, text))
                .filter(fold -> fold.getEndLine() > fold.getStartLine())
                .toList();
    }

    @Override
    protected SemanticTokens semanticTokensFull(SemanticTokensParams params, CancelIndicator cancel) {
        Text text = documents.get(params.getTextDocument());
        return Messages.tokens(services.highlights(text.file(), text.content()), text);
    }

    @Override
    protected List<? extends TextEdit> formatting(DocumentFormattingParams params, CancelIndicator cancel) {
        Text text = documents.get(params.getTextDocument());
        return text.edits(services.format(text.file(), text.content()));
    }

    @Override
    protected List<? extends TextEdit> rangeFormatting(DocumentRangeFormattingParams params, CancelIndicator cancel) {
        Text text = documents.get(params.getTextDocument());
        return text.edits(services.format(text.file(), text.content()).stream()
                .filter(edit -> touches(text, params.getRange(), edit.offset(), edit.length()))
                .toList());
    }

    @Override
    protected List<Either<Command, CodeAction>> codeAction(CodeActionParams params, CancelIndicator cancel) {
        Text text = documents.get(params.getTextDocument());
        List<Either<Command, CodeAction>> actions = new ArrayList<>();
        for (Diagnostic found : services.diagnostics(text.file(), text.content())) {
            if (touches(
                    text,
                    params.getRange(),
                    found.place().offset(),
                    found.place().length())) {
                for (QuickFix fix : services.quickFixes(text.file(), text.content(), found)) {
                    CodeAction action = new CodeAction(fix.title());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setDiagnostics(List.of(Messages.diagnostic(found, text, documents)));
                    action.setEdit(new WorkspaceEdit(Map.of(text.uri(), text.edits(fix.edits()))));
                    actions.add(Either.forRight(action));
                }
            }
        }
        return actions;
    }

    private static boolean touches(Text text, Range range, int offset, int length) {
        return offset <= text.offset(range.getEnd()) && offset + length >= text.offset(range.getStart());
    }
}
