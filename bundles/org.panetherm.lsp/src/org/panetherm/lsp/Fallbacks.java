package org.panetherm.lsp;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * Puts answers into the protocol's older forms, for a client that has not announced the newer ones.
 */
record Fallbacks(Client client) {
  /** The command that carries a quick fix's edit. */
  static final String APPLY = "panetherm.applyEdit";

  List<CompletionItem> completions(List<CompletionItem> items) {
    for (CompletionItem item : items) {
      if (item.getKind() == CompletionItemKind.EnumMember && !client.takesAllCompletionKinds()) {
        item.setKind(CompletionItemKind.Value);
      }
      if (!client.takes(item.getInsertTextMode())) {
        item.setInsertTextMode(null);
      }
    }
    return items;
  }

  List<Either<SymbolInformation, DocumentSymbol>> symbols(
      String uri, List<DocumentSymbol> definitions) {
    if (!client.takesAllSymbolKinds()) {
      definitions.forEach(definition -> definition.setKind(SymbolKind.Class));
    }
    if (client.takesSymbolTrees()) {
      return definitions.stream().map(Either::<SymbolInformation, DocumentSymbol>forRight).toList();
    }
    return flat(uri, definitions, null)
        .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
        .toList();
  }

  private static Stream<SymbolInformation> flat(
      String uri, List<DocumentSymbol> symbols, String container) {
    return symbols.stream()
        .flatMap(
            symbol ->
                Stream.concat(
                    Stream.of(
                        new SymbolInformation(
                            symbol.getName(),
                            symbol.getKind(),
                            new Location(uri, symbol.getRange()),
                            container)),
                    flat(uri, symbol.getChildren(), symbol.getName())));
  }

  /** A client that takes neither an action nor an edit from the server has no use for a fix. */
  List<Either<Command, CodeAction>> actions(List<Either<Command, CodeAction>> actions) {
    if (client.takesActionLiterals()) {
      return actions;
    }
    return actions.stream()
        .filter(action -> client.appliesEdits())
        .map(Either::getRight)
        .map(
            action ->
                action.getEdit() == null
                    ? action.getCommand()
                    : new Command(action.getTitle(), APPLY, List.of(action.getEdit())))
        .map(Either::<Command, CodeAction>forLeft)
        .toList();
  }

  CompletableFuture<Object> apply(ExecuteCommandParams params) {
    List<Object> arguments = params.getArguments();
    if (client.appliesEdits()
        && arguments != null
        && arguments.size() == 1
        && arguments.get(0) instanceof JsonObject edit) {
      return client
          .apply(new MessageJsonHandler(Map.of()).getGson().fromJson(edit, WorkspaceEdit.class))
          .thenApply(response -> null);
    }
    throw new ResponseErrorException(
        new ResponseError(
            ResponseErrorCode.InvalidParams,
            "This command takes one edit, and a client that applies edits.",
            null));
  }
}
