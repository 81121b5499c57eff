package org.panetherm.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.panetherm.dsl.syntax.Lexeme;
import org.panetherm.dsl.syntax.Statement;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

/** The outline and the folds of a text. */
record Outline(Source source) {
  List<Symbol> symbols() {
    return source.sketch().statements().stream().map(this::symbol).toList();
  }

  /** Returns the blocks and the comments that take several lines, by their start. */
  List<Span> folds() {
    List<Span> folds = new ArrayList<>();
    source.sketch().statements().forEach(statement -> addBlocks(statement, folds));
    Span run = null;
    for (Lexeme lexeme : source.file().structure().lexemes()) {
      if (lexeme.type() == Lexeme.Type.SPACE && (lexeme.text() + " ").lines().count() <= 2) {
        continue;
      }
      if (lexeme.type() == Lexeme.Type.COMMENT
          && source.text().substring(source.lineStart(lexeme.start()), lexeme.start()).isBlank()) {
        run = Source.between(run == null ? lexeme.start() : run.offset(), lexeme.end());
      } else if (run != null) {
        folds.add(run);
        run = null;
      }
    }
    return folds.stream()
        .filter(fold -> !source.isOneLine(fold.offset(), fold.end()))
        .sorted(Comparator.comparingInt(Span::offset))
        .toList();
  }

  private static void addBlocks(Statement statement, List<Span> folds) {
    if (statement.hasBlock()) {
      folds.add(Source.span(statement));
      statement.children().forEach(child -> addBlocks(child, folds));
    }
  }

  private Symbol symbol(Statement statement) {
    String keyword = statement.phrase();
    Span head = Source.head(statement);
    String label =
        statement.parent() == null
            ? statement.name().filter(name -> !name.isBlank()).orElse(keyword)
            : source.inOneLine(head);
    List<Symbol> parts =
        statement.children().stream().filter(Outline::isPart).map(this::symbol).toList();
    return new Symbol(keyword, label, Source.span(statement), head, parts);
  }

  /** Layers, pieces and the like belong to an outline; single values and corners do not. */
  private static boolean isPart(Statement statement) {
    return statement.hasBlock()
        || statement.terms().stream()
            .anyMatch(
                term ->
                    term.plays(
                        role ->
                            role.isPartOf(Literals.SLAB__THICKNESS)
                                || role.isPartOf(Literals.GAP__WIDTH)));
  }
}
