package org.panetherm.report.drawing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.panetherm.model.Floats;
import org.panetherm.model.results.Curve;
import org.panetherm.report.Numbers;
import org.panetherm.report.drawing.Shape.Anchor;
import org.panetherm.stress.Measure;

/** A pane's temperatures, and below them its edge stress, over the day. */
final class DayChart {

  private record Course(
      String name, String unit, double start, double step, Floats values, int colour, double dash) {
    double hour(int index) {
      return start + index * step;
    }

    int nearest(double hour) {
      return (int) Math.max(0, Math.min(values.size() - 1, Math.round((hour - start) / step)));
    }

    void plot(Chart chart) {
      chart.plot(values.size(), this::hour, values::get, colour, dash);
    }

    String reading(double hour) {
      return name + " " + Numbers.fixed(values.get(nearest(hour)), 1) + " " + unit;
    }
  }

  private DayChart() {}

  static Drawing draw(Sheet sheet, PartCase part) {
    Optional<Course> found = course(part, Measure.EDGE_STRESS, "edge stress", Sheet.INK, 0);
    if (found.isEmpty()) {
      boolean others =
          part.subject().stream()
              .flatMap(subject -> subject.getCases().stream())
              .anyMatch(result -> !result.getCurves().isEmpty());
      return sheet.message(
          others
              ? "This case is steady. Select a transient one to see the day."
              : "Add a transient method to see the day.");
    }
    Course stress = found.get();
    List<Course> temperatures = temperatures(part);
    boolean counts =
        part.subject()
            .map(subject -> PartCase.counted(subject).contains(part.result()))
            .orElse(true);
    Box room =
        sheet.heading(
            "Over the day, " + part.part(),
            part.caption() + (counts ? "" : " · not in the verdict"));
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
            "°C");
    upper.divide(step, hour -> "");
    temperatures.forEach(course -> course.plot(upper));
    OptionalDouble limit =
        part.subject().stream()
            .flatMap(subject -> subject.getPanes().stream())
            .filter(pane -> pane.getPart().equals(part.part()) && pane.getVerdict() != null)
            .mapToDouble(pane -> pane.getVerdict().getDesignStrength())
            .findFirst();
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
            height > 11 * sheet.font ? "edge stress, MPa" : "MPa");
    lower.divide(step, Numbers::clock);
    stress.plot(lower);
    mark(upper, lower, part.value(Measure.TIME).orElse(stress.start), part.edgeStress(), limit);
    var both = new Box(left, top, right, lower.box().bottom());
    return sheet.finish(
        (x, y) -> {
          double hour = stress.hour(stress.nearest(hours.at((x - left) / both.width())));
          return both.contains(x, y)
              ? Optional.of(
                  Stream.concat(Stream.of(stress), temperatures.stream())
                      .map(course -> course.reading(hour))
                      .collect(Collectors.joining(", ", Numbers.clock(hour) + ": ", "")))
              : Optional.empty();
        });
  }

  private static List<Course> temperatures(PartCase part) {
    boolean twoEdges = PartCase.dimension(part.result()) > 1;
    return Stream.of(
            course(part, Measure.ZONE2_TEMPERATURE, "sunlit centre", Sheet.series(1), 0),
            course(part, Measure.ZONE3_TEMPERATURE, "shaded centre", Sheet.series(0), 0),
            course(part, Measure.ZONE4_TEMPERATURE, "sunlit edge", Sheet.series(5), 6),
            course(
                part,
                Measure.ZONE1_TEMPERATURE,
                twoEdges ? "shaded edge" : "edge",
                Sheet.series(2),
                3),
            course(part, Measure.MAX_TEMPERATURE, "highest temperature", Sheet.series(5), 0))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Course> course(
      PartCase part, Measure measure, String name, int colour, double dash) {
    Predicate<Curve> wanted =
        curve -> part.part().equals(curve.getPart()) && measure.name().equals(curve.getQuantity());
    return part.result().getCurves().stream()
        .filter(wanted)
        .findFirst()
        .map(
            curve ->
                new Course(
                    name,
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
    String peak = MapQuantity.STRESS.text(stress) + " at " + Numbers.clock(hour);
    double level = y - sheet.row;
    sheet.tag(peak, x, Math.max(level, box.top() - sheet.row / 2), box, Sheet.INK);
    limit.ifPresent(
        strength ->
            sheet.tag(
                "limit " + MapQuantity.STRESS.text(strength),
                x < box.centreX() ? box.right() : box.left(),
                lower.y(strength),
                box,
                Sheet.ALARM));
  }
}
