package org.panelwright.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A client with no workspace folder, and a file that was never saved. */
@Timeout(60)
class LanguageServerTest {
    private static final String TEXT = Marked.HEAD + "state Idle {\n  show text \"A\"\n  on press -> Idle\n}\n";

    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private Future<Boolean> session;
    private LanguageServer server;
    private TextDocumentService service;
    private TextDocumentIdentifier document;
    private Pipe toServer;
    private Pipe toClient;

    private final class Client implements LanguageClient {
        @Override
        public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
            published.add(diagnostics);
        }

        @Override
        public void telemetryEvent(Object event) {}

        @Override
        public void showMessage(MessageParams message) {}

        @Override
        public void logMessage(MessageParams message) {}

        @Override
        public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
            return CompletableFuture.completedFuture(null);
        }
    }

    @BeforeEach
    void connect(@TempDir Path folder) throws Exception {
        toServer = Pipe.open();
        toClient = Pipe.open();
        session = threads.submit(() -> LanguageServerSession.serve(
                Channels.newInputStream(toServer.source()), Channels.newOutputStream(toClient.sink())));
        Launcher<LanguageServer> launcher = Launcher.createLauncher(
                new Client(),
                LanguageServer.class,
                Channels.newInputStream(toClient.source()),
                Channels.newOutputStream(toServer.sink()),
                threads,
                messages -> messages);
        launcher.startListening();
        server = launcher.getRemoteProxy();
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities());
        assertNotNull(server.initialize(params).get().getCapabilities().getRenameProvider());
        server.initialized(new InitializedParams());
        service = server.getTextDocumentService();
        document = new TextDocumentIdentifier(
                folder.resolve("my design.panel").toUri().toString());
        service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(document.getUri(), "panel", 1, TEXT)));
        assertTrue(published.take().getDiagnostics().stream()
                .noneMatch(each -> each.getSeverity() == DiagnosticSeverity.Error));
    }

    @AfterEach
    void disconnect() throws IOException {
        toServer.sink().close();
        toClient.sink().close();
        threads.shutdown();
    }

    private static Range range(int line, int from, int to) {
        return new Range(new Position(line, from), new Position(line, to));
    }

    private List<Diagnostic> type(Range range, String text) throws InterruptedException {
        service.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(document.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent(range, text))));
        return published.take().getDiagnostics();
    }

    @Test
    void reportsErrorsAsTheyAreTypedAndFixesThem() throws Exception {
        Diagnostic error = type(range(5, 14, 18), "Idel").get(0);
        assertEquals(range(5, 14, 18), error.getRange());
        assertEquals("unknown state 'Idel'; did you mean 'Idle'?", error.getMessage());
        CodeAction fix = service.codeAction(
                        new CodeActionParams(document, error.getRange(), new CodeActionContext(List.of(error))))
                .get()
                .get(0)
                .getRight();
        assertEquals(
                Map.of(document.getUri(), List.of(new TextEdit(range(5, 14, 18), "Idle"))),
                fix.getEdit().getChanges());
        service.didClose(new DidCloseTextDocumentParams(document));
        assertEquals(List.of(), published.take().getDiagnostics());
    }

    @Test
    void completes() throws Exception {
        List<CompletionItem> items = service.completion(new CompletionParams(document, new Position(5, 16)))
                .get()
                .getLeft();
        assertEquals(
                List.of(new TextEdit(range(5, 14, 16), "Idle")),
                items.stream().map(item -> item.getTextEdit().getLeft()).toList());
    }

    @Test
    void renamesOrSaysWhyNot() throws Exception {
        Position name = new Position(3, 7);
        assertEquals(
                range(3, 6, 10),
                service.prepareRename(new PrepareRenameParams(document, name))
                        .get()
                        .getFirst());
        assertEquals(
                List.of(range(1, 19, 23), range(2, 20, 24), range(3, 6, 10), range(5, 14, 18)),
                service
                        .rename(new RenameParams(document, name, "Rest"))
                        .get()
                        .getChanges()
                        .get(document.getUri())
                        .stream()
                        .map(TextEdit::getRange)
                        .toList());
        assertEquals(
                "'loop' is a keyword; choose another name",
                assertThrows(
                                ExecutionException.class,
                                () -> service.rename(new RenameParams(document, name, "loop"))
                                        .get())
                        .getCause()
                        .getMessage());
    }

    @Test
    void navigatesAndFormats() throws Exception {
        Position use = new Position(5, 15);
        assertEquals(
                range(3, 6, 10),
                service.definition(new DefinitionParams(document, use))
                        .get()
                        .getLeft()
                        .get(0)
                        .getRange());
        assertEquals(
                3,
                service.references(new ReferenceParams(document, use, new ReferenceContext(false)))
                        .get()
                        .size());
        assertTrue(service.hover(new HoverParams(document, use))
                .get()
                .getContents()
                .getRight()
                .getValue()
                .startsWith("state Idle"));
        assertEquals(
                "Idle",
                service.documentSymbol(new DocumentSymbolParams(document))
                        .get()
                        .get(3)
                        .getRight()
                        .getName());
        assertEquals(
                5,
                service.foldingRange(new FoldingRangeRequestParams(document))
                        .get()
                        .get(0)
                        .getEndLine());
        assertEquals(
                List.of(0, 0, 5, 0, 0),
                service.semanticTokensFull(new SemanticTokensParams(document))
                        .get()
                        .getData()
                        .subList(0, 5));
        type(range(4, 6, 7), "   ");
        assertEquals(
                List.of(new TextEdit(range(4, 6, 9), " ")),
                service.formatting(new DocumentFormattingParams(document, new FormattingOptions(4, true)))
                        .get());
    }

    @Test
    void servesADocumentThatIsNoFile() throws Exception {
        service.didOpen(new DidOpenTextDocumentParams(
                new TextDocumentItem("untitled:Untitled-1", "panel", 1, "panel P on nothing")));
        PublishDiagnosticsParams found = published.take();
        assertEquals("untitled:Untitled-1", found.getUri());
        assertTrue(found.getDiagnostics().stream()
                .anyMatch(each -> each.getMessage().startsWith("unknown board")));
    }

    @Test
    void endsOnExit() throws Exception {
        server.shutdown().get();
        server.exit();
        assertTrue(session.get());
    }

    @Test
    void endsWhenTheClientGoesAway() throws Exception {
        toServer.sink().close();
        assertFalse(session.get());
    }
}
