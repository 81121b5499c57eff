package org.panetherm.dsl.validation;

import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells whether a free text holds a date that the calendar lacks, such as "30 February 2026". */
final class WrittenDate {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("\\b(\\d{4})[-./](\\d\\d?)[-./](\\d\\d?)(?!\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(?<![\\d./-])(\\d\\d?)([-./]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)\\b");
  private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th|\\.)?";
  private static final String MONTH = "(?<month>\\p{L}{3,9})\\.?";
  private static final String YEAR = ",?[ -](?<year>\\d{4})\\b";
  private static final List<Pattern> WORDED =
      List.of(
          Pattern.compile("\\b" + DAY + "[ -]?(?:of )?" + MONTH + YEAR),
          Pattern.compile("\\b" + MONTH + " " + DAY + YEAR));

  private WrittenDate() {}

  /** A text that is no date in a known form may be anything, such as "spring 2026". */
  static boolean isImpossible(String text) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.find()) {
      return !exists(date.group(1), Integer.parseInt(date.group(2)), date.group(3));
    }
    date = YEAR_LAST.matcher(text);
    if (date.find()) {
      // Only with dots is it sure that the day comes first.
      return !exists(date.group(4), Integer.parseInt(date.group(3)), date.group(1))
          && (date.group(2).equals(".")
              || !exists(date.group(4), Integer.parseInt(date.group(1)), date.group(3)));
    }
    return WORDED.stream()
        .map(form -> form.matcher(text))
        .filter(Matcher::find)
        .anyMatch(
            found ->
                Stream.of(Month.values())
                    .anyMatch(
                        month ->
                            names(found.group("month"), month)
                                && !exists(
                                    found.group("year"), month.getValue(), found.group("day"))));
  }

  private static boolean names(String word, Month month) {
    return Stream.of(Locale.ENGLISH, Locale.GERMAN)
        .anyMatch(
            language ->
                month
                    .getDisplayName(TextStyle.FULL, language)
                    .regionMatches(true, 0, word, 0, word.length()));
  }

  private static boolean exists(String year, int month, String day) {
    return month >= 1
        && month <= 12
        && YearMonth.of(Integer.parseInt(year), month).isValidDay(Integer.parseInt(day));
  }
}
