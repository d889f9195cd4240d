package org.railbench.dsl.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server: the editor services over the Language Server Protocol. */
public final class RailServer implements LanguageServer {
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Documents documents = new Documents(worker, this::publish);
    private final String version;
    private LanguageClient client;
    private volatile boolean shutDown;

    private RailServer(String version) {
        this.version = version;
    }

    /**
     * Serves one client until it says exit or closes the input, and answers all that was asked before.
     *
     * @return false if the client said exit without shutdown, which the protocol counts as a failure
     */
    public static boolean serve(InputStream in, OutputStream out, String version) {
        RailServer server = new RailServer(version);
        ExecutorService reader = Executors.newCachedThreadPool();
        try {
            Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                    .setLocalService(server)
                    .setRemoteInterface(LanguageClient.class)
                    .setInput(in)
                    .setOutput(out)
                    .setExecutorService(reader)
                    .validateMessages(true)
                    .create();
            server.client = launcher.getRemoteProxy();
            Future<Void> listening = launcher.startListening();
            reader.submit(() -> {
                try {
                    return listening.get();
                } finally {
                    server.ended.complete(true);
                }
            });
            boolean orderly = server.ended.join();
            CompletableFuture.runAsync(server.worker::shutdown, server.worker).join();
            return orderly;
        } finally {
            reader.shutdownNow();
        }
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        ServerCapabilities can = new ServerCapabilities();
        can.setTextDocumentSync(sync);
        can.setCompletionProvider(new CompletionOptions(false, List.of(".")));
        can.setHoverProvider(true);
        can.setDefinitionProvider(true);
        can.setReferencesProvider(true);
        can.setDocumentHighlightProvider(true);
        can.setRenameProvider(new RenameOptions(true));
        can.setDocumentSymbolProvider(true);
        can.setFoldingRangeProvider(true);
        can.setDocumentFormattingProvider(true);
        can.setCodeActionProvider(true);
        can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(Answers.TOKEN_TYPES, List.of()), true));
        return CompletableFuture.completedFuture(new InitializeResult(can, new ServerInfo("Railbench", version)));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.supplyAsync(() -> null, worker);
    }

    @Override
    public void exit() {
        ended.complete(shutDown);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new Workspace();
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server writes no trace.
    }

    private void publish(PublishDiagnosticsParams diagnostics) {
        client.publishDiagnostics(diagnostics);
    }

    private final class Workspace implements WorkspaceService {
        @Override
        public void didChangeConfiguration(DidChangeConfigurationParams params) {
            // The server has no settings.
        }

        @Override
        public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
            documents.checkAllBut("");
        }
    }
}
