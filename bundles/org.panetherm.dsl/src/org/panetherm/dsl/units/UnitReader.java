package org.panetherm.dsl.units;

/**
 * Reads a unit as engineers write it: {@code W/(m2 K)}, {@code W/(m²·K)}, {@code W/m²K} or {@code W
 * m-2 K-1}. All that follows a slash divides. Reading stops before the first word that is no unit.
 */
public final class UnitReader {
  private static final int LONGEST_SYMBOL = 4;
  private static final int DEEPEST_BRACKETS = 3;
  private static final String TIMES = "·⋅∙*";
  private static final String SUPERSCRIPTS = "¹²³⁴";

  private final String text;
  private int position;

  private UnitReader(String text, int position) {
    this.text = text;
    this.position = position;
  }

  /** Returns where the unit that starts at this offset ends, or the offset if none starts there. */
  public static int end(String text, int offset) {
    UnitReader reader = new UnitReader(text, offset);
    return reader.product(0) == null ? offset : reader.position;
  }

  /** Returns the unit that the whole text spells, or null. No text is the unit of plain numbers. */
  static Unit read(String text) {
    if (text == null) {
      return Unit.ONE;
    }
    UnitReader reader = new UnitReader(text, 0);
    Unit unit = reader.product(0);
    return reader.position == text.length() ? unit : null;
  }

  private Unit product(int depth) {
    if (text.startsWith("1/", position)) {
      position++;
    }
    Unit product = null;
    int sign = 1;
    while (true) {
      int before = position;
      skipBlanks();
      if (accept("/")) {
        sign = -1;
      } else if (product != null) {
        accept(TIMES);
      }
      skipBlanks();
      Unit factor = accept("(") ? bracket(depth) : symbol();
      if (factor == null) {
        position = before;
        return product;
      }
      product = (product == null ? Unit.ONE : product).times(factor, sign * exponent());
    }
  }

  private Unit bracket(int depth) {
    Unit inner = depth < DEEPEST_BRACKETS ? product(depth + 1) : null;
    skipBlanks();
    return accept(")") ? inner : null;
  }

  private Unit symbol() {
    for (int end = Math.min(position + LONGEST_SYMBOL, text.length()); end > position; end--) {
      Unit unit = Unit.of(text.substring(position, end));
      // Only kelvin may follow without a blank, as in W/mK.
      if (unit != null && (endsWord(end) || at(end) == 'K' && endsWord(end + 1))) {
        position = end;
        return unit;
      }
    }
    return null;
  }

  private boolean endsWord(int offset) {
    char next = at(offset);
    if (next == '-' && isLetter(offset + 1)) {
      return false; // the g of g-value is no gram
    }
    return !Character.isLetter(next) && next != '_' || next == 'x' && !isLetter(offset + 1);
  }

  private int exponent() {
    int before = position;
    accept("^");
    int sign = accept("-−⁻") ? -1 : 1;
    char digit = at(position);
    int power = digit >= '1' && digit <= '4' ? digit - '0' : SUPERSCRIPTS.indexOf(digit) + 1;
    if (power == 0 || Character.isDigit(at(position + 1))) {
      position = before;
      return 1;
    }
    position++;
    return sign * power;
  }

  private void skipBlanks() {
    while (at(position) == '\t' || Character.isSpaceChar(at(position))) {
      position++;
    }
  }

  private boolean accept(String characters) {
    boolean found = characters.indexOf(at(position)) >= 0;
    if (found) {
      position++;
    }
    return found;
  }

  private boolean isLetter(int offset) {
    return Character.isLetter(at(offset));
  }

  private char at(int offset) {
    return offset < text.length() ? text.charAt(offset) : '\0';
  }
}
