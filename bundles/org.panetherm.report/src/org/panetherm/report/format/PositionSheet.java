package org.panetherm.report.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Worksheet;
import org.panetherm.analysis.Schedules;
import org.panetherm.analysis.Standing;
import org.panetherm.model.InputText;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.Input;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.Reservation;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.CheckedFile;
import org.panetherm.report.Numbers;
import org.panetherm.report.ScheduleText;
import org.panetherm.report.console.Words;
import org.panetherm.report.internal.Inputs;
import org.panetherm.report.internal.Phrases;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/**
 * The sheet with one row for each position. A check without a schedule is one position. Programs
 * read the headings and verdicts, so only sentences follow the language.
 */
public final class PositionSheet {
  private static final String RED = "FFC7CE";
  private static final String YELLOW = "FFEB9C";
  private static final String ORANGE = "FCD5B4";
  private static final int LONGEST_CELL = 32_767;

  private final Worksheet sheet;
  private final Locale language;
  private final List<Line> lines = new ArrayList<>();
  private int column;

  private record Line(
      CheckedFile file, SubjectResult check, Position position, Optional<PaneResult> worst) {
    Standing standing() {
      return check.getSchedule() == null ? Standing.of(check) : Standing.of(position);
    }

    /** Empty without a verdict. */
    Optional<List<Reservation>> reservations() {
      return worst
          .map(PaneResult::getVerdict)
          .map(
              any ->
                  check.getSchedule() == null
                      ? check.getReservations()
                      : Standing.reservations(position));
    }

    Optional<PaneResult> pane(int index) {
      return Optional.ofNullable(position.getResult())
          .map(SubjectResult::getPanes)
          .filter(panes -> index < panes.size())
          .map(panes -> panes.get(index));
    }
  }

  public PositionSheet(Worksheet sheet, List<CheckedFile> files, Locale language) {
    this.sheet = sheet;
    this.language = language;
    for (CheckedFile file : files) {
      for (SubjectResult check : file.subjects()) {
        if (check.getKind() == SubjectKind.CHECK) {
          for (Position position :
              check.getSchedule() == null ? List.of(asPosition(check)) : check.getPositions()) {
            lines.add(new Line(file, check, position, Schedules.worstPane(position)));
          }
        }
      }
    }
  }

  private static Position asPosition(SubjectResult check) {
    Position position = ResultsFactory.eINSTANCE.createPosition();
    position.setName(check.getName());
    position.setResult(check);
    for (Input input : check.getInputs()) {
      if (Inputs.is(input, InputText.GLAZING)) {
        position.setGlazing(input.getText());
      } else if (Inputs.is(input, InputText.WINDOW, InputText.MODULE)) {
        position.setWidth(Inputs.numbers(List.of(input), InputText.WIDTH).findFirst().orElse(null));
        position.setHeight(
            Inputs.numbers(List.of(input), InputText.HEIGHT).findFirst().orElse(null));
      }
    }
    return position;
  }

  public void write() {
    text("Position", 14, line -> line.position().getName());
    text("Verdict", 18, line -> ScheduleText.verdict(line.position()).english());
    text("Glazing", 18, line -> line.position().getGlazing());
    number("Width [mm]", "General", line -> Optional.ofNullable(line.position().getWidth()));
    number("Height [mm]", "General", line -> Optional.ofNullable(line.position().getHeight()));
    text(
        "Facing",
        9,
        line ->
            line.worst()
                .map(pane -> pane.getGoverning().getFacing())
                .orElse(line.position().getFacing()));
    text("Worst pane", 13, line -> line.worst().map(PaneResult::getPart).orElse(null));
    figures("", Line::worst);
    text(
        "Method",
        14,
        line -> line.worst().map(pane -> pane.getGoverning().getMethod()).orElse(null));
    text(
        "Situation",
        16,
        line -> line.worst().map(pane -> pane.getGoverning().getSituation()).orElse(null));
    text("Resistance", 14, line -> line.check().getRule());
    for (int i = 0; hasPane(i); i++) {
      int index = i;
      figures("Pane " + (i + 1) + ": ", line -> line.pane(index));
    }
    text("Check", 14, line -> line.check().getName());
    text("File", 20, line -> line.file().name());
    text("Remarks", 80, this::remarks);
    text("Result", 30, line -> line.standing().headline());
    number("Reservations", "General", line -> line.reservations().map(all -> (double) all.size()));
    text("Reasons and remedies", 80, this::reasons);
    sheet.range(0, 0, 0, column - 1).style().bold().wrapText(true).set();
    sheet.freezePane(1, 1);
    sheet.setAutoFilter(0, 0, lines.size(), column - 1);
    for (int row = 1; row <= lines.size(); row++) {
      Line line = lines.get(row - 1);
      String colour =
          switch (line.standing()) {
            case FAILED -> RED;
            case PASSED_WITH_RESERVATIONS -> ORANGE;
            default -> line.position().getResult() == null ? YELLOW : "";
          };
      if (!colour.isEmpty()) {
        sheet.range(row, 0, row, 1).style().bold().fillColor(colour).set();
      }
    }
  }

  private String reasons(Line line) {
    String all =
        line.reservations().orElse(List.of()).stream()
            .map(one -> Phrases.sentences(one).in(language))
            .collect(Collectors.joining(" "));
    return all.length() > LONGEST_CELL ? all.substring(0, LONGEST_CELL - 1) + "…" : all;
  }

  private boolean hasPane(int index) {
    return lines.stream().anyMatch(line -> line.pane(index).isPresent());
  }

  private String remarks(Line line) {
    List<Text> all = ResultText.POSITION_WARNINGS.allOf(line.position());
    all.add(0, ResultText.POSITION_PROBLEM.of(line.position()));
    ResultText.WARNINGS.allOf(line.check()).stream().limit(10).forEach(all::add);
    return Series.Kind.SPACED.of(all).in(language);
  }

  private void figures(String prefix, Function<Line, Optional<PaneResult>> pane) {
    Function<Line, Optional<Assessment>> verdict =
        line -> pane.apply(line).map(PaneResult::getVerdict);
    number(prefix + "Stress [MPa]", "0.00", line -> pane.apply(line).map(PaneResult::getStress));
    number(
        prefix + "Limit [MPa]",
        "0.00",
        line -> verdict.apply(line).map(Assessment::getDesignStrength));
    number(prefix + "Utilisation", "0.0%", line -> verdict.apply(line).map(Numbers::utilisation));
  }

  /** A string cell is never a formula, whatever it starts with. */
  private void text(String heading, int width, Function<Line, String> cell) {
    for (int row = 1; row <= lines.size(); row++) {
      String text = Words.orEmpty(cell.apply(lines.get(row - 1)));
      if (!text.isEmpty()) {
        sheet.value(row, column, text);
      }
    }
    head(heading, width);
  }

  private void number(String heading, String format, Function<Line, Optional<Double>> cell) {
    for (int row = 1; row <= lines.size(); row++) {
      Optional<Double> number = cell.apply(lines.get(row - 1));
      if (number.isPresent()) {
        sheet.value(row, column, number.get());
      }
    }
    if (!lines.isEmpty() && !format.equals("General")) {
      sheet.range(1, column, lines.size(), column).style().format(format).set();
    }
    head(heading, 13);
  }

  private void head(String heading, int width) {
    sheet.value(0, column, heading);
    sheet.width(column++, width);
  }
}
