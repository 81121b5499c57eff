package org.panetherm.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.panetherm.analysis.Analysis;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.library.LibraryFile;
import org.panetherm.ide.Document;
import org.panetherm.ide.Edit;
import org.panetherm.ide.Fix;
import org.panetherm.ide.Proposal;
import org.panetherm.text.Refusal;

/** One request about one document, with the texts as they were when its turn came. */
final class Question {
  private final Workspace workspace;
  private final LibraryCopies library;
  private final Path file;
  private final Texts texts;
  private final Document document;
  private final Lines lines;
  private final Locale language;

  Question(
      Analysis analysis, Workspace workspace, LibraryCopies library, Path file, Locale language)
      throws IOException {
    this.language = language;
    this.workspace = workspace;
    this.library = library;
    this.file = file;
    texts = workspace.snapshot();
    Optional<LibraryFile> original = library.original(file);
    document =
        original.isPresent()
            ? Document.ofLibrary(analysis, original.get().name())
            : Document.open(analysis, file, texts);
    lines = new Lines(document.text());
  }

  List<CompletionItem> complete(Position position, boolean snippets) {
    List<Proposal> proposals = document.complete(lines.offset(position));
    return IntStream.range(0, proposals.size())
        .mapToObj(rank -> Protocol.completion(proposals.get(rank), rank, lines, snippets, language))
        .toList();
  }

  /** The protocol says "nothing" with null. */
  Hover hover(Position position) {
    return document
        .hover(lines.offset(position))
        .map(
            hover ->
                new Hover(
                    new MarkupContent(
                        MarkupKind.PLAINTEXT,
                        Stream.concat(Stream.of(hover.title()), hover.paragraphs().stream())
                            .map(part -> part.in(language))
                            .collect(Collectors.joining("\n\n"))
                            .strip()),
                    lines.range(hover.span())))
        .orElse(null);
  }

  List<Location> definition(Position position) throws IOException {
    return locations(document.definition(lines.offset(position)).stream().toList());
  }

  List<Location> references(Position position, boolean withDefinition) throws IOException {
    return locations(
        document.references(lines.offset(position), searched()).stream()
            .skip(withDefinition ? 0 : 1)
            .toList());
  }

  Range renameTarget(Position position) throws Refusal {
    return lines.range(document.renameTarget(lines.offset(position)));
  }

  WorkspaceEdit rename(Position position, String name) throws IOException, Refusal {
    return changes(document.rename(lines.offset(position), name, searched()));
  }

  List<DocumentSymbol> symbols() {
    return document.outline().stream()
        .map(symbol -> Protocol.symbol(symbol, lines, SymbolKind.Struct))
        .toList();
  }

  List<FoldingRange> folds() {
    return document.folds().stream()
        .map(span -> Protocol.fold(span, document.text(), lines))
        .filter(fold -> fold.getEndLine() > fold.getStartLine())
        .toList();
  }

  List<TextEdit> format() {
    return document.resource().isLibrary()
        ? List.of()
        : document.format().stream()
            .map(edit -> new TextEdit(lines.range(edit.span()), edit.text()))
            .toList();
  }

  /** The fixes for all findings on the lines of a range. */
  List<Either<Command, CodeAction>> fixes(Range range) {
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (Finding finding : document.findings()) {
      Diagnostic diagnostic = Protocol.diagnostic(finding, file, texts, language);
      if (finding.file().equals(file)
          && diagnostic.getRange().getStart().getLine() <= range.getEnd().getLine()
          && diagnostic.getRange().getEnd().getLine() >= range.getStart().getLine()) {
        for (Fix fix : document.fixes(finding)) {
          var action = new CodeAction(fix.title().in(language));
          action.setKind(CodeActionKind.QuickFix);
          action.setDiagnostics(List.of(diagnostic));
          action.setEdit(changes(fix.edits()));
          actions.add(Either.forRight(action));
        }
      }
    }
    return actions;
  }

  SemanticTokens tokens() {
    return Protocol.tokens(document.tokens(), lines);
  }

  private List<Path> searched() throws IOException {
    return workspace.filesAround(file).stream()
        .filter(path -> library.original(path).isEmpty())
        .toList();
  }

  private List<Location> locations(List<org.panetherm.ide.Location> places) throws IOException {
    List<Location> locations = new ArrayList<>();
    for (var place : places) {
      Path path = place.isInLibrary() ? library.copy(place.file()) : place.file();
      locations.add(
          new Location(workspace.uri(path), new Lines(texts.read(path)).range(place.span())));
    }
    return locations;
  }

  private WorkspaceEdit changes(List<Edit> edits) {

    return Protocol.changes(edits, workspace, texts::lines);
  }
}
