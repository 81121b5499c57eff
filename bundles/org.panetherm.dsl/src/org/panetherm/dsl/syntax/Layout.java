package org.panetherm.dsl.syntax;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.panetherm.dsl.syntax.Lexeme.Type;

/**
 * Formats a well-formed text. Only white space changes. A block that stands on one line stays on
 * one line; every other gets a line for each property. Comments and single empty lines stay.
 */
public final class Layout {
  private static final String INDENT = "    ";

  private final Structure structure;
  private final BitSet spreadBraces = new BitSet();
  private final Deque<Boolean> spreadBlocks = new ArrayDeque<>();
  private final StringBuilder out = new StringBuilder();
  private final String lineEnd;
  private Lexeme previous;
  private int lineBreaks;

  private boolean afterSpreadDefinition;

  private Layout(Structure structure) {
    this.structure = structure;
    lineEnd =
        structure.lexemes().stream().anyMatch(lexeme -> lexeme.text().contains("\r\n"))
            ? "\r\n"
            : "\n";
    findSpreadBraces(structure.lexemes());
  }

  /** Returns the formatted text. */
  public static String format(Structure structure) {
    Layout layout = new Layout(structure);
    structure.lexemes().forEach(layout::append);
    return layout.out.toString();
  }

  private void findSpreadBraces(List<Lexeme> lexemes) {
    Deque<Lexeme> open = new ArrayDeque<>();
    for (Lexeme lexeme : lexemes) {
      if (lexeme.is("{")) {
        open.push(lexeme);
      } else if (lexeme.is("}")) {
        open.pop();
      } else if (countLineBreaks(lexeme.text()) > 0) {
        open.forEach(brace -> spreadBraces.set(brace.start()));
      }
    }
  }

  private void append(Lexeme lexeme) {
    if (lexeme.type() == Type.SPACE) {
      lineBreaks = countLineBreaks(lexeme.text());
      return;
    }
    if (previous != null) {
      separate(lexeme);
    }
    out.append(lexeme.type() == Type.COMMENT ? lexeme.text().stripTrailing() : lexeme.text());
    if (lexeme.is("{")) {
      spreadBlocks.push(spreadBraces.get(lexeme.start()));
    } else if (lexeme.is("}")) {
      afterSpreadDefinition = spreadBlocks.pop() && spreadBlocks.isEmpty();
    }

    previous = lexeme;
    lineBreaks = 0;
  }

  private void separate(Lexeme next) {
    boolean spread = spreadBlocks.isEmpty() || spreadBlocks.peek();
    boolean betweenProperties = structure.reading.propertyStarts.get(next.start());
    boolean comment = next.type() == Type.COMMENT;
    int depth = spreadBlocks.size();
    if (next.type() == Type.END) {
      out.append(lineEnd);
    } else if (next.is("}") && spread) {
      newLine(false, depth - 1);
    } else if (comment ? lineBreaks > 0 : betweenProperties && spread) {
      newLine(afterSpreadDefinition || lineBreaks > 1 && !previous.is("{"), depth);
    } else if (previous.type() == Type.COMMENT && previous.text().startsWith("//")) {
      newLine(false, next.is("{") ? depth : depth + 1);
    } else if (!comment && betweenProperties && !previous.is("{")) {
      out.append("  ");
    } else if (!next.is(",")) {
      out.append(' ');
    }
  }

  private void newLine(boolean emptyLine, int depth) {
    out.append(lineEnd.repeat(emptyLine ? 2 : 1)).append(INDENT.repeat(depth));
    afterSpreadDefinition = false;
  }

  private static int countLineBreaks(String text) {
    return (int) (text + " ").lines().count() - 1;
  }
}
