package org.panetherm.report.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.climate.Facing;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.drawing.Shape.Anchor;
import org.panetherm.stress.geometry.Point;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** Each pane's utilisation by facing, or its stress where the check has no verdict. */
final class Compass {
  /** The corners of each pane's mark, which tells them apart without colour. */
  private static final int[] MARKS = {16, 4, 3, 5};

  /** The azimuth along which the rings are labelled. */
  private static final double LABELS = -22.5;

  /** A pane's highest value for each azimuth. */
  private record Rose(Text part, SortedMap<Double, Double> values) {}

  private final Sheet sheet;
  private final boolean judged;
  private final List<Rose> roses;
  private final Box room;
  private final double centreX;
  private final double radius;
  private final double step;
  private final Range range;

  private Compass(Sheet sheet, boolean judged, List<Rose> roses, Text subtitle) {
    this.sheet = sheet;
    this.judged = judged;
    this.roses = roses;
    room =
        sheet.heading(
            (judged ? DrawingText.UTILISATION_BY_FACING : DrawingText.STRESS_BY_FACING).of(),
            subtitle);
    double keyWidth = 13 * sheet.font;
    double rim = 2.4 * sheet.font;
    radius = Math.min(room.height() / 2 - sheet.row, (room.width() - keyWidth) / 2 - rim);
    centreX = room.centreX() - keyWidth / 2;
    Range values =
        Range.of(
            DoubleStream.concat(
                DoubleStream.of(0, judged ? 100 : 0),
                roses.stream()
                    .flatMap(rose -> rose.values.values().stream())
                    .mapToDouble(value -> Math.max(0, value))));
    step = values.step(Math.min(6, radius / sheet.row));
    range = values.widenedTo(step);
  }

  static Drawing draw(Sheet sheet, SubjectResult subject) {
    if (subject.getPanes().isEmpty()) {
      return sheet.message(DrawingText.SELECT_CHECK);
    }
    boolean judged = subject.getPanes().stream().allMatch(pane -> pane.getVerdict() != null);
    List<CaseResult> cases =
        subject.getCases().stream()
            .filter(one -> one.isCounted() && one.getAzimuth() != null)
            .toList();
    if (cases.isEmpty()) {
      return sheet.message(DrawingText.NO_FACINGS);
    }
    List<Rose> roses = new ArrayList<>();
    for (PaneResult pane : subject.getPanes()) {
      double factor = judged ? 100 / pane.getVerdict().getDesignStrength() : 1;
      SortedMap<Double, Double> values = new TreeMap<>();
      cases.forEach(
          result ->
              values.merge(
                  result.getAzimuth(),
                  factor * new PartCase(result, ResultPart.of(pane)).edgeStress(),
                  Math::max));
      roses.add(new Rose(ResultPart.of(pane).text(), values));
    }
    List<Text> methods = cases.stream().map(ResultText.METHOD::of).distinct().toList();
    Object basis =
        judged
            ? subject.getRule()
            : subject.isPartial() ? DrawingText.QUICK_ONLY : DrawingText.NO_RULE;
    return new Compass(sheet, judged, roses, Sheet.caption(subject.getName(), basis, methods))
        .draw();
  }

  private Drawing draw() {
    for (double tick : range.ticks(step)) {
      sheet.line(Sheet.GRID, 1, circle(tick));
    }
    for (Facing facing : Facing.EIGHT) {
      double azimuth = facing.azimuth();
      sheet.line(Sheet.GRID, 1, centreX, room.centreY(), x(azimuth, radius), y(azimuth, radius));
      boolean used = roses.get(0).values.containsKey(azimuth);
      double out = radius + (azimuth % 90 == 0 ? 1 : 1.4) * sheet.font;
      sheet.text(
          facing.text(),
          x(azimuth, out),
          y(azimuth, out),
          Anchor.MIDDLE,
          used ? Sheet.INK : 0x9aa3ad);
    }
    if (judged) {
      sheet.add(new Shape.Line(circle(100), Sheet.ALARM, 1.5, 6));
      ringLabel(100, clearest(100).orElse(LABELS), Sheet.ALARM);
    }
    double[] ticks = range.ticks(step);
    for (int i = ticks.length - 1; i > 0; i--) {
      if (isClear(ticks[i], LABELS) && !(judged && ticks[i] == 100)) {
        ringLabel(ticks[i], LABELS, Sheet.MUTED);
      }
    }
    for (int i = 0; i < roses.size(); i++) {
      rose(i);
    }
    key();
    return sheet.finish(this::probe);
  }

  private OptionalDouble clearest(double value) {
    return IntStream.range(0, 8)
        .mapToDouble(i -> LABELS + 45 * i)
        .filter(azimuth -> isClear(value, azimuth))
        .findFirst();
  }

  /** Whether no pane's line crosses a ring's label between two facings. */
  private boolean isClear(double value, double azimuth) {
    double x = x(azimuth, distance(value));
    double y = y(azimuth, distance(value));
    var label =
        new Box(x - 2 * sheet.font, y - 0.7 * sheet.font, x + 2 * sheet.font, y + 0.7 * sheet.font);
    return roses.stream()
        .noneMatch(
            rose ->
                Stream.of(-67.5, -22.5, 22.5)
                    .anyMatch(
                        turn -> {
                          double from = (azimuth + turn + 360) % 360;
                          double to = (from + 45) % 360;
                          if (!rose.values.containsKey(from) || !rose.values.containsKey(to)) {
                            return false;
                          }
                          var start =
                              new Point(
                                  x(from, distance(rose.values.get(from))),
                                  y(from, distance(rose.values.get(from))));
                          var end =
                              new Point(
                                  x(to, distance(rose.values.get(to))),
                                  y(to, distance(rose.values.get(to))));
                          return IntStream.rangeClosed(0, 20)
                              .mapToObj(i -> start.towards(end, i / 20.0))
                              .anyMatch(point -> label.contains(point.x(), point.y()));
                        }));
  }

  private void ringLabel(double value, double azimuth, int colour) {
    sheet.tag(
        Text.spaced(value, judged ? "%" : "MPa"),
        x(azimuth, distance(value)),
        y(azimuth, distance(value)),
        room,
        colour);
  }

  /** Joins only facings that are neighbours: nothing is known of those between others. */
  private void rose(int index) {
    List<Map.Entry<Double, Double>> points = List.copyOf(roses.get(index).values.entrySet());
    for (int i = 0; i < points.size(); i++) {
      var here = points.get(i);
      var next = points.get((i + 1) % points.size());
      double x = x(here.getKey(), distance(here.getValue()));
      double y = y(here.getKey(), distance(here.getValue()));
      if (points.size() > 1 && (next.getKey() - here.getKey() + 360) % 360 <= 45) {
        sheet.line(
            Sheet.series(index),
            2,
            x,
            y,
            x(next.getKey(), distance(next.getValue())),
            y(next.getKey(), distance(next.getValue())));
      } else if (points.size() == 1) {
        sheet.line(Sheet.series(index), 1, centreX, room.centreY(), x, y);
      }
      mark(index, x, y);
    }
  }

  private void mark(int index, double x, double y) {
    int corners = MARKS[index % MARKS.length];
    sheet.fill(
        Sheet.series(index),
        Sheet.regular(x, y, sheet.font * (corners > 4 ? 0.36 : 0.48), corners));
  }

  private void key() {
    double x = centreX + radius + 3.4 * sheet.font;
    double pitch = Math.min(2.4 * sheet.row, room.height() / roses.size());
    double y = room.centreY() - pitch * roses.size() / 2 + sheet.row / 2;
    for (int i = 0; i < roses.size(); i++) {
      var worst = Collections.max(roses.get(i).values.entrySet(), Map.Entry.comparingByValue());
      boolean fails = judged && worst.getValue() > 100;
      mark(i, x, y);
      sheet.bold(
          fails ? DrawingText.FAILS.of(roses.get(i).part) : roses.get(i).part,
          x + sheet.font,
          y,
          Anchor.START,
          fails ? Sheet.ALARM : Sheet.INK);
      sheet.text(
          DrawingText.AT_PLACE.of(text(worst.getValue()), new Facing(worst.getKey()).text()),
          x + sheet.font,
          y + 0.9 * sheet.row,
          Anchor.START,
          Sheet.MUTED);
      y += pitch;
    }
  }

  /** One that fails is never rounded down to 100 %. */
  private Text text(double value) {
    if (!judged) {
      return MapQuantity.STRESS.text(value);
    }
    boolean close = value > 100 && value < 100.5;
    return Text.spaced(
        close ? Figure.fixed(Math.max(value, 100.1), 1) : Figure.fixed(value, 0), "%");
  }

  private Optional<Text> probe(double x, double y) {
    double azimuth = Math.toDegrees(Math.atan2(x - centreX, room.centreY() - y));
    ToDoubleFunction<Double> away = facing -> Math.abs(Math.IEEEremainder(facing - azimuth, 360));
    boolean inside = Math.hypot(x - centreX, y - room.centreY()) <= radius + 2 * sheet.font;
    return roses.get(0).values.keySet().stream()
        .filter(facing -> inside && away.applyAsDouble(facing) <= 22.5)
        .min(Comparator.comparingDouble(away))
        .map(
            facing ->
                DrawingText.LABELLED.of(
                    new Facing(facing).text(),
                    roses.stream()
                        .map(rose -> Text.spaced(rose.part, text(rose.values.get(facing))))
                        .toList()));
  }

  private double[] circle(double value) {
    return Sheet.closed(Sheet.regular(centreX, room.centreY(), distance(value), 96));
  }

  private double distance(double value) {
    return radius * range.share(Math.max(0, value));
  }

  private double x(double azimuth, double distance) {
    return centreX + distance * Math.sin(Math.toRadians(azimuth));
  }

  private double y(double azimuth, double distance) {
    return room.centreY() - distance * Math.cos(Math.toRadians(azimuth));
  }
}
