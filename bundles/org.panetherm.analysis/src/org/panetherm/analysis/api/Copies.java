package org.panetherm.analysis.api;

import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalTime;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.Schedules;
import org.panetherm.analysis.Standing;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Measure;
import org.panetherm.text.Text;

/** Copies the results model into records. They stay hidden, so that results can gain properties. */
final class Copies {
  private Copies() {}

  record OfFile(
      Verdict verdict, List<CheckResult> checks, List<UValue> uValues, List<Finding> findings)
      implements Results {
    @Override
    public CheckResult check(String name) {
      String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
      return checks.stream()
          .filter(check -> check.name().equals(composed))
          .findFirst()
          .orElseThrow(
              () ->
                  new NoSuchElementException(
                      "The check '"
                          + name
                          + "' has no result. These have: "
                          + checks.stream().map(CheckResult::name).toList()));
    }
  }

  record OfCheck(
      String name,
      Verdict verdict,
      List<Reservation> reservations,
      List<PaneResult> panes,
      List<CaseResult> cases,
      List<Text> assumptionTexts,
      List<Text> warningTexts)
      implements CheckResult {
    @Override
    public List<String> assumptions() {
      return Text.english(assumptionTexts);
    }

    @Override
    public List<String> warnings() {
      return Text.english(warningTexts);
    }
  }

  record OfReservation(String code, Text reasonText, Text remedyText) implements Reservation {
    @Override
    public String reason() {
      return reasonText.english();
    }

    @Override
    public String remedy() {
      return remedyText.english();
    }
  }

  record OfPane(
      String name,
      String description,
      Verdict verdict,
      double stressMPa,
      CaseResult governingCase,
      Optional<Assessment> assessment)
      implements PaneResult {}

  record OfAssessment(String rule, double designStrengthMPa, double utilisation, String derivation)
      implements Assessment {}

  record OfCase(String method, Optional<String> facing, String situation, List<CaseValue> values)
      implements CaseResult {
    @Override
    public Optional<CaseValue> value(String part, String quantity) {
      return values.stream()
          .filter(value -> value.part().equals(part) && value.quantity().equals(quantity))
          .findFirst();
    }

    @Override
    public Optional<WorstMoment> worstMoment(String part) {
      OptionalDouble day = number(part, Measure.DAY);
      if (day.isEmpty()) {
        return Optional.empty();
      }
      return Optional.of(
          new OfMoment(
              number(part, Measure.YEAR).stream().mapToInt(year -> (int) year).findFirst(),
              MonthDay.of((int) number(part, Measure.MONTH).orElseThrow(), (int) day.getAsDouble()),
              LocalTime.MIDNIGHT.plusSeconds(
                  Math.round(3600 * number(part, Measure.TIME).orElseThrow()))));
    }

    @Override
    public OptionalDouble irradiationKWhPerSquareMetre() {
      return number("", Measure.IRRADIATION);
    }

    @Override
    public OptionalDouble hoursAbove(String part) {
      return number(part, Measure.HOURS_ABOVE);
    }

    private OptionalDouble number(String part, Measure measure) {
      return value(part, measure.name()).stream().mapToDouble(CaseValue::number).findFirst();
    }
  }

  record OfMoment(OptionalInt year, MonthDay day, LocalTime time) implements WorstMoment {}

  record OfValue(String part, String quantity, double number, String unit) implements CaseValue {}

  record OfUValue(
      String glazing,
      Optional<String> design,
      double wattsPerSquareMetreKelvin,
      double roundedWattsPerSquareMetreKelvin)
      implements UValue {}

  record OfFinding(
      boolean isError, String code, Text text, Optional<Path> file, int line, int column)
      implements Finding {
    @Override
    public String message() {
      return text.english();
    }

    @Override
    public String toString() {
      return file.map(Path::toString).orElse("assembly")
          + (line > 0 ? ":" + line + ":" + column : "")
          + (isError ? ": error: " : ": warning: ")
          + message();
    }
  }

  /** The stand-in is the path under which an assembly's text was read. */
  static Results of(Outcome outcome, Optional<Path> standIn) {
    List<CheckResult> checks =
        subjects(outcome, SubjectKind.CHECK).flatMap(Copies::checks).toList();
    List<Verdict> verdicts = new ArrayList<>(checks.stream().map(CheckResult::verdict).toList());
    if (outcome.hasErrors()) {
      verdicts.add(Verdict.NOT_JUDGED);
    }
    return new OfFile(
        Verdict.ofAll(verdicts),
        checks,
        subjects(outcome, SubjectKind.GLAZING)
            .flatMap(
                glazing ->
                    glazing.getCases().stream()
                        .filter(one -> one.getMethod().equals("EN 673"))
                        .map(one -> uValue(glazing.getName(), copy(one))))
            .toList(),
        outcome.findings().stream().map(finding -> finding(finding, standIn)).toList());
  }

  private static Stream<SubjectResult> subjects(Outcome outcome, SubjectKind kind) {
    return outcome.results().getSubjects().stream().filter(subject -> subject.getKind() == kind);
  }

  /** A schedule gives one for each position. */
  private static Stream<CheckResult> checks(SubjectResult check) {
    if (check.getSchedule() == null) {
      return Stream.of(check(check));
    }
    Map<SubjectResult, CheckResult> shared = new HashMap<>();
    List<Text> assumptions = ResultText.ASSUMPTIONS.allOf(check);
    List<Text> warnings = ResultText.WARNINGS.allOf(check);
    return check.getPositions().stream()
        .map(
            position -> {
              String name = Schedules.subjectName(position);
              if (position.getResult() == null) {
                return new OfCheck(
                    name,
                    Verdict.NOT_JUDGED,
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(ResultText.POSITION_PROBLEM.of(position)));
              }
              CheckResult own = shared.computeIfAbsent(position.getResult(), Copies::check);
              return new OfCheck(
                  name,
                  own.verdict(),
                  reservations(Standing.reservations(position)),
                  own.panes(),
                  own.cases(),
                  assumptions,
                  Stream.concat(
                          warnings.stream(), ResultText.POSITION_WARNINGS.allOf(position).stream())
                      .toList());
            });
  }

  private static CheckResult check(SubjectResult check) {
    List<PaneResult> panes = check.getPanes().stream().map(Copies::pane).toList();
    return new OfCheck(
        check.getName(),
        Verdict.ofAll(panes.stream().map(PaneResult::verdict).toList()),
        reservations(check.getReservations()),
        panes,
        check.getCases().stream().map(Copies::copy).toList(),
        ResultText.ASSUMPTIONS.allOf(check),
        ResultText.WARNINGS.allOf(check));
  }

  private static List<Reservation> reservations(
      List<org.panetherm.model.results.Reservation> stored) {
    return stored.stream()
        .<Reservation>map(
            one ->
                new OfReservation(
                    one.getCode(), ResultText.REASON.of(one), ResultText.REMEDY.of(one)))
        .toList();
  }

  private static PaneResult pane(org.panetherm.model.results.PaneResult pane) {
    var judged = Optional.ofNullable(pane.getVerdict());
    return new OfPane(
        pane.getPart(),
        pane.getDescription(),
        judged
            .map(one -> one.isPassed() ? Verdict.PASSED : Verdict.FAILED)
            .orElse(Verdict.NOT_JUDGED),
        pane.getStress(),
        copy(pane.getGoverning()),
        judged.map(
            one ->
                new OfAssessment(
                    one.getRule(),
                    one.getDesignStrength(),
                    one.getUtilisation(),
                    one.getDerivation())));
  }

  private static CaseResult copy(org.panetherm.model.results.CaseResult result) {
    return new OfCase(
        result.getMethod(),
        unlessEmpty(result.getFacing()),
        result.getSituation(),
        result.getValues().stream()
            .<CaseValue>map(
                one ->
                    new OfValue(one.getPart(), one.getQuantity(), one.getNumber(), one.getUnit()))
            .toList());
  }

  private static UValue uValue(String glazing, CaseResult result) {
    Optional<String> design = unlessEmpty(result.situation());
    return new OfUValue(
        glazing,
        design,
        result.value("", design.isEmpty() ? "u_value" : "design_u_value").orElseThrow().number(),
        result
            .value("", design.isEmpty() ? "declared_u_value" : "rounded_u_value")
            .orElseThrow()
            .number());
  }

  private static Finding finding(org.panetherm.dsl.Finding finding, Optional<Path> standIn) {
    Optional<Path> file = Optional.of(finding.file());
    return new OfFinding(
        finding.isError(),
        finding.code(),
        finding.text(),
        file.equals(standIn) ? Optional.empty() : file,
        finding.line(),
        finding.column());
  }

  private static Optional<String> unlessEmpty(String text) {
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
  }
}
