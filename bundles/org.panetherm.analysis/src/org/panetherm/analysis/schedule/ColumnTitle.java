package org.panetherm.analysis.schedule;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panetherm.analysis.schedule.sheet.Sheet.Cell;

/**
 * What heads a column.
 *
 * @param text as it is written
 * @param name folded to letters and digits, without the unit
 * @param unit empty if it states none
 */
record ColumnTitle(String text, String name, String unit) {
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(.*?)(?:[ _/,(\\[]+in)?[ _/,(\\[]+(mm|cm|dm|m|in|inch|inches|zoll|ft|°|deg|degrees?|grad)[ )\\]]*");
  private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}0-9]");
  private static final Pattern QUANTITY_OR_ROOM =
      Pattern.compile(
          "(quantity|qty|count|amount|pieces|pcs|(number|no)of(pieces|panes|units)|stueck(zahl)?|stuck|stc?k|anzahl|anz|menge){1,2}"
              + "|(rooms?|raum|raeume|zimmer)(nr|no|nummer|number|name|bezeichnung|id)?");
  private static final Pattern REMARK =
      Pattern.compile(
          "(remarks?|notes?|comments?|(bemerkung|anmerkung|notiz)(en)?|bem|anm|hinweise?|kommentare?){1,2}\\d?");

  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "\\[\\S{0,10}]|\\(?(in )?(pcs?|pieces?|ea|no|nr|st|stc?k|stueck|kg|[cm]?m[²2]|sqm|qm|lfm|db|eur|chf|[%€$£]|w/\\S+)\\.?\\)?");

  static ColumnTitle of(Cell cell) {
    String text = cell.folded().replace('×', 'x');
    Matcher split = WITH_UNIT.matcher(text);
    boolean hasUnit = text.length() < 100 && split.matches();
    return new ColumnTitle(
        cell.text(),
        NO_LETTER.matcher(hasUnit ? split.group(1) : text).replaceAll(""),
        hasUnit ? split.group(2) : "");
  }

  /** Of a cell that holds no more than a unit, such as [mm]. Empty text if it holds nothing. */
  static Optional<String> bareUnit(Cell cell) {
    ColumnTitle title = of(Cell.of("x " + cell.text()));
    return title.name.equals("x") ? Optional.of(title.unit) : Optional.empty();
  }

  /** Whether a cell is empty or holds a unit, also of a column that is not read. */
  static boolean isAnyUnit(Cell cell) {
    return bareUnit(cell).isPresent() || OTHER_UNIT.matcher(cell.folded()).matches();
  }

  /** The column that it may mean. */
  Optional<ScheduleColumn> column() {
    return Arrays.stream(ScheduleColumn.values())
        .filter(column -> column.fit(name) > 0)
        .findFirst();
  }

  boolean isSure() {
    return column().filter(column -> column.fit(name) == 2).isPresent();
  }

  boolean isRemark() {
    return REMARK.matcher(name).matches();
  }

  /** Nobody expects a quantity, a room or a remark to be calculated with. */
  boolean isHarmless() {
    return isRemark() || QUANTITY_OR_ROOM.matcher(name).matches();
  }

  /** In any letter case, and with its unit or without. */
  boolean isCalled(String wanted) {
    ColumnTitle other = of(Cell.of(wanted));
    return name.isEmpty()
        ? text.equals(other.text)
        : name.equals(other.name) && (other.unit.isEmpty() || other.unit.equals(unit));
  }
}
