package org.panetherm.dsl.syntax;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** How the parser is to read a text, and where that is a guess. All is kept by offset. */
final class ParserGuidance {
  /** The lexemes that the parser gets. It takes the others for white space. */
  final BitSet accepted = new BitSet();

  final BitSet keywords = new BitSet();
  final BitSet propertyStarts = new BitSet();

  /** The keywords that misspelt words stand for. */
  final Map<Integer, String> respelt = new HashMap<>();

  /** The braces that are missing before a lexeme. */
  final Map<Integer, String> braces = new HashMap<>();

  /** Values that a mistake beside them may have cut short. */
  final BitSet doubted = new BitSet();

  /** The heads of blocks that may have lost a property. */
  final BitSet incomplete = new BitSet();

  void accept(Term term) {
    int offset = term.start();
    accepted.set(offset);
    if (term.isKeyword()) {
      keywords.set(offset);
    }
    if (term.statement().start() == offset) {
      propertyStarts.set(offset);
    }
  }
}
