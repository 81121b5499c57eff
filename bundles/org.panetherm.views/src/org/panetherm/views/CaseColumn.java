package org.panetherm.views;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import org.panetherm.report.Numbers;
import org.panetherm.stress.Measure;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** A column of the table of cases. Two that are equal show the same. */
sealed interface CaseColumn {
  String title();

  String text(CaseRow row);

  /** Unrounded; empty for a text and for an empty cell. */
  default Optional<Double> number(CaseRow row) {
    return Optional.empty();
  }

  /** Empty cells come last in both directions. */
  default Comparator<CaseRow> order(boolean descending) {
    Comparator<Double> direction =
        descending ? Comparator.reverseOrder() : Comparator.naturalOrder();
    return Comparator.comparing(row -> number(row).orElse(null), Comparator.nullsLast(direction));
  }

  /** The columns of words. */
  enum Words implements CaseColumn {
    CHECK(ViewText.CHECK, row -> Text.of(row.key().check())),
    METHOD(ViewText.METHOD, row -> row.key().method()),
    FACING(ViewText.FACING, row -> row.key().facing()),
    SITUATION(ViewText.SITUATION, row -> row.key().situation()),
    PART(ViewText.PART, row -> row.part().text()),
    REMARK(ViewText.REMARK, CaseRow::remark);

    private final ViewText title;
    private final Function<CaseRow, Text> cell;

    Words(ViewText title, Function<CaseRow, Text> cell) {
      this.title = title;
      this.cell = cell;
    }

    @Override
    public String title() {
      return title.of().in(LinkedView.LANGUAGE);
    }

    @Override
    public String text(CaseRow row) {
      return cell.apply(row).in(LinkedView.LANGUAGE);
    }

    @Override
    public Comparator<CaseRow> order(boolean descending) {
      Comparator<String> words = Comparator.comparing(Words::padded, String.CASE_INSENSITIVE_ORDER);
      return Comparator.<CaseRow, Boolean>comparing(row -> text(row).isEmpty())
          .thenComparing(this::text, descending ? words.reversed() : words);
    }

    /** Pads a leading number, so that a facing of 95° comes before one of 100°. */
    private static String padded(String text) {
      int digits = 0;
      while (digits < text.length() && Character.isDigit(text.charAt(digits))) {
        digits++;
      }
      return digits == 0 || digits > 2 ? text : "0".repeat(3 - digits) + text;
    }
  }

  /** The edge stress against the design strength, in per cent. */
  record Utilisation() implements CaseColumn {
    /** Six significant digits still show that it is above 100. */
    private static final double LEAST_FAILING = 100.001;

    @Override
    public String title() {
      return ViewText.UTILISATION.of().in(LinkedView.LANGUAGE);
    }

    @Override
    public String text(CaseRow row) {
      return row.assessment()
          .map(judged -> Numbers.percentText(judged).in(LinkedView.LANGUAGE).replace(" %", ""))
          .orElse("");
    }

    @Override
    public Optional<Double> number(CaseRow row) {
      return row.assessment()
          .map(
              judged ->
                  judged.isPassed()
                      ? 100 * judged.getUtilisation()
                      : Math.max(100 * judged.getUtilisation(), LEAST_FAILING));
    }
  }

  /** A quantity that a method reports. */
  record Reported(String quantity, String unit) implements CaseColumn {
    @Override
    public String title() {
      String words = new Measure(quantity, unit, 1).text().capitalised().in(LinkedView.LANGUAGE);
      return words.replaceAll("^Zone(\\d)", "Zone $1") + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    @Override
    public String text(CaseRow row) {
      return number(row).map(this::rounded).orElse(Text.EMPTY).in(LinkedView.LANGUAGE);
    }

    private Text rounded(double number) {
      return switch (unit) {
        case "MPa", "°C", "K" -> Figure.fixed(number, 1);
        case "mm", "W/m²", "°" -> Figure.fixed(number, 0);
        case "h", "W/(m² K)" -> Figure.fixed(number, 2);
        default -> Figure.fixed(number, number == Math.rint(number) ? 0 : 3);
      };
    }

    @Override
    public Optional<Double> number(CaseRow row) {
      return Optional.ofNullable(row.numbers().get(quantity));
    }
  }
}
