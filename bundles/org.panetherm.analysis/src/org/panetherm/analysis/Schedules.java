package org.panetherm.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panetherm.analysis.glazing.GlazingInputs;
import org.panetherm.analysis.glazing.GlazingReader;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Finding.Severity;
import org.panetherm.dsl.validation.Place;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.results.Input;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.text.Text;

/** Questions to the result of a check with a schedule. */
public final class Schedules {
  private static final int MOST_NAMED = 5;
  private static final int MOST_MESSAGES = 100;

  private Schedules() {}

  /** Such as Facade/A-101. */
  public static String subjectName(Position position) {
    return ((SubjectResult) position.eContainer()).getName() + "/" + position.getName();
  }

  /** The pane with the highest utilisation, or without a verdict the highest stress. */
  public static Optional<PaneResult> worstPane(Position position) {
    return Optional.ofNullable(position.getResult()).stream()
        .flatMap(result -> result.getPanes().stream())
        .max(
            Comparator.comparingDouble(
                pane ->
                    pane.getVerdict() == null
                        ? pane.getStress()
                        : pane.getVerdict().getUtilisation()));
  }

  public static boolean fails(Position position) {
    return position.getResult() != null
        && position.getResult().getPanes().stream()
            .anyMatch(pane -> pane.getVerdict() != null && !pane.getVerdict().isPassed());
  }

  /**
   * The inputs of a position's glazing, which may be imported and then has no result of its own.
   * The check's window counts, as its frit enamels the glass.
   */
  public static List<Input> inputs(Glazing glazing, Check check) {
    return GlazingInputs.of(glazing, GlazingReader.read(glazing, check.getWindow().getNearby()));
  }

  /** Such as "A-1, A-2 and 7 more". */
  @Deprecated
  public static String names(List<Position> positions) {
    return namesText(positions).english();
  }

  /** {@link #names} for any language. */
  public static Text namesText(List<Position> positions) {
    List<String> first = positions.stream().limit(MOST_NAMED).map(Position::getName).toList();
    return positions.size() > MOST_NAMED
        ? RunText.AND_MORE.of(first, positions.size() - MOST_NAMED)
        : Text.of(first);
  }

  /** Each warning of a position once, behind the positions that it concerns. */
  @Deprecated
  public static List<String> warnings(SubjectResult check) {
    return Text.english(warningTexts(check));
  }

  /** {@link #warnings} for any language. */
  public static List<Text> warningTexts(SubjectResult check) {
    Map<Text, List<Position>> concerned = new LinkedHashMap<>();
    for (Position position : check.getPositions()) {
      ResultText.POSITION_WARNINGS
          .allOf(position)
          .forEach(
              warning ->
                  concerned.computeIfAbsent(warning, key -> new ArrayList<>()).add(position));
    }
    return concerned.entrySet().stream()
        .<Text>map(
            one ->
                RunText.AT_POSITIONS.of(
                    one.getValue().size(), namesText(one.getValue()), one.getKey()))
        .toList();
  }

  /** Messages on the line that names the schedule; of very many, the first. */
  static List<Finding> findings(Check check, Severity severity, List<Text> messages) {
    List<Text> shown =
        new ArrayList<>(messages.subList(0, Math.min(MOST_MESSAGES, messages.size())));
    if (messages.size() > MOST_MESSAGES) {
      shown.add(RunText.MORE_MESSAGES.of());
    }
    return shown.stream()
        .map(message -> Place.of(check.getSchedule()).finding(severity, Codes.SCHEDULE, message))
        .toList();
  }
}
