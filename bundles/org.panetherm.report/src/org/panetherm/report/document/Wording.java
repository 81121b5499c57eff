package org.panetherm.report.document;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.CalendarDay;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.Input;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.Numbers;
import org.panetherm.report.german.German;

/**
 * Words and numbers in the report's language. Each of the document's own sentences stands beside
 * its German one, so that neither can be missing. Users' text only ever enters as an argument.
 */
record Wording(Language language) {
  private static final int ALL_FACINGS = 8;
  private static final String NO_BREAK = "\u00a0";

  /** One of two texts, with its {@code %s} filled in if there are arguments. */
  String say(String english, String german, Object... arguments) {
    String text = isGerman() ? german : english;
    return arguments.length == 0 ? text : String.format(Locale.ROOT, text, arguments);
  }

  /** A sentence or a label that comes from the calculation, in English. */
  String translated(String english) {
    return isGerman() ? German.text(english) : Objects.toString(english, "");
  }

  /** The text of an input. A name stays as it was typed. */
  String textOf(Input input) {
    boolean named = input.getName().equals("design") || input.getName().equals("resistance");
    return isGerman() && !named ? German.textOf(input) : Objects.toString(input.getText(), "");
  }

  String fixed(double number, int decimals) {
    return digits(Numbers.fixed(number, decimals));
  }

  String fixed(double number, int decimals, String unit) {
    return withUnit(fixed(number, decimals), unit);
  }

  String compact(double number, String unit) {
    return withUnit(digits(Numbers.compact(number)), unit);
  }

  /** With all its digits, where rounding could carry a value across a limit. */
  String exact(double number, String unit) {
    return withUnit(digits(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()), unit);
  }

  String notCalculated() {
    return say("NOT CALCULATED", "NICHT BERECHNET");
  }

  /** A list with commas, which would run into German decimals. */
  String facings(String facings) {
    List<String> all =
        Stream.of(Objects.toString(facings, "").split(", *")).map(this::facing).toList();
    return all.size() == ALL_FACINGS && !facings.contains("°")
        ? say("all", "alle")
        : String.join(say(", ", "; "), all);
  }

  String utilisation(Assessment assessment) {
    return digits(Numbers.percent(assessment)).replace(" ", NO_BREAK);
  }

  String passes(boolean passed) {
    return passed ? say("passes", "erfüllt") : say("FAILS", "NICHT ERFÜLLT");
  }

  /** Such as "pane 2" or "front glass", with a capital. */
  String part(String part) {
    return capitalised(
        isGerman()
            ? part.replace("pane", "Scheibe")
                .replace("gap", "Scheibenzwischenraum")
                .replace("front glass", "Frontglas")
                .replace("back glass", "Rückglas")
                .replace("module", "Modul")
            : part);
  }

  /** Letters of the compass, or degrees. */
  String facing(String facing) {
    String label = facing == null ? "" : digits(facing);
    return isGerman() ? label.replace('E', 'O') : label;
  }

  /** The design day, or the name of the check's climate as it was typed. */
  String situation(CaseResult result) {
    String situation = Objects.toString(result.getSituation(), "");
    for (EObject owner = result; owner != null; owner = owner.eContainer()) {
      if (owner instanceof SubjectResult subject
          && subject.getElement() instanceof Check check
          && check.getClimate() != null) {
        return situation;
      }
    }
    return switch (situation) {
      case "cold" -> say("cold day", "kalter Tag");
      case "warm" -> say("warm day", "warmer Tag");
      case "cold transition" -> say("cold transition day", "kalter Übergangstag");
      case "warm transition" -> say("warm transition day", "warmer Übergangstag");
      default -> situation;
    };
  }

  String method(String method) {
    return isGerman() && method.matches("([123]D|NF-DTU-39) \\w+")
        ? method.replace("steady", "stationär").replace("simplified", "vereinfacht")
        : method;
  }

  String date(CalendarDay day) {
    String year = day.year().isPresent() ? Integer.toString(day.year().getAsInt()) : "";
    return isGerman()
        ? String.format(Locale.ROOT, "%02d.%02d.%s", day.day(), day.month(), year)
        : day.label().replace(" ", NO_BREAK);
  }

  static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  private String digits(String number) {
    return (isGerman() ? number.replace('.', ',') : number).replace('-', '−');
  }

  private static String withUnit(String number, String unit) {
    if (unit == null || unit.isEmpty()) {
      return number;
    }
    return number + (unit.equals("°") ? "" : NO_BREAK) + unit.replace(" ", NO_BREAK);
  }

  private boolean isGerman() {
    return language == Language.GERMAN;
  }
}
