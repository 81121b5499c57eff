package org.panetherm.ide;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.dsl.syntax.Layout;
import org.panetherm.dsl.syntax.Lexeme;
import org.panetherm.dsl.syntax.Structure;

/**
 * Formats by changing only those stretches of white space that differ, so that carets and markers
 * stay.
 */
final class Formatting {
  private Formatting() {}

  static List<Edit> edits(Source source) {
    Structure structure = source.file().structure();
    if (!structure.isWellFormed()) {
      return List.of();
    }
    String formatted = Layout.format(structure);
    List<Edit> edits = new ArrayList<>();
    int oldEnd = 0;
    int newEnd = 0;
    for (Lexeme lexeme : structure.lexemes()) {
      if (lexeme.type() != Lexeme.Type.SPACE) {
        String kept = lexeme.text().stripTrailing();
        int newStart = kept.isEmpty() ? formatted.length() : formatted.indexOf(kept, newEnd);
        String blanks = formatted.substring(newEnd, newStart);
        if (!blanks.equals(source.text().substring(oldEnd, lexeme.start()))) {
          edits.add(source.edit(oldEnd, lexeme.start(), blanks));
        }
        oldEnd = lexeme.start() + kept.length();
        newEnd = newStart + kept.length();
      }
    }
    return edits;
  }
}
