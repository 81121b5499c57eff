package org.panetherm.report;

import java.util.List;
import java.util.function.DoubleFunction;
import org.panetherm.analysis.CalendarDay;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.stress.Measure;

/** What a run over a weather file gives for each facing. */
record WeatherText(SubjectResult check) {
  private record Line(CaseResult result, String part) {
    String cell(String part, Measure measure, DoubleFunction<String> format) {
      return result.getValues().stream()
          .filter(
              value ->
                  part.equals(Words.orEmpty(value.getPart()))
                      && measure.name().equals(value.getQuantity()))
          .map(Value::getNumber)
          .findFirst()
          .map(format::apply)
          .orElse("");
    }

    String cell(Measure measure, DoubleFunction<String> format) {
      return cell(part, measure, format);
    }
  }

  void write(Page page) {
    List<Line> lines =
        check.getCases().stream()
            .flatMap(
                result ->
                    check.getPanes().stream()
                        .map(PaneResult::getPart)
                        .map(part -> new Line(result, part)))
            .filter(line -> CalendarDay.of(line.result, line.part).isPresent())
            .toList();
    if (lines.isEmpty()) {
      return;
    }
    boolean several = lines.stream().map(line -> line.result.getMethod()).distinct().count() > 1;
    String limit =
        check.getInputs().stream()
            .flatMap(input -> input.getParts().stream())
            .filter(input -> input.getName().equals("hours above"))
            .map(input -> Numbers.compact(input.getNumber()))
            .findFirst()
            .orElse("");
    page.table(
        new Table()
            .key("Method", lines, line -> several ? line.result.getMethod() : "")
            .key("Facing", lines, line -> line.result.getFacing())
            .number(
                "Irradiation",
                lines,
                line ->
                    line.cell("", Measure.IRRADIATION, sum -> Numbers.fixed(sum, 0) + " kWh/m²"))
            .key("Part", lines, Line::part)
            .number(
                "Stress",
                lines,
                line -> line.cell(Measure.EDGE_STRESS, stress -> Numbers.fixed(stress, 1) + " MPa"))
            .number(
                "Worst moment",
                lines,
                line ->
                    CalendarDay.of(line.result, line.part).orElseThrow().label()
                        + " "
                        + line.cell(Measure.TIME, Numbers::clock))
            .number(
                "Above " + limit + " MPa",
                lines,
                line -> line.cell(Measure.HOURS_ABOVE, hours -> Numbers.fixed(hours, 1) + " h")));
  }
}
