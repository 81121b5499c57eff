package org.panetherm.report.document;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.internal.Cases;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Phrases;
import org.panetherm.report.internal.Quantities;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;

/** The simulation of a room by VDI 6007-1: its extremes, and its warmest day by the hour. */
record RoomChapter(Manuscript text, SubjectResult simulation) {
  private static final List<Course> COURSES =
      List.of(
          new Course(Cases.AIR, "°C", 1),
          new Course(Cases.OPERATIVE, "°C", 1),
          new Course(Cases.LOAD, "W", 0));

  private enum RoomChapterText implements Key {
    TITLE,
    EXTREMES,
    WARMEST,
    HOUR,
    HOURS
  }

  private record Course(String quantity, String unit, int decimals) {}

  void write() {
    text.chapter(RoomChapterText.TITLE.of(simulation.getName()));
    text.paragraph(ResultText.TITLE.of(simulation));
    Function<Course, DoubleSummaryStatistics> range =
        one -> Cases.range(simulation.getCases(), one.quantity);
    text.table(
        RoomChapterText.EXTREMES,
        text.grid(COURSES)
            .text(HeadingText.QUANTITY, one -> List.of(Quantities.name(one.quantity), one.unit))
            .number(
                HeadingText.LOWEST, one -> Figure.fixed(range.apply(one).getMin(), one.decimals))
            .number(
                HeadingText.HIGHEST, one -> Figure.fixed(range.apply(one).getMax(), one.decimals)));
    text.section(HeadingText.INPUTS);
    new InputTable(text).write(simulation.getInputs());
    text.section(RoomChapterText.WARMEST);
    CaseResult day = Cases.warmestDay(simulation);
    Grid<ResultPart> grid =
        text.grid(Cases.parts(day)).label(RoomChapterText.HOUR, ResultPart::number);
    for (Course one : COURSES) {
      grid.number(
          Phrases.lines(Quantities.name(one.quantity), one.unit),
          hour -> Cases.number(day, hour, one.quantity, one.decimals));
    }
    text.table(RoomChapterText.HOURS.of(ResultText.SITUATION.of(day)), grid);
    text.remarks(simulation);
  }
}
