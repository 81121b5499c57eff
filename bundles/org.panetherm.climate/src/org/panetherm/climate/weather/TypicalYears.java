package org.panetherm.climate.weather;

import java.util.regex.Pattern;

/** Knows the names under which typical, reference and design years are published. */
final class TypicalYears {
  private static final Pattern TYPICAL =
      Pattern.compile(
          "(?i:TMY|IWEC|CWEC|SWERA|meteonorm|BBSR|CIBSE|ISHRAE|CSWD|CTYW|INETI|IGDG|WYEC|CCWorldWeatherGen"
              + "|typical.{0,20}year|reference.?year|design.?summer|referenzjahr|typisches.jahr|ann.e.type"
              + "|SIA.?2028|NEN.?5060|15927-4)"
              // Short ones are also words, or parts of words.
              + "|(?<![A-Z])(TRY|DRY|DSY|RMY|TDY|TGY|SWEC|ITMY|IMGW|NIWA|CTZ|CZRV|MN\\d)(?![A-Za-z]|.BULB)"
              + "|(?<![A-Za-z])(?i:try|dsy|rmy|tdy|tgy)[-_ ]?\\d");
  private static final Pattern MEASURED =
      Pattern.compile("(?i)(?<![a-z])(AMY|actual|measured|observed)(?![a-z])");

  private TypicalYears() {}

  /** For a file's name, or a field that names its source. */
  static boolean areNamedIn(String text) {
    return TYPICAL.matcher(text).find();
  }

  /** For a source that says it is a real year, whatever comments mention. */
  static boolean areDeniedIn(String text) {
    return MEASURED.matcher(text).find();
  }
}
