package org.panetherm.analysis.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.panetherm.analysis.check.CheckPlan;
import org.panetherm.analysis.check.CheckReader;
import org.panetherm.analysis.check.CheckResults;
import org.panetherm.analysis.check.Setup;
import org.panetherm.analysis.exposure.Exposure;
import org.panetherm.analysis.glazing.WindowReader;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.output.Reservations;
import org.panetherm.analysis.schedule.Calculations.Task;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Validation;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.OneDimensional;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Reservation;
import org.panetherm.stress.Window;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/**
 * Checks each position of a sound check's schedule as if it were a check of its own. Positions that
 * must give the same numbers share one calculation.
 */
public final class ScheduleRun {
  /** In mm. It stands for every size where the size plays no part, and is within the scope. */
  private static final double ANY_SIZE = 1000;

  private static final int MOST_WHILE_TYPING = 50;

  private final Check check;
  private final Catalogue catalogue;
  private final Validation validation;
  private final List<Validator> validators;
  private final Schedule schedule;
  private final CheckPlan template;
  private final Window window;
  private final boolean sizeless;
  private final Set<Text> said;
  private final Map<PositionChanges, List<Finding>> validated = new HashMap<>();
  private final List<Entry> entries;

  /** A row with what the check adds to it. It has a task unless it has problems. */
  record Entry(
      Row row,
      PositionChanges variant,
      Optional<Task> task,
      List<Text> problems,
      List<Text> warnings,
      List<Reservation> reservations) {}

  /** The validators are those that the check itself has passed. */
  public ScheduleRun(
      Check check, Catalogue catalogue, Validation validation, List<Validator> validators) {
    this.check = check;
    this.catalogue = catalogue;
    this.validation = validation;
    this.validators = validators;
    schedule = Schedule.of(check);
    template = new CheckReader(check, catalogue).plan();
    window = ((Setup.OfWindow) template.setup()).window();
    sizeless = isSizeless();
    said = validation.findings().stream().map(Finding::text).collect(Collectors.toSet());
    entries = schedule.rows.stream().map(this::entry).toList();
  }

  /**
   * The 1D method knows no size; a shape, things near the glass, a room, a shadow or a plugin may.
   */
  private boolean isSizeless() {
    return template.methods().stream().allMatch(OneDimensional.class::isInstance)
        && window.neighbours().isEmpty()
        && window.contour().isPlain()
        && check.getWindow().getOutline() == null
        && schedule.rows.stream()
            .flatMap(row -> row.glazing().stream())
            .allMatch(glazing -> WindowReader.holes(check.getWindow(), glazing).isEmpty())
        && check.getShadows().isEmpty()
        && (check.getIndoor() == null || check.getIndoor().getRoom() == null)
        && catalogue.validators().isEmpty();
  }

  private Entry entry(Row row) {
    Glazing glazing = row.glazing().orElse(check.getWindow().getGlazing());
    var variant =
        new PositionChanges(
            glazing,
            row.width().orElse(1000 * window.width()),
            row.height().orElse(1000 * window.height()));
    List<Text> problems = new ArrayList<>(row.problems());
    List<Text> warnings = new ArrayList<>(row.warnings());
    PositionChanges calculated =
        sizeless ? new PositionChanges(glazing, ANY_SIZE, ANY_SIZE) : variant;
    if (!validation.isSound(glazing)) {
      problems.add(row.at(ScheduleRunText.FAULTY_GLAZING.of(Words.quoted(glazing.getName()))));
    } else if (problems.isEmpty()) {
      for (Finding finding :
          validated.computeIfAbsent(calculated, one -> one.validate(check, validators))) {
        if (finding.isError()) {
          problems.add(row.at(finding.text()));
        } else if (!said.contains(finding.text())) {
          warnings.add(finding.text());
        }
      }
      if (sizeless) {
        Window.tooSmallText(Math.min(variant.width(), variant.height()) / 1000)
            .ifPresent(warnings::add);
      }
    }
    List<Reservation> reservations = new ArrayList<>(RowReservations.ofUnreadCells(row));
    if (template.resistance().isPresent()) {
      reservations.addAll(RowReservations.ofEmptyCells(row, check, sizeless));
    } else {
      // Without a verdict there are no reservations, but the numbers are as doubtful.
      reservations.forEach(reservation -> warnings.add(reservation.reason()));
      reservations.clear();
    }
    return new Entry(
        row,
        variant,
        problems.isEmpty() ? Optional.of(new Task(calculated, row.facings())) : Optional.empty(),
        problems,
        warnings,
        reservations);
  }

  /** What keeps positions from being calculated, as far as is known without calculating. */
  public List<Text> problems() {
    return entries.stream()
        .filter(entry -> !entry.problems().isEmpty())
        .map(entry -> Series.Kind.SPACED.of(entry.problems()))
        .toList();
  }

  /** A quick run gives nothing unless it can give all. */
  public Optional<SubjectResult> calculate(boolean quick, Progress progress) {
    List<Task> tasks =
        entries.stream().map(Entry::task).flatMap(Optional::stream).distinct().toList();
    int dimension =
        template.methods().stream().mapToInt(method -> method.dimension()).max().orElse(1);
    boolean recorded = template.exposure() instanceof Exposure.Recorded;
    if (quick && (dimension > 1 || recorded || tasks.size() > MOST_WHILE_TYPING)) {
      return Optional.empty();
    }
    var answers =
        new Calculations(template, sizeless)
            .of(tasks, dimension > 2 || recorded && dimension > 1, progress);
    SubjectResult subject = new CheckResults(check, template, catalogue).inputsOnly();
    ResultText.ASSUMPTIONS.addAll(subject, List.of(ScheduleRunText.POSITION_IS_WINDOW.of()));
    ResultText.ASSUMPTIONS.addAll(subject, schedule.assumptions);
    List<Reservation> skipped = schedule.ledger.reservations();
    if (template.resistance().isPresent()) {
      subject.getReservations().addAll(Reservations.stored(skipped));
    } else {
      ResultText.WARNINGS.addAll(subject, skipped.stream().map(Reservation::reason).toList());
    }
    new Positions(subject, check).fill(entries, answers);
    ResultText.WARNINGS.addAll(subject, schedule.warnings);
    subject.setRows(schedule.ledger.counts(subject.getPositions()));
    return Optional.of(subject);
  }
}
