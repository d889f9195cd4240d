package org.railbench.dsl.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.railbench.dsl.Neighbours;
import org.railbench.dsl.RailDocument;

/**
 * The open texts and the requests about them. A request takes the version that is current when it arrives, and is
 * answered on the worker, so that reading never waits for a check.
 */
final class Documents implements TextDocumentService {
    private final Map<String, OpenText> open = new ConcurrentHashMap<>();
    private final Map<String, RailDocument> lastParsed = new HashMap<>();
    private final Executor worker;
    private final Consumer<PublishDiagnosticsParams> client;

    Documents(Executor worker, Consumer<PublishDiagnosticsParams> client) {
        this.worker = worker;
        this.client = client;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        OpenText text = OpenText.of(item.getUri(), item.getVersion(), item.getText());
        open.put(text.uri(), text);
        worker.execute(() -> publish(text));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        int version = Objects.requireNonNullElse(params.getTextDocument().getVersion(), 0);
        String uri = params.getTextDocument().getUri();
        for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            open.computeIfPresent(uri, (unused, text) -> text.after(change, version));
        }
        Optional.ofNullable(open.get(uri)).ifPresent(this::checkUnlessOvertaken);
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        open.remove(uri);
        worker.execute(() -> {
            lastParsed.remove(uri);
            client.accept(new PublishDiagnosticsParams(uri, List.of()));
        });
    }

    /** The other texts may speak of a station in the one that was saved. */
    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        checkAllBut(params.getTextDocument().getUri());
    }

    void checkAllBut(String uri) {
        open.values().stream().filter(text -> !text.uri().equals(uri)).forEach(this::checkUnlessOvertaken);
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        String uri = params.getTextDocument().getUri();
        return ask(
                params.getTextDocument(),
                answers -> Either.forLeft(
                        answers.completion(params.getPosition(), Optional.ofNullable(lastParsed.get(uri)))));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return ask(params.getTextDocument(), answers -> answers.hover(params.getPosition()));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return ask(
                params.getTextDocument(),
                answers -> Either.forLeft(answers.definition(params.getPosition(), () -> beside(answers.text()))));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        int skipped = params.getContext().isIncludeDeclaration() ? 0 : 1;
        return ask(
                params.getTextDocument(),
                answers -> answers.occurrences(params.getPosition()).stream()
                        .skip(skipped)
                        .toList());
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return ask(
                params.getTextDocument(),
                answers -> answers.occurrences(params.getPosition()).stream()
                        .map(place -> new DocumentHighlight(place.getRange()))
                        .toList());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return ask(params.getTextDocument(), answers -> {
            PrepareRenameResult result = answers.prepareRename(params.getPosition());
            return result == null ? null : Either3.forSecond(result);
        });
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return ask(
                params.getTextDocument(),
                answers -> answers.rename(params.getPosition(), params.getNewName(), beside(answers.text())));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return ask(params.getTextDocument(), Answers::formatting);
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return ask(params.getTextDocument(), answers -> answers.fixes(params.getRange()));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return ask(params.getTextDocument(), Answers::symbols);
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return ask(params.getTextDocument(), Answers::folds);
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return ask(params.getTextDocument(), Answers::tokens);
    }

    private <T> CompletableFuture<T> ask(TextDocumentIdentifier document, Function<Answers, T> question) {
        OpenText text = open.get(document.getUri());
        return CompletableFuture.supplyAsync(
                () -> {
                    if (text == null) {
                        throw Answers.refusal(document.getUri() + " is not open.");
                    }
                    return question.apply(new Answers(text));
                },
                worker);
    }

    /** The other files of the folder, as the client has them or else as they are on the disk. */
    private List<OpenText> beside(OpenText text) {
        List<OpenText> neighbours = new ArrayList<>();
        for (Path file : Neighbours.filesBeside(text.source().name())) {
            // The client may have reached the folder through a link.
            Path path = Path.of(text.source().name()).resolveSibling(file.getFileName());
            open.values().stream()
                    .filter(other -> other.source().name().equals(path.toString()))
                    .findFirst()
                    .or(() -> OpenText.read(path))
                    .ifPresent(neighbours::add);
        }
        return neighbours;
    }

    private void checkUnlessOvertaken(OpenText text) {
        worker.execute(() -> {
            if (open.get(text.uri()) == text) {
                publish(text);
            }
        });
    }

    private void publish(OpenText text) {
        if (text.analyseAgain().model().isPresent()) {
            lastParsed.put(text.uri(), text.analysis());
        }
        client.accept(new PublishDiagnosticsParams(text.uri(), new Answers(text).diagnostics(), text.version()));
    }
}
