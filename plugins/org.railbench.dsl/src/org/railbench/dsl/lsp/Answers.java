package org.railbench.dsl.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.ide.Completion;
import org.railbench.dsl.ide.Definition;
import org.railbench.dsl.ide.Difference;
import org.railbench.dsl.ide.Edit;
import org.railbench.dsl.ide.Explanations;
import org.railbench.dsl.ide.Fix;
import org.railbench.dsl.ide.Folding;
import org.railbench.dsl.ide.Highlighting;
import org.railbench.dsl.ide.Occurrences;
import org.railbench.dsl.ide.Outline;
import org.railbench.dsl.ide.QuickFixes;
import org.railbench.dsl.ide.RenameException;
import org.railbench.dsl.ide.Renaming;
import org.railbench.dsl.ide.Span;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Named;
import org.railbench.station.names.Names;

/** The editor services' results for one text, in the protocol's types. */
record Answers(OpenText text) {
    /** In the order of {@link Highlighting.Style}. */
    static final List<String> TOKEN_TYPES = List.of(
            SemanticTokenTypes.Keyword,
            SemanticTokenTypes.EnumMember,
            SemanticTokenTypes.String,
            SemanticTokenTypes.Comment);

    List<Diagnostic> diagnostics() {
        return text.analysis().diagnostics().stream()
                .map(found -> new Diagnostic(
                        text.rangeOf(Span.of(found, text.source())),
                        found.message(),
                        found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                        "railbench",
                        found.check().code()))
                .toList();
    }

    List<CompletionItem> completion(Position position, Optional<RailDocument> earlier) {
        List<CompletionItem> items = new ArrayList<>();
        for (Completion.Proposal proposal : Completion.at(text.source(), text.offsetOf(position), earlier)) {
            CompletionItem item = new CompletionItem(proposal.text());
            item.setKind(proposal.kind() == Kind.UNSTATED ? CompletionItemKind.Keyword : CompletionItemKind.Reference);
            item.setDetail(proposal.detail());
            item.setSortText("%06d".formatted(items.size()));
            item.setTextEdit(Either.forLeft(new TextEdit(text.rangeOf(proposal.replaced()), proposal.text())));
            items.add(item);
        }
        return items;
    }

    Hover hover(Position position) {
        return Explanations.at(text.analysis(), text.offsetOf(position))
                .map(found ->
                        new Hover(new MarkupContent(MarkupKind.PLAINTEXT, found.text()), text.rangeOf(found.span())))
                .orElse(null);
    }

    /** @param neighbours gives the texts of the files beside this one, where a scenario's station may be */
    List<Location> definition(Position position, Supplier<List<OpenText>> neighbours) {
        return Definition.at(text.analysis(), text.offsetOf(position)).stream()
                .flatMap(found -> (found.holder() == text.analysis() ? List.of(text) : neighbours.get())
                        .stream()
                                .filter(file -> file.source()
                                        .name()
                                        .equals(found.holder().source().name()))
                                .flatMap(file -> found
                                        .declarationIn(file.analysis())
                                        .map(span -> new Location(file.uri(), file.rangeOf(span)))
                                        .stream()))
                .toList();
    }

    /** The declaration of what is at the position, then its uses. */
    List<Location> occurrences(Position position) {
        return subjectAt(position).stream()
                .flatMap(subject -> Occurrences.allOf(subject.target()).stream())
                .map(span -> new Location(text.uri(), text.rangeOf(span)))
                .toList();
    }

    PrepareRenameResult prepareRename(Position position) {
        return subjectAt(position)
                .map(subject -> new PrepareRenameResult(text.rangeOf(subject.span()), Names.nameOf(subject.target())))
                .orElse(null);
    }

    WorkspaceEdit rename(Position position, String name, List<OpenText> neighbours) {
        Named target = subjectAt(position)
                .orElseThrow(() -> refusal(
                        text.analysis().model().isEmpty()
                                ? "Correct the syntax errors first."
                                : "There is no name here."))
                .target();
        try {
            Map<String, List<TextEdit>> changes = new HashMap<>();
            changes.put(text.uri(), text.textEdits(editsTo(Renaming.rename(text.analysis(), target, name))));
            for (OpenText neighbour : neighbours) {
                changes.put(
                        neighbour.uri(),
                        neighbour.textEdits(Renaming.beside(text.analysis(), target, name, neighbour.source())));
            }
            changes.values().removeIf(List::isEmpty);
            return new WorkspaceEdit(changes);
        } catch (RenameException refused) {
            throw refusal(refused.getMessage());
        }
    }

    List<TextEdit> formatting() {
        return text.textEdits(text.analysis().formatted().map(this::editsTo).orElse(List.of()));
    }

    List<Either<Command, CodeAction>> fixes(Range range) {
        List<Either<Command, CodeAction>> actions = new ArrayList<>();
        int first = text.source().lineOf(text.offsetOf(range.getStart()));
        for (Fix fix :
                QuickFixes.onLines(text.analysis(), first, text.source().lineOf(text.offsetOf(range.getEnd())))) {
            CodeAction action = new CodeAction(fix.title());
            action.setKind(CodeActionKind.QuickFix);
            action.setEdit(text.workspaceEdit(fix.edits()));
            actions.add(Either.forRight(action));
        }
        return actions;
    }

    List<Either<SymbolInformation, DocumentSymbol>> symbols() {
        return Outline.of(text.analysis()).stream()
                .map(entry -> Either.<SymbolInformation, DocumentSymbol>forRight(symbol(entry)))
                .toList();
    }

    List<FoldingRange> folds() {
        return Folding.of(text.source()).stream()
                .map(text::rangeOf)
                .map(range -> new FoldingRange(
                        range.getStart().getLine(), range.getEnd().getLine()))
                .toList();
    }

    /** Five numbers for each token, its place given against the token before. No token may span lines. */
    SemanticTokens tokens() {
        List<Integer> data = new ArrayList<>();
        Position previous = new Position(0, 0);
        for (Highlighting.Highlight highlight : Highlighting.of(text.source().text())) {
            int offset = highlight.span().offset();
            for (String line : text.source()
                    .text()
                    .substring(offset, highlight.span().end())
                    .split("\n")) {
                if (!line.isEmpty()) {
                    Position start = text.positionOf(offset);
                    int down = start.getLine() - previous.getLine();
                    int right = start.getCharacter() - (down == 0 ? previous.getCharacter() : 0);
                    data.addAll(List.of(
                            down, right, line.length(), highlight.style().ordinal(), 0));
                    previous = start;
                }
                offset += line.length() + 1;
            }
        }
        return new SemanticTokens(data);
    }

    static ResponseErrorException refusal(String reason) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }

    private DocumentSymbol symbol(Outline.Entry entry) {
        SymbolKind kind =
                switch (entry.kind()) {
                    case UNSTATED -> SymbolKind.Namespace;
                    case SIGNAL -> SymbolKind.Event;
                    case ROUTE -> SymbolKind.Function;
                    case SECTION -> SymbolKind.Struct;
                    default -> SymbolKind.Field;
                };
        return new DocumentSymbol(
                entry.label(),
                kind,
                text.rangeOf(entry.whole()),
                text.rangeOf(entry.name()),
                entry.detail(),
                entry.children().stream().map(this::symbol).toList());
    }

    private Optional<Occurrences.Occurrence> subjectAt(Position position) {
        return Occurrences.subjectAt(text.analysis(), text.offsetOf(position));
    }

    private List<Edit> editsTo(String changed) {
        return Difference.between(text.source().text(), changed);
    }
}
