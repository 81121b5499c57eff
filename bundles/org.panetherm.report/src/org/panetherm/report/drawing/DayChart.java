package org.panetherm.report.drawing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.panetherm.model.Floats;
import org.panetherm.model.results.Curve;
import org.panetherm.report.Numbers;
import org.panetherm.report.drawing.Shape.Anchor;
import org.panetherm.stress.Measure;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** A pane's temperatures, and below them its edge stress, over the day. */
final class DayChart {

  private record Course(
      Text name, String unit, double start, double step, Floats values, int colour, double dash) {
    double hour(int index) {
      return start + index * step;
    }

    int nearest(double hour) {
      return (int) Math.max(0, Math.min(values.size() - 1, Math.round((hour - start) / step)));
    }

    void plot(Chart chart) {
      chart.plot(values.size(), this::hour, values::get, colour, dash);
    }

    Text reading(double hour) {
      return Text.spaced(name, Figure.fixed(values.get(nearest(hour)), 1), unit);
    }
  }

  private DayChart() {}

  static Drawing draw(Sheet sheet, PartCase part) {
    Optional<Course> found =
        course(part, Measure.EDGE_STRESS, DrawingText.EDGE_STRESS, Sheet.INK, 0);
    if (found.isEmpty()) {
      boolean others =
          part.subject().stream()
              .flatMap(subject -> subject.getCases().stream())
              .anyMatch(result -> !result.getCurves().isEmpty());
      return sheet.message(others ? DrawingText.SELECT_TRANSIENT : DrawingText.ADD_TRANSIENT);
    }
    Course stress = found.get();
    List<Course> temperatures = temperatures(part);
    Box room =
        sheet.heading(
            DrawingText.OVER_THE_DAY.of(part.part().text()),
            Sheet.caption(part.caption(), part.standing()));
    double top = legend(sheet, room, temperatures) + sheet.row;
    double left = room.left() + Chart.indent(sheet);
    double right = room.right() - 1.2 * sheet.font;
    double height = (room.bottom() - top - 2 * sheet.row) / 2;
    var hours = new Range(stress.start, stress.hour(stress.values.size() - 1));
    double least = (hours.high() - hours.low()) * 5 * sheet.font / (right - left);
    double step =
        DoubleStream.of(1, 2, 3, 6, 12)
            .filter(round -> round >= least)
            .findFirst()
            .orElse(24 * Math.ceil(least / 24));
    Chart upper =
        Chart.draw(
            sheet,
            new Box(left, top, right, top + height),
            hours,
            Range.of(temperatures.stream().flatMapToDouble(course -> course.values.stream())),
            Text.of("°C"));
    upper.divide(step, hour -> Text.EMPTY);
    temperatures.forEach(course -> course.plot(upper));
    OptionalDouble limit = part.limit();
    Range stresses =
        Range.of(
            Stream.of(DoubleStream.of(0), stress.values.stream(), limit.stream())
                .flatMapToDouble(values -> values));
    Chart lower =
        Chart.draw(
            sheet,
            new Box(left, top + height + sheet.row, right, room.bottom() - sheet.row),
            hours,
            new Range(stresses.low(), 1.05 * stresses.high()),
            height > 11 * sheet.font ? DrawingText.STRESS_AXIS.of() : Text.of("MPa"));
    lower.divide(step, hour -> Text.of(Numbers.clock(hour)));
    stress.plot(lower);
    mark(upper, lower, part.value(Measure.TIME).orElse(stress.start), part.edgeStress(), limit);
    var both = new Box(left, top, right, lower.box().bottom());
    return sheet.finish(
        (x, y) -> {
          double hour = stress.hour(stress.nearest(hours.at((x - left) / both.width())));
          return both.contains(x, y)
              ? Optional.of(
                  DrawingText.LABELLED.of(
                      Numbers.clock(hour),
                      Stream.concat(Stream.of(stress), temperatures.stream())
                          .map(course -> course.reading(hour))
                          .toList()))
              : Optional.empty();
        });
  }

  private static List<Course> temperatures(PartCase part) {
    boolean twoEdges = part.result().getDimension() > 1;
    return Stream.of(
            course(part, Measure.ZONE2_TEMPERATURE, DrawingText.SUNLIT_CENTRE, Sheet.series(1), 0),
            course(part, Measure.ZONE3_TEMPERATURE, DrawingText.SHADED_CENTRE, Sheet.series(0), 0),
            course(part, Measure.ZONE4_TEMPERATURE, DrawingText.SUNLIT_EDGE, Sheet.series(5), 6),
            course(
                part,
                Measure.ZONE1_TEMPERATURE,
                twoEdges ? DrawingText.SHADED_EDGE : DrawingText.EDGE,
                Sheet.series(2),
                3),
            course(
                part, Measure.MAX_TEMPERATURE, DrawingText.HIGHEST_TEMPERATURE, Sheet.series(5), 0))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Course> course(
      PartCase part, Measure measure, DrawingText name, int colour, double dash) {
    Predicate<Curve> wanted =
        curve -> part.part().owns(curve) && measure.name().equals(curve.getQuantity());
    return part.result().getCurves().stream()
        .filter(wanted)
        .findFirst()
        .map(
            curve ->
                new Course(
                    name.of(),
                    curve.getUnit(),
                    curve.getStart(),
                    curve.getStep(),
                    curve.getNumbers(),
                    colour,
                    dash));
  }

  /** Returns the level of its last line. */
  private static double legend(Sheet sheet, Box room, List<Course> courses) {
    double x = room.left();
    double y = room.top() + 2;
    for (Course course : courses) {
      double width = 22 + sheet.widthOf(course.name);
      if (x + width > room.right()) {
        x = room.left();
        y += sheet.row - 2;
      }
      sheet.add(new Shape.Line(new double[] {x, y, x + 18, y}, course.colour, 2, course.dash));
      sheet.text(course.name, x + 22, y, Anchor.START, Sheet.INK);
      x += width + sheet.font;
    }
    return y;
  }

  private static void mark(
      Chart upper, Chart lower, double hour, double stress, OptionalDouble limit) {
    Sheet sheet = lower.sheet();
    Box box = lower.box();
    double x = lower.x(hour);
    double y = lower.y(stress);
    sheet.add(
        new Shape.Line(new double[] {x, upper.box().top(), x, box.bottom()}, Sheet.MUTED, 1, 3));
    limit.ifPresent(
        strength ->
            sheet.add(
                new Shape.Line(
                    new double[] {box.left(), lower.y(strength), box.right(), lower.y(strength)},
                    Sheet.ALARM,
                    1.5,
                    6)));
    sheet.ring(x, y);
    // Above the peak, the label hides no curve.
    Text peak = DrawingText.AT_TIME.of(MapQuantity.STRESS.text(stress), Numbers.clock(hour));
    double level = y - sheet.row;
    sheet.tag(peak, x, Math.max(level, box.top() - sheet.row / 2), box, Sheet.INK);
    limit.ifPresent(
        strength ->
            sheet.tag(
                DrawingText.LIMIT.of(MapQuantity.STRESS.text(strength)),
                x < box.centreX() ? box.right() : box.left(),
                lower.y(strength),
                box,
                Sheet.ALARM));
  }
}
