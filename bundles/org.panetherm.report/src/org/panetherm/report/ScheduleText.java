package org.panetherm.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.panetherm.analysis.Schedules;
import org.panetherm.analysis.Standing;
import org.panetherm.analysis.reservation.Concern;
import org.panetherm.analysis.schedule.RowLedger;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.RowCounts;
import org.panetherm.model.results.SkippedRows;
import org.panetherm.model.results.SubjectResult;

/** A check with a schedule as text: one line for each position, with its worst pane. */
public final class ScheduleText {
  private static final int MOST_RESERVATIONS = 12;

  private ScheduleText() {}

  /** Such as "FAILED by EN16612 at 2 of 40 positions; 1 not calculated; worst 112 % (A-7)". */
  public static String summary(SubjectResult check) {
    return outcome(check) + highestUtilisation(check);
  }

  private static String outcome(SubjectResult check) {
    List<Position> all = check.getPositions();
    long failed = all.stream().filter(Schedules::fails).count();
    long open = all.stream().filter(position -> position.getResult() == null).count();
    String positions = Words.count(all.size(), "position");
    if (failed > 0) {
      return "FAILED by %s at %s of %s%s"
          .formatted(
              check.getRule(), failed, positions, open > 0 ? "; " + open + " not calculated" : "");
    }
    if (open > 0) {
      return "INCOMPLETE, " + open + " of " + positions + " not calculated";
    }
    return check.getRule() == null
        ? "NO VERDICT on " + positions + ", because it names no resistance rule"
        : "%s by %s at %s".formatted(Standing.of(check).headline(), check.getRule(), positions);
  }

  private static String highestUtilisation(SubjectResult check) {
    return check.getPositions().stream()
        .filter(position -> assessment(position).isPresent())
        .max(Comparator.comparingDouble(one -> assessment(one).orElseThrow().getUtilisation()))
        .map(one -> "; worst %s (%s)".formatted(judged(Numbers::percent).apply(one), one.getName()))
        .orElse("");
  }

  static void write(Page page, SubjectResult check) {
    List<Position> all = check.getPositions();
    page.heading("Check " + check.getName() + ": " + summary(check))
        .bullets(reservations(check))
        .paragraph(check.getTitle())
        .paragraph(check.getRows() == null ? "" : rows(check.getRows()));
    page.gap()
        .table(
            new Table()
                .key("Position", all, Position::getName)
                .text("Glazing", all, position -> Words.orEmpty(position.getGlazing()))
                .number("Size\nmm", all, ScheduleText::size)
                .text("Facing", all, worst(pane -> pane.getGoverning().getFacing()))
                .text("Worst", all, worst(PaneResult::getPart))
                .number("Stress\nMPa", all, worst(pane -> Numbers.fixed(pane.getStress(), 1)))
                .number(
                    "Limit\nMPa", all, judged(limit -> Numbers.fixed(limit.getDesignStrength(), 1)))
                .number("Utilisation", all, judged(Numbers::percent))
                .text("Verdict", all, ScheduleText::verdictWithReservations));
    page.bullets(check.getWarnings().stream().map(warning -> "Warning: " + warning).toList());
    page.bullets(Schedules.warnings(check).stream().map(warning -> "Warning: " + warning).toList());
  }

  private static List<String> reservations(SubjectResult check) {
    List<Concern> concerns = Concern.of(check);
    List<String> shown =
        new ArrayList<>(
            concerns.stream().limit(MOST_RESERVATIONS).map(ScheduleText::reservation).toList());
    if (concerns.size() > shown.size()) {
      shown.add(
          "And %s more. The formats xlsx and json give them for each position."
              .formatted(concerns.size() - shown.size()));
    }
    return shown;
  }

  private static String reservation(Concern concern) {
    List<Position> positions = concern.positions();
    return "Reservation%s: %s"
        .formatted(
            positions.isEmpty()
                ? ""
                : " on "
                    + Words.plural(positions.size(), "position")
                    + " "
                    + Schedules.names(positions),
            concern.sentences());
  }

  /** Such as "6 rows: 1 header, 4 positions, 1 title row (A1)." */
  private static String rows(RowCounts counts) {
    List<String> parts = new ArrayList<>();
    parts.add(Words.count(counts.getHeaders(), "header row"));
    parts.add(Words.count(counts.getPositions(), "position"));
    if (counts.getErrors() > 0) {
      parts.add(Words.count(counts.getErrors(), "error"));
    }
    for (SkippedRows skipped : counts.getSkipped()) {
      int count = skipped.getCells().size();
      String what =
          switch (skipped.getKind()) {
            case TITLE -> Words.count(count, "row") + " above the header";
            case HEADING -> Words.count(count, "heading");
            case SUM -> Words.count(count, "sum");
            case NOTE -> Words.count(count, "note");
            case HIDDEN_SHEET -> Words.count(count, "row") + " of a hidden sheet";
            case SHEET_WITHOUT_HEADER -> Words.count(count, "row") + " of a sheet without a header";
          };
      parts.add("%s (%s)".formatted(what, RowLedger.firstOf(skipped.getCells())));
    }
    return "%s: %s.".formatted(Words.count(counts.getTotal(), "row"), String.join(", ", parts));
  }

  private static String verdictWithReservations(Position position) {
    return Standing.of(position) == Standing.PASSED_WITH_RESERVATIONS
        ? "with reservations"
        : verdict(position);
  }

  private static Optional<Assessment> assessment(Position position) {
    return Schedules.worstPane(position).map(PaneResult::getVerdict);
  }

  /** Empty where the check names no resistance. */
  static String verdict(Position position) {
    return position.getResult() == null
        ? "NOT CALCULATED"
        : judged(limit -> Schedules.fails(position) ? "FAILS" : "passes").apply(position);
  }

  private static String size(Position position) {
    return position.getWidth() == null || position.getHeight() == null
        ? ""
        : Numbers.compact(position.getWidth()) + " x " + Numbers.compact(position.getHeight());
  }

  private static Function<Position, String> worst(Function<PaneResult, String> text) {
    return position -> Schedules.worstPane(position).map(text).orElse("");
  }

  private static Function<Position, String> judged(Function<Assessment, String> text) {
    return position -> assessment(position).map(text).orElse("");
  }
}
