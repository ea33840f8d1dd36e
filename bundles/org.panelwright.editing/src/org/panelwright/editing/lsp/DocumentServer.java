package org.panelwright.editing.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.util.CancelIndicator;
import org.panelwright.editing.LanguageServices;

/**
 * Xtext's language server, with open documents in place of its workspace builder. A design names all that it needs, so
 * there is no index to keep, and a file outside any workspace folder is served like the others.
 */
abstract class DocumentServer extends LanguageServerImpl {
    final Documents documents = new Documents();
    final LanguageServices services =
            new LanguageServices(file -> documents.opened(file).map(Text::content));

    private final Set<Path> unchecked = ConcurrentHashMap.newKeySet();
    private final CountDownLatch exited = new CountDownLatch(1);
    private volatile Abilities client = new Abilities(false, false, false);
    private volatile boolean shutDown;

    Abilities client() {
        return client;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        client = Abilities.of(params);
        return CompletableFuture.completedFuture(
                new InitializeResult(Abilities.ofServer(), new ServerInfo("Panelwright")));
    }

    @Override
    public void initialized(InitializedParams params) {
        if (client.watchesFiles()) {
            getLanguageClient().registerCapability(Abilities.fileWatch());
        }
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return getRequestManager().runRead(cancel -> null);
    }

    @Override
    public void exit() {
        exited.countDown();
    }

    /** Waits for the end, and tells whether a shutdown came before it. */
    public boolean awaitExit() throws InterruptedException {
        exited.await();
        return shutDown;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        write(() -> hold(new Text(
                params.getTextDocument().getUri(), params.getTextDocument().getText())));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        write(() -> {
            Text text = documents.get(params.getTextDocument());
            for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
                text = text.changed(change);
            }
            hold(text);
        });
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        write(() -> {
            documents.close(params.getTextDocument().getUri());
            getLanguageClient()
                    .publishDiagnostics(new PublishDiagnosticsParams(
                            params.getTextDocument().getUri(), List.of()));
        });
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        checkAll();
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        checkAll();
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // The server has no settings.
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        checkAll();
    }

    private void hold(Text text) {
        documents.put(text);
        unchecked.add(text.file());
    }

    private void checkAll() {
        write(() -> unchecked.addAll(documents.openFiles()));
    }

    /** The change is always made. The check after it gives way to the next change, which takes over what is left. */
    private void write(Runnable change) {
        getRequestManager()
                .runWrite(
                        () -> {
                            change.run();
                            return unchecked;
                        },
                        this::check);
    }

    private Set<Path> check(CancelIndicator cancel, Set<Path> files) {
        for (Path file : files) {
            if (!cancel.isCanceled() && files.remove(file)) {
                documents
                        .opened(file)
                        .ifPresent(text -> getLanguageClient()
                                .publishDiagnostics(new PublishDiagnosticsParams(
                                        text.uri(),
                                        services.diagnostics(file, text.content()).stream()
                                                .map(found -> Messages.diagnostic(found, text, documents))
                                                .toList())));
            }
        }
        return files;
    }
}
