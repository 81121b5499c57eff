package org.panetherm.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.ide.Edit;
import org.panetherm.ide.EditorText;
import org.panetherm.ide.Hint;
import org.panetherm.ide.Proposal;
import org.panetherm.ide.Span;
import org.panetherm.ide.Token;
import org.panetherm.text.Text;

/** Says in the protocol's types what a document answers. */
final class Protocol {
  static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(
          Stream.of(Token.Kind.values()).map(Protocol::tokenType).toList(), List.of());

  /** An escaped sign, the start of a field, its end, or a bare stop. */
  private static final Pattern SNIPPET_SYNTAX =
      Pattern.compile("\\\\([$}\\\\])|\\$\\{\\d+:?|\\}|\\$\\d+");

  private Protocol() {}

  /** A finding in the library has no document of its own, and stands at the start of the source. */
  static Diagnostic diagnostic(Finding finding, Path source, Texts texts, Locale language) {
    boolean library = !finding.file().isAbsolute();
    Text message = finding.text();
    if (library) {
      message = EditorText.IN_OTHER_FILE.of(finding.file().toString(), finding.line(), message);
    } else if (finding.code().equals(Codes.VERDICT) && !finding.file().equals(source)) {
      message = Text.spaced(message, EditorText.CHECK_IS_IN.of(source.getFileName().toString()));
    }
    Span span = library ? new Span(0, 0) : new Span(finding.offset(), finding.length());
    return new Diagnostic(
        texts.lines(finding.file()).range(span),
        message.in(language),
        finding.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        "panetherm",
        finding.code());
  }

  static CompletionItem completion(
      Proposal proposal, int rank, Lines lines, boolean snippets, Locale language) {
    var item = new CompletionItem(proposal.label());
    item.setKind(
        switch (proposal.kind()) {
          case KEYWORD -> CompletionItemKind.Keyword;
          case UNIT -> CompletionItemKind.Unit;
          case NAME -> CompletionItemKind.Reference;
          case CHOICE -> CompletionItemKind.EnumMember;
          case TEMPLATE -> CompletionItemKind.Snippet;
          case FILE -> CompletionItemKind.File;
        });
    item.setDetail(proposal.detail().in(language));
    item.setDocumentation(proposal.help().in(language));
    item.setSortText(String.format(Locale.ROOT, "%04d", rank));
    Range range = lines.range(proposal.replaced());
    String plain = withoutFields(proposal.snippet());
    // A client compares the replaced text with this, and that may begin with a quotation mark.
    item.setFilterText(plain.startsWith("\"") ? plain : proposal.label());
    item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    item.setInsertTextMode(snippets ? InsertTextMode.AdjustIndentation : InsertTextMode.AsIs);
    item.setTextEdit(
        Either.forLeft(
            new TextEdit(
                range,
                snippets
                    ? proposal.snippet()
                    : plain.replace("\n", lines.breakAfter(range.getStart().getLine())))));
    return item;
  }

  static String withoutFields(String snippet) {
    var plain = new StringBuilder();
    Matcher syntax = SNIPPET_SYNTAX.matcher(snippet);
    int openFields = 0;
    while (syntax.find()) {
      String kept = syntax.group(1) == null ? "" : syntax.group(1);
      if (syntax.group().startsWith("${")) {
        openFields++;
      } else if (syntax.group().equals("}") && openFields > 0) {
        openFields--;
      } else if (syntax.group().equals("}")) {
        kept = "}";
      }
      syntax.appendReplacement(plain, Matcher.quoteReplacement(kept));
    }
    return syntax.appendTail(plain).toString();
  }

  static DocumentSymbol symbol(org.panetherm.ide.Symbol symbol, Lines lines, SymbolKind kind) {
    return new DocumentSymbol(
        symbol.label().isBlank() ? symbol.keyword() : symbol.label(),
        kind,
        lines.range(symbol.whole()),
        lines.range(symbol.head()),
        symbol.keyword(),
        symbol.children().stream().map(child -> symbol(child, lines, SymbolKind.Field)).toList());
  }

  /** A block's closing brace stays in sight. */
  static FoldingRange fold(Span span, String text, Lines lines) {
    Range range = lines.range(span);
    boolean comment = text.startsWith("/", span.offset());
    var fold =
        new FoldingRange(range.getStart().getLine(), range.getEnd().getLine() - (comment ? 0 : 1));
    fold.setKind(comment ? FoldingRangeKind.Comment : null);
    return fold;
  }

  static InlayHint hint(Hint hint, Lines lines, Locale language) {
    int line = lines.position(hint.head().end()).getLine();
    var inlay =
        new InlayHint(
            new Position(line, lines.length(line)), Either.forLeft(hint.text().in(language)));
    inlay.setPaddingLeft(true);
    return inlay;
  }

  /** Five numbers for each token and line, relative to the token before. */
  static SemanticTokens tokens(List<Token> tokens, Lines lines) {
    List<Integer> data = new ArrayList<>();
    var last = new Position(0, 0);
    for (Token token : tokens) {
      Range range = lines.range(token.span());
      for (int line = range.getStart().getLine(); line <= range.getEnd().getLine(); line++) {
        int from = line == range.getStart().getLine() ? range.getStart().getCharacter() : 0;
        int to =
            line == range.getEnd().getLine() ? range.getEnd().getCharacter() : lines.length(line);
        if (to > from) {
          data.addAll(
              List.of(
                  line - last.getLine(),
                  line == last.getLine() ? from - last.getCharacter() : from,
                  to - from,
                  token.kind().ordinal(),
                  0));
          last = new Position(line, from);
        }
      }
    }
    return new SemanticTokens(data);
  }

  private static String tokenType(Token.Kind kind) {
    return switch (kind) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case DEFINITION -> SemanticTokenTypes.Class;
      case REFERENCE -> SemanticTokenTypes.Variable;
      case CHOICE -> SemanticTokenTypes.EnumMember;
      case NUMBER -> SemanticTokenTypes.Number;
      case UNIT -> SemanticTokenTypes.Type;
      case STRING -> SemanticTokenTypes.String;
      case COMMENT -> SemanticTokenTypes.Comment;
    };
  }

  static WorkspaceEdit changes(List<Edit> edits, Workspace workspace, Function<Path, Lines> lines) {
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    for (Edit edit : edits) {
      changes
          .computeIfAbsent(workspace.uri(edit.file()), unused -> new ArrayList<>())
          .add(new TextEdit(lines.apply(edit.file()).range(edit.span()), edit.text()));
    }
    return new WorkspaceEdit(changes);
  }
}
