package org.panetherm.dsl.syntax;

import java.util.List;
import java.util.Optional;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Property;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.syntax.Lexeme.Type;
import org.panetherm.dsl.validation.QuantityText;
import org.panetherm.dsl.validation.WordsText;
import org.panetherm.model.assembly.Treatment;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** Puts into a consultant's words why the grammar cannot go on at a lexeme. */
final class Mistake {
  /** How to read on behind a mistake. */
  enum Remedy {
    RESPELL,
    DROP_SIGN,
    DROP_UNIT,
    DROP_STATEMENT,
    OPEN,
    CLOSE,
    GIVE_UP
  }

  /** What to say about which lexeme. The keyword is the one to respell it as, or null. */
  record Explanation(String code, Text text, Lexeme place, Remedy remedy, String keyword) {
    Explanation(String code, Text text, Lexeme place, Remedy remedy) {
      this(code, text, place, remedy, null);
    }
  }

  private final List<Lexeme> lexemes;
  private final int index;
  private final Lexeme found;
  private final Lexeme previous;
  private final Block block;
  private final List<Expected> expected;
  private final GrammarWalk walk;

  Mistake(GrammarWalk walk) {
    this.walk = walk;
    lexemes = walk.lexemes;
    index = walk.index();
    found = lexemes.get(index);
    previous = lexemes.get(Math.max(0, index - 1));
    block = walk.block();
    expected = walk.expected();
  }

  /** Explains the mistake in a definition that spans these lexemes and leaves braces open. */
  Explanation explain(int start, int end, int openBraces) {
    if (previous.type() == Type.NUMBER && found.text().startsWith("\"") && quantity().isPresent()) {
      return unknownUnit();
    }
    if (found.type() == Type.UNCLOSED) {
      return syntax(
          found.text().startsWith("/")
              ? SyntaxText.COMMENT_NOT_CLOSED.of()
              : SyntaxText.TEXT_NOT_CLOSED.of());
    }
    boolean betweenProperties = index == start || walk.allows("}");
    if (openBraces > 0 && (index > end || index == end && betweenProperties)) {
      return unclosed(start, end, openBraces);
    }
    if (found.type() == Type.NUMBER && previous.type() == Type.NUMBER) {
      return new Explanation(
          Codes.NUMBER, SyntaxText.BLANK_IN_NUMBER.of(), previous, Remedy.DROP_UNIT);
    }
    if (found.is("=") || found.is(":")) {
      return new Explanation(
          Codes.SYNTAX, SyntaxText.SIGN_BEFORE_VALUE.of(quoted(found)), found, Remedy.DROP_SIGN);
    }
    if (startsCompassDegrees()) {
      return new Explanation(Codes.UNIT, SyntaxText.COMPASS_LETTER.of(), found, Remedy.DROP_UNIT);
    }
    if (followsDegrees()) {
      return new Explanation(Codes.UNIT, SyntaxText.BEHIND_DEGREES.of(), found, Remedy.DROP_UNIT);
    }
    if (previous.type() == Type.NUMBER && looksLikeUnit() || continuesUnit()) {
      return unknownUnit();
    }
    return betweenProperties ? strayWord(openBraces) : missingValue(openBraces);
  }

  Explanation unclosed(int start, int end, int openBraces) {
    Key key = openBraces == 1 ? SyntaxText.NOT_CLOSED : SyntaxText.SEVERAL_NOT_CLOSED;
    return brace(
        key.of(lexemes.get(start).text(), lexemes.get(start + 1).text()),
        lexemes.get(end - 1),
        Remedy.GIVE_UP);
  }

  /** Explains a property that stands behind the closing brace of its definition. */
  Explanation strayProperty(int start, Block above) {
    Lexeme first = lexemes.get(start);
    return brace(
        SyntaxText.OUTSIDE_DEFINITION.of(quoted(first), above.name()), first, Remedy.GIVE_UP);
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
    Text advice =
        quantity()
            .map(property -> QuantityText.WRITE_IN.of(Text.or(property.kind().usualUnits())))
            .orElse(SyntaxText.WRITE_A_UNIT.of());
    Text fact =
        found.type() == Type.WORD
            ? SyntaxText.UNKNOWN_UNIT.of(quoted(found))
            : SyntaxText.NO_UNIT.of();
    return new Explanation(Codes.UNIT, Text.spaced(fact, advice), found, Remedy.DROP_UNIT);
  }

  private Explanation strayWord(int openBraces) {
    if (found.is("}")) {
      return syntax(SyntaxText.CLOSES_NOTHING.of());
    }
    if (found.is("{")) {
      return syntax(
          block.parent() != null
                  && index > 1
                  && walk.isKeyword(index - 2)
                  && outermost().hasPropertyStartingWith(lexemes.get(index - 2).text())
              ? SyntaxText.NESTED_DEFINITION.of(quoted(previous), block.name())
              : SyntaxText.STRAY_BLOCK.of());
    }
    if (found.is(",") || found.is(";")) {
      return new Explanation(
          Codes.SYNTAX, SyntaxText.SEPARATOR.of(quoted(found)), found, Remedy.DROP_SIGN);
    }
    if (found.is("#")) {
      return syntax(SyntaxText.HASH_COMMENT.of());
    }
    if (index > 1 && !walk.isKeyword(index - 1) && block.hasPropertyStartingWith(previous.text())) {
      Lexeme keyword = lexemes.get(index - 2);
      return new Explanation(
          Codes.SYNTAX,
          SyntaxText.NAME_MISSING.of(quoted(keyword)),
          keyword,
          Remedy.DROP_STATEMENT);
    }
    Optional<Block> owner = enclosingOwner().filter(outer -> outer.parent() != null);
    if (owner.isPresent()) {
      Key key = openBraces > 0 ? SyntaxText.BLOCK_NOT_CLOSED : SyntaxText.WRONG_BLOCK;
      Text text = key.of(quoted(found), owner.get().name(), block.name());
      return openBraces > 0 ? brace(text, found, Remedy.CLOSE) : syntax(text);
    }
    return unknownProperty(openBraces);
  }

  private Explanation unknownProperty(int openBraces) {
    boolean topLevel = block.parent() == null;
    if (openBraces < 0 && found.type() == Type.WORD && (topLevel || walk.allows("{"))) {
      return topLevel
          ? brace(SyntaxText.OUTSIDE_ANY_BLOCK.of(quoted(found)), found, Remedy.GIVE_UP)
          : brace(SyntaxText.BLOCK_NOT_OPENED.of(quoted(found)), found, Remedy.OPEN);
    }
    Text fact =
        topLevel
            ? SyntaxText.UNKNOWN_DEFINITION.of(quoted(found))
            : SyntaxText.UNKNOWN_PROPERTY.of(quoted(found), block.name());
    Optional<String> nearest = Words.nearest(found.text(), firstWords());
    if (nearest.isPresent()) {
      return misspelt(fact, nearest.get());
    }
    if (Treatment.get(found.text()) != null && block.hasPropertyStartingWith("treatment")) {
      return syntax(WordsText.WRITE.of(Words.quoted("treatment " + found.text())));
    }
    if (found.type() != Type.WORD) {
      fact = SyntaxText.MISPLACED.of(quoted(found));
    } else if (walk.allows("{")) {
      fact = Text.spaced(fact, SyntaxText.PERHAPS_BRACES);
    } else if (walk.allows(",") && block.phrases().size() > 1 && !hasValue()) {
      fact = Text.spaced(fact, SyntaxText.PERHAPS_COMMA);
    }
    return syntax(
        Text.spaced(
            fact,
            block.phrases().isEmpty()
                ? askForValue()
                : WordsText.WRITE.of(Text.or(block.phrases()))));
  }

  /** A word that is followed by a number is a property of its own rather than a list's item. */
  private boolean hasValue() {
    return lexemes.get(index + 1).type() == Type.NUMBER;
  }

  private Explanation missingValue(int openBraces) {
    List<String> words = expected.stream().flatMap(e -> e.keyword().stream()).distinct().toList();
    Optional<String> nearest =
        found.type() == Type.WORD ? Words.nearest(found.text(), words) : Optional.empty();
    if (nearest.isPresent()) {
      return misspelt(SyntaxText.UNKNOWN_KEYWORD.of(quoted(found)), nearest.get());
    }
    boolean ends = found.type() == Type.END;
    Text fact =
        ends
            ? SyntaxText.UNEXPECTED_END.of(quoted(previous))
            : SyntaxText.UNEXPECTED.of(quoted(previous), quoted(found));
    Lexeme place = ends ? previous : found;
    if (walk.allows("{")) {
      return brace(
          Text.spaced(fact, SyntaxText.WRITE_BRACE),
          place,
          openBraces < 0 ? Remedy.OPEN : Remedy.DROP_STATEMENT);
    }
    Text advice = walk.allows("over") ? SyntaxText.WRITE_OVER_OR_FROM.of() : askForValue();
    return new Explanation(Codes.SYNTAX, Text.spaced(fact, advice), place, Remedy.DROP_STATEMENT);
  }

  private Text askForValue() {
    for (Expected option : expected) {
      if (option.keyword().isEmpty() && !option.isTerminal("UNIT")) {
        Key what =
            option.isTerminal("NUMBER")
                ? SyntaxText.A_VALUE
                : option.isTerminal("STRING") ? SyntaxText.A_TEXT : SyntaxText.A_NAME;
        return option
            .property()
            .map(property -> SyntaxText.WRITE_AS_IN.of(what, property.example()))
            .orElse(WordsText.WRITE.of(what));
      }
    }
    return WordsText.WRITE.of(
        Text.or(
            expected.stream()
                .flatMap(option -> option.keyword().stream())
                .distinct()
                .map(Words::quoted)
                .toList()));
  }

  private Explanation misspelt(Text fact, String nearest) {
    Text advice =
        nearest.equalsIgnoreCase(found.text())
            ? SyntaxText.LOWER_CASE.of(nearest)
            : Words.didYouMean(nearest);
    return new Explanation(
        Codes.MISSPELT_KEYWORD, Text.spaced(fact, advice), found, Remedy.RESPELL, nearest);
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

  private Explanation syntax(Text text) {
    return new Explanation(Codes.SYNTAX, text, found, Remedy.DROP_STATEMENT);
  }

  private static Explanation brace(Text text, Lexeme place, Remedy remedy) {
    return new Explanation(Codes.MISSING_BRACE, text, place, remedy);
  }

  private static String quoted(Lexeme lexeme) {
    return Words.quoted(lexeme.text());
  }
}
