package org.panetherm.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.dsl.syntax.Lexeme.Type;
import org.panetherm.dsl.units.UnitReader;

/**
 * Cuts any text into lexemes. A unit is one only right after a number, which keeps {@code m} and
 * {@code W} free as names; a generated lexer cannot tell that.
 */
public final class Scanner {
  private static final String MINUS = "-−–";

  /** A word processor shows a new line after these, so what follows is not meant as a comment. */
  private static final String SOFT_BREAKS = "\u000B\f\u0085\u2028\u2029";

  private static final String QUOTES = "\"“”„";

  private final String text;
  private int position;

  private Scanner(String text) {
    this.text = text;
  }

  /** Returns lexemes that cover the text without a gap, and then one of type END. */
  public static List<Lexeme> scan(String text) {
    Scanner scanner = new Scanner(text);
    List<Lexeme> lexemes = new ArrayList<>();
    boolean afterNumber = false;
    while (scanner.position < text.length()) {
      int start = scanner.position;
      Type type = scanner.next(afterNumber);
      Lexeme lexeme = new Lexeme(type, start, text.substring(start, scanner.position));
      lexemes.add(lexeme);
      afterNumber = lexeme.isHidden() ? afterNumber : type == Type.NUMBER;
    }
    lexemes.add(new Lexeme(Type.END, text.length(), ""));
    return lexemes;
  }

  private Type next(boolean afterNumber) {
    char first = at(0);
    if (isSpace(first)) {
      while (isSpace(at(0))) {
        position++;
      }
      return Type.SPACE;
    }
    if (first == '/' && (at(1) == '/' || at(1) == '*')) {
      return comment();
    }
    int unitEnd = afterNumber ? UnitReader.end(text, position) : position;
    if (unitEnd > position) {
      position = unitEnd;
      return Type.UNIT;
    }
    if (QUOTES.indexOf(first) >= 0) {
      return string();
    }
    if (isDigit(0) && at(1) == 'D' && !isWordPart(2)) {
      position += 2;
      return Type.DIMENSION;
    }
    int sign = first == '+' || MINUS.indexOf(first) >= 0 ? 1 : 0;
    if (isDigit(sign) || at(sign) == '.' && isDigit(sign + 1)) {
      position += sign;
      return number();
    }
    if (Character.isLetter(first) || first == '_') {
      return word();
    }
    position += Character.charCount(text.codePointAt(position));
    return Type.SIGN;
  }

  private Type comment() {
    if (at(1) == '/') {
      while (!atLineEnd() && SOFT_BREAKS.indexOf(at(0)) < 0) {
        position++;
      }
      return Type.COMMENT;
    }
    int end = text.indexOf("*/", position + 2);
    position = end < 0 ? text.length() : end + 2;
    return end < 0 ? Type.UNCLOSED : Type.COMMENT;
  }

  /** A string has no escapes, so that a Windows path can stand in it as it is. */
  private Type string() {
    int start = position;
    // Between plain quotes, typographic ones are text.
    int plainEnd = at(0) == '"' ? find("\"", start + 1) : -1;
    int end = plainEnd >= 0 ? plainEnd : find(QUOTES, start + 1);
    if (end < 0) {
      return Type.UNCLOSED;
    }
    position = end + 1;
    return Type.STRING;
  }

  private int find(String characters, int from) {
    for (position = from; !atLineEnd(); position++) {
      if (characters.indexOf(at(0)) >= 0) {
        return position;
      }
    }
    return -1;
  }

  /** Takes a decimal comma into the number, so that validation can name it. */
  private Type number() {
    while (isDigit(0) || ".,/".indexOf(at(0)) >= 0 && isDigit(1)) {
      position++;
    }
    int exponent = at(1) == '+' || MINUS.indexOf(at(1)) >= 0 ? 2 : 1;
    if ((at(0) == 'e' || at(0) == 'E') && isDigit(exponent)) {
      position += exponent;
      while (isDigit(0)) {
        position++;
      }
    }
    return Type.NUMBER;
  }

  private Type word() {
    boolean times = at(0) == 'x' && isDigit(1) && followsValue();
    position++;
    while (!times && (isWordPart(0) || at(0) == '-' && isWordPart(1))) {
      position++;
    }
    return Type.WORD;
  }

  /** Tells the x of {@code 1mx2m} from the name {@code x2}. */
  private boolean followsValue() {
    return position > 0 && Character.isLetterOrDigit(at(-1));
  }

  private boolean isWordPart(int ahead) {
    char c = at(ahead);
    return Character.isLetterOrDigit(c)
        || c == '_'
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  private boolean isDigit(int ahead) {
    return at(ahead) >= '0' && at(ahead) <= '9';
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == '\uFEFF'
        || c == '\u200B'
        || c == '\u0085';
  }

  private boolean atLineEnd() {
    return position >= text.length() || at(0) == '\n' || at(0) == '\r';
  }

  private char at(int ahead) {
    return position + ahead < text.length() ? text.charAt(position + ahead) : '\0';
  }
}
