package org.panelwright.editing;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.panelwright.editing.lsp.PanelLanguageServer;

/** Speaks the Language Server Protocol over a pair of streams. */
public final class LanguageServerSession {
    private LanguageServerSession() {}

    /**
     * Serves until the client says {@code exit} or closes the input.
     *
     * @return whether the client had asked for a shutdown first, as the protocol wants
     */
    public static boolean serve(InputStream in, OutputStream out) throws InterruptedException {
        ExecutorService threads = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "language server");
            thread.setDaemon(true);
            return thread;
        });
        PanelLanguageServer server = Guice.createInjector(
                        Modules.override(new ServerModule()).with(binder -> {
                            binder.bind(ExecutorService.class).toInstance(threads);
                            binder.bind(IResourceServiceProvider.Registry.class)
                                    .toInstance(new ResourceServiceProviderRegistryImpl());
                        }))
                .getInstance(PanelLanguageServer.class);
        Launcher<LanguageClient> launcher =
                Launcher.createLauncher(server, LanguageClient.class, in, out, threads, messages -> messages);
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        threads.execute(() -> {
            try {
                listening.get();
            } catch (InterruptedException | ExecutionException ended) {
                listening.cancel(true);
            }
            server.exit();
        });
        try {
            return server.awaitExit();
        } finally {
            server.getRequestManager().shutdown();
            threads.shutdown();
        }
    }
}
