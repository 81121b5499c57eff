package org.panetherm.dsl.syntax;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Property;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.syntax.Lexeme.Type;
import org.panetherm.model.assembly.Treatment;

/** Puts into a consultant's words why the grammar cannot go on at a lexeme. */
final class Mistake {
  /** A code, a sentence and the lexeme that it is about. */
  record Explanation(String code, String message, Lexeme place) {}

  private final List<Lexeme> lexemes;
  private final int index;
  private final Lexeme found;
  private final Lexeme previous;
  private final Block block;
  private final List<Expected> expected;
  private final BitSet keywords;

  Mistake(List<Lexeme> lexemes, GrammarWalk walk) {
    this.lexemes = lexemes;
    index = walk.index();
    found = lexemes.get(index);
    previous = lexemes.get(Math.max(0, index - 1));
    block = walk.block();
    expected = walk.expected();
    keywords = walk.keywords;
  }

  /** Explains the mistake in a definition that spans these lexemes and leaves braces open. */
  Explanation explain(int start, int end, int openBraces) {
    if (previous.type() == Type.NUMBER && found.text().startsWith("\"") && quantity().isPresent()) {
      return unknownUnit();
    }
    if (found.type() == Type.UNCLOSED) {
      return syntax(
          found.text().startsWith("/")
              ? "This comment never ends. Close it with */."
              : "This text has no closing quotation mark on its line. Add one.");
    }
    boolean betweenProperties = index == start || allows("}");
    if (openBraces > 0 && (index > end || index == end && betweenProperties)) {
      return new Explanation(
          Codes.MISSING_BRACE,
          "%s %s is not closed. Add a '}' after %s."
              .formatted(
                  Words.capitalised(lexemes.get(start).text()),
                  lexemes.get(start + 1).text(),
                  openBraces == 1 ? "its last property" : "each block in it"),
          lexemes.get(end - 1));
    }
    if (found.type() == Type.NUMBER && previous.type() == Type.NUMBER) {
      return new Explanation(
          Codes.NUMBER, "A number takes no blank. Write one such as 1250, 1.25 or 5/4.", previous);
    }
    if (found.is("=") || found.is(":")) {
      return syntax("Remove the " + quoted(found) + ". A value follows its keyword after a blank.");
    }
    if (startsCompassDegrees()) {
      return new Explanation(
          Codes.UNIT,
          "An angle takes no compass letter. Write it as in '8.68 °'. A latitude south or a longitude west is negative.",
          found);
    }
    if (followsDegrees()) {
      return new Explanation(
          Codes.UNIT,
          "Write an angle in decimal degrees without a compass letter, as in '49.86 °', and a temperature as in '20 °C'.",
          found);
    }
    if (previous.type() == Type.NUMBER && looksLikeUnit() || continuesUnit()) {
      return unknownUnit();
    }
    return betweenProperties ? strayWord(openBraces) : missingValue();
  }

  /** Explains a property that stands behind the closing brace of its definition. */
  Explanation strayProperty(int start, Block above) {
    Lexeme first = lexemes.get(start);
    return new Explanation(
        Codes.MISSING_BRACE,
        "%s stands outside the %s above. Move the '}' that comes too early."
            .formatted(quoted(first), above.name()),
        first);
  }

  /** In {@code 8.68 °W} the scanner finds no unit, but a sign and a word. */
  private boolean startsCompassDegrees() {
    return previous.type() == Type.NUMBER
        && found.is("°")
        && lexemes.get(index + 1).text().matches("(?i)[NESWO]{1,3}");
  }

  private boolean followsDegrees() {
    return previous.text().equals("°")
        && (found.type() == Type.NUMBER || found.type() == Type.WORD && found.text().length() == 1);
  }

  private boolean looksLikeUnit() {
    return (found.type() == Type.WORD || found.type() == Type.SIGN)
        && found.nesting() == 0
        && !found.is("x")
        && enclosingOwner().isEmpty()
        && (found.text().length() <= 3 || Words.nearest(found.text(), firstWords()).isEmpty())
        && quantity().map(property -> !property.kind().accepts(null)).orElse(false);
  }

  private boolean continuesUnit() {
    return previous.type() == Type.UNIT
        && (found.is("/")
            || found.is("(")
            || found.is(")")
            || found.is("^")
            || found.is("·")
            || found.type() == Type.WORD && found.start() == previous.end());
  }

  private Optional<Property> quantity() {
    return expected.stream()
        .filter(option -> option.isTerminal("UNIT"))
        .findFirst()
        .flatMap(Expected::property)
        .filter(property -> property.kind() != null);
  }

  private Explanation unknownUnit() {
    String advice =
        quantity()
            .map(property -> "Write it in " + Words.either(property.kind().usualUnits()) + ".")
            .orElse("Write a unit such as W/(m² K), W/(m K), J/(kg K) or kg/m³.");
    String subject = found.type() == Type.WORD ? quoted(found) + " is no unit" : "This is no unit";
    return new Explanation(Codes.UNIT, subject + " that Panetherm knows. " + advice, found);
  }

  private Explanation strayWord(int openBraces) {
    if (found.is("}")) {
      return syntax("This '}' closes nothing. Remove it, or add the '{' that belongs to it.");
    }
    if (found.is("{")) {
      return syntax(
          block.parent() != null
                  && index > 1
                  && keywords.get(index - 2)
                  && outermost().hasPropertyStartingWith(lexemes.get(index - 2).text())
              ? "Only the name %s belongs here. Define it outside the %s."
                  .formatted(quoted(previous), block.name())
              : "No block can start here. Remove the '{', or check the words before it.");
    }
    if (found.is(",") || found.is(";")) {
      return syntax("Remove the " + quoted(found) + ". Blanks or line ends separate properties.");
    }
    if (found.is("#")) {
      return syntax("Start a comment with // instead of #.");
    }
    if (index > 1 && !keywords.get(index - 1) && block.hasPropertyStartingWith(previous.text())) {
      Lexeme keyword = lexemes.get(index - 2);
      return new Explanation(Codes.SYNTAX, "Write a name after " + quoted(keyword) + ".", keyword);
    }
    Optional<Block> owner = enclosingOwner().filter(outer -> outer.parent() != null);
    if (owner.isPresent()) {
      String fact =
          "%s belongs to the %s, not to the %s."
              .formatted(quoted(found), owner.get().name(), block.name());
      return openBraces > 0
          ? new Explanation(Codes.MISSING_BRACE, fact + " Add a '}' before it.", found)
          : syntax(fact + " Move it behind the '}'.");
    }
    return unknownProperty(openBraces);
  }

  private Explanation unknownProperty(int openBraces) {
    boolean topLevel = block.parent() == null;
    if (openBraces < 0 && found.type() == Type.WORD && (topLevel || allows("{"))) {
      return new Explanation(
          Codes.MISSING_BRACE,
          topLevel
              ? quoted(found) + " stands outside any block. Remove the '}' that comes too early."
              : "Add a '{' before " + quoted(found) + ".",
          found);
    }
    String fact =
        topLevel
            ? quoted(found) + " cannot start a definition."
            : "There is no property %s in '%s'.".formatted(quoted(found), block.name());
    Optional<String> nearest = Words.nearest(found.text(), firstWords());
    if (nearest.isPresent()) {
      return misspelt(fact, nearest.get());
    }
    if (Treatment.get(found.text()) != null && block.hasPropertyStartingWith("treatment")) {
      return syntax("Write 'treatment " + found.text() + "'.");
    }
    if (found.type() != Type.WORD) {
      fact = quoted(found) + " does not belong here.";
    } else if (allows("{")) {
      fact += " If it describes what stands before it, put it in braces.";
    } else if (allows(",") && block.phrases().size() > 1 && !hasValue()) {
      fact += " If it continues the list, put a comma before it.";
    }
    return syntax(
        block.phrases().isEmpty()
            ? fact + " Write " + describeValue() + "."
            : fact + " Write " + Words.either(block.phrases()) + ".");
  }

  /** A word that is followed by a number is a property of its own rather than a list's item. */
  private boolean hasValue() {
    return lexemes.get(index + 1).type() == Type.NUMBER;
  }

  private Explanation missingValue() {
    List<String> words = expected.stream().flatMap(e -> e.keyword().stream()).distinct().toList();
    Optional<String> nearest =
        found.type() == Type.WORD ? Words.nearest(found.text(), words) : Optional.empty();
    if (nearest.isPresent()) {
      return misspelt(quoted(found) + " is not known here.", nearest.get());
    }
    String instead = found.type() == Type.END ? "the file ends" : quoted(found) + " follows";
    String advice = "Write " + describeValue() + ".";
    if (allows("{")) {
      advice = "Write '{'. A name with blanks or signs in it needs quotation marks.";
    } else if (allows("over")) {
      advice = "Write 'over' before a list of values, or 'from' before a range.";
    }
    return new Explanation(
        allows("{") ? Codes.MISSING_BRACE : Codes.SYNTAX,
        "After " + quoted(previous) + ", " + instead + ". " + advice,
        found.type() == Type.END ? previous : found);
  }

  private String describeValue() {
    for (Expected option : expected) {
      if (option.keyword().isEmpty() && !option.isTerminal("UNIT")) {
        String what =
            option.isTerminal("NUMBER")
                ? "a value"
                : option.isTerminal("STRING") ? "a text in quotation marks" : "a name";
        return what + option.property().map(p -> ", as in '" + p.example() + "'").orElse("");
      }
    }
    return Words.either(
        expected.stream()
            .flatMap(option -> option.keyword().stream())
            .distinct()
            .map(word -> "'" + word + "'")
            .toList());
  }

  private Explanation misspelt(String fact, String nearest) {
    String advice =
        nearest.equalsIgnoreCase(found.text())
            ? " Keywords are in lower case: write '" + nearest + "'."
            : " Did you mean '" + nearest + "'?";
    return new Explanation(Codes.MISSPELT_KEYWORD, fact + advice, found);
  }

  private Optional<Block> enclosingOwner() {
    for (Block outer = block.parent(); outer != null; outer = outer.parent()) {
      if (outer.hasPropertyStartingWith(found.text())) {
        return Optional.of(outer);
      }
    }
    return Optional.empty();
  }

  private Block outermost() {
    Block outer = block;
    while (outer.parent() != null) {
      outer = outer.parent();
    }
    return outer;
  }

  private List<String> firstWords() {
    return block.phrases().stream().map(phrase -> phrase.split(" ")[0]).toList();
  }

  private boolean allows(String keyword) {
    return expected.stream().anyMatch(option -> option.keyword().equals(Optional.of(keyword)));
  }

  private Explanation syntax(String message) {
    return new Explanation(Codes.SYNTAX, message, found);
  }

  private static String quoted(Lexeme lexeme) {
    return Words.quoted(lexeme.text());
  }
}
