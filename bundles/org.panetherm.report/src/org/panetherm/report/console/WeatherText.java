package org.panetherm.report.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panetherm.analysis.CalendarDay;
import org.panetherm.model.InputText;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.report.Numbers;
import org.panetherm.report.Page;
import org.panetherm.report.internal.Cases;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Inputs;
import org.panetherm.report.internal.Panes;
import org.panetherm.report.internal.Quantities;
import org.panetherm.report.internal.Quantities.ValueNameText;
import org.panetherm.stress.Measure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** What a run over a weather file gives for each facing. */
record WeatherText(SubjectResult check) {
  private enum WeatherPageText implements Key {
    WORST_MOMENT,
    ABOVE
  }

  private record Line(CaseResult result, PaneResult pane, CalendarDay day) {
    Text cell(Measure measure) {
      return Quantities.highest(List.of(result), pane, measure.name());
    }

    Text irradiation() {
      return Cases.find(result, ResultPart.WHOLE, Measure.IRRADIATION.name())
          .map(Quantities::text)
          .orElse(Text.EMPTY);
    }

    Text moment() {
      Optional<Value> time = Cases.find(result, ResultPart.of(pane), Measure.TIME.name());
      return Text.spaced(day.text(), time.map(Value::getNumber).map(Numbers::clock).orElse(""));
    }
  }

  void write(Page page) {
    List<Line> lines = new ArrayList<>();
    for (CaseResult result : check.getCases()) {
      for (PaneResult pane : check.getPanes()) {
        CalendarDay.of(result, pane.getPart())
            .ifPresent(day -> lines.add(new Line(result, pane, day)));
      }
    }
    if (lines.isEmpty()) {
      return;
    }
    boolean several = lines.stream().map(line -> line.result.getMethod()).distinct().count() > 1;
    double limit = Inputs.numbers(check.getInputs(), InputText.HOURS_ABOVE).findFirst().orElse(0.0);
    page.table(
        new Table()
            .key(
                HeadingText.METHOD, lines, line -> several ? ResultText.METHOD.of(line.result) : "")
            .key(HeadingText.FACING, lines, line -> ResultText.FACING.of(line.result))
            .number(ValueNameText.IRRADIATION, lines, Line::irradiation)
            .key(HeadingText.PART, lines, line -> Panes.name(line.pane))
            .number(HeadingText.STRESS, lines, line -> line.cell(Measure.EDGE_STRESS))
            .number(WeatherPageText.WORST_MOMENT, lines, Line::moment)
            .number(
                WeatherPageText.ABOVE.of(limit), lines, line -> line.cell(Measure.HOURS_ABOVE)));
  }
}
