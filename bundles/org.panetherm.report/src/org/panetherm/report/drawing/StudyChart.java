package org.panetherm.report.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panetherm.analysis.StudyRows;
import org.panetherm.analysis.study.StudyReservations;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.Threshold;
import org.panetherm.model.results.Turn;
import org.panetherm.model.results.Variant;
import org.panetherm.model.results.VariantPane;
import org.panetherm.model.results.VariedInput;
import org.panetherm.report.drawing.Shape.Anchor;
import org.panetherm.report.internal.VariedInputs;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/**
 * The chart of a study: the edge stress of each pane over one input, and below it the utilisation
 * where there is a verdict. A quantity gives lines, a choice gives bars.
 */
public final class StudyChart {
  /** More lines than this cannot be told apart. */
  private static final int MOST_SERIES = 12;

  private static final int COLOURS = 6;
  private static final double[] DASHES = {0, 8, 4, 2};

  /** One value for each value of the input along the chart; NaN where there is none. */
  private record Series(Text name, int pane, int group, double[] stress, double[] utilisation) {}

  private final Sheet sheet;
  private final StudyResult study;
  private final VariedInput input;
  private final boolean bars;
  private final double[] places;
  private final List<Series> series = new ArrayList<>();
  private final Map<Box, Text> readings = new LinkedHashMap<>();
  private Text subtitle;

  /** Then the dashes tell the other inputs, and lines that coincide have one colour. */
  private boolean colourByPane;

  private StudyChart(Sheet sheet, StudyResult study) {
    this.sheet = sheet;
    this.study = study;
    input =
        study.getThresholds().stream()
            .map(Threshold::getInput)
            .findFirst()
            .or(
                () ->
                    study.getInputs().stream()
                        .filter(one -> one.getNumbers().size() > 1)
                        .findFirst())
            .orElse(study.getInputs().get(0));
    bars = input.getNumbers().stream().distinct().count() < 2;
    places =
        IntStream.range(0, input.getValues().size())
            .mapToDouble(i -> bars ? i + 0.5 : input.getNumbers().get(i))
            .toArray();
  }

  /** Draws a study at a size in pixels. */
  public static Drawing of(StudyResult study, int width, int height, Locale language) {
    var chart = new StudyChart(new Sheet(width, height, language), study);
    chart.collect();
    return chart.series.isEmpty() ? chart.sheet.message(DrawingText.NO_VARIANT) : chart.draw();
  }

  private void collect() {
    Map<List<String>, List<Variant>> groups = StudyRows.groups(study, List.of(input));
    List<ResultPart> parts =
        study.getVariants().stream()
            .flatMap(variant -> variant.getPanes().stream())
            .map(ResultPart::of)
            .distinct()
            .toList();
    boolean byPane = groups.size() * parts.size() <= MOST_SERIES;
    colourByPane = !bars && byPane && parts.size() > 1 && groups.size() <= DASHES.length;
    int group = 0;
    for (Map.Entry<List<String>, List<Variant>> entry : groups.entrySet()) {
      Text held = Text.of(VariedInputs.held(study, entry.getKey()));
      if (byPane) {
        for (ResultPart part : parts) {
          Text name = Text.of(List.of(part.text(), held));
          add(name, parts.indexOf(part), group, entry.getValue(), part::equals);
        }
      } else {
        add(held, 0, group, entry.getValue(), part -> true);
      }
      group++;
    }
    int all = series.size();
    series.subList(Math.min(all, MOST_SERIES), all).clear();
    long refused = study.getVariants().stream().filter(one -> one.getPanes().isEmpty()).count();
    long reserved =
        study.getVariants().stream().filter(StudyReservations::qualifyThePassOf).count();
    subtitle =
        Sheet.caption(
            DrawingText.CHECK.of(study.getCheck()),
            byPane ? "" : DrawingText.HIGHEST_PANE,
            all > MOST_SERIES ? DrawingText.FIRST_SERIES.of(MOST_SERIES, all) : "",
            refused == 0 ? "" : DrawingText.NOT_CALCULATED.of(refused),
            reserved == 0 ? "" : DrawingText.WITH_RESERVATIONS.of(reserved));
  }

  private void add(
      Text name, int paneIndex, int group, List<Variant> variants, Predicate<ResultPart> parts) {
    double[] stress = highest(variants, parts, VariantPane::getStress);
    if (Arrays.stream(stress).anyMatch(Double::isFinite)) {
      series.add(
          new Series(
              name,
              paneIndex,
              group,
              stress,
              highest(
                  variants,
                  parts,
                  pane ->
                      pane.getVerdict() == null
                          ? Double.NaN
                          : 100 * pane.getVerdict().getUtilisation())));
    }
  }

  private static double[] highest(
      List<Variant> variants, Predicate<ResultPart> parts, ToDoubleFunction<VariantPane> value) {
    return variants.stream()
        .mapToDouble(
            variant ->
                variant.getPanes().stream()
                    .filter(pane -> parts.test(ResultPart.of(pane)))
                    .mapToDouble(value)
                    .max()
                    .orElse(Double.NaN))
        .toArray();
  }

  private Drawing draw() {
    Box room = sheet.heading(DrawingText.STUDY.of(study.getName()), subtitle);
    double top = legend(room) + sheet.row;
    double bottom = room.bottom() - 2.2 * sheet.row;
    double left = room.left() + Chart.indent(sheet);
    double right = room.right() - 2 * sheet.font;
    boolean judged = values(Series::utilisation).anyMatch(Double::isFinite);
    double height = judged ? (bottom - top - sheet.row) / 2 : bottom - top;
    if (height < 2 * sheet.row || right - left < 6 * sheet.font) {
      return sheet.message(DrawingText.NO_ROOM);
    }
    Chart stress =
        axes(
            new Box(left, top, right, top + height),
            values(Series::stress),
            DrawingText.STRESS_AXIS.of(),
            !judged);
    plot(stress, Series::stress, "MPa");
    if (judged) {
      Chart used =
          axes(
              new Box(left, bottom - height, right, bottom),
              DoubleStream.concat(values(Series::utilisation), DoubleStream.of(100)),
              DrawingText.UTILISATION_AXIS.of(),
              true);
      plot(used, Series::utilisation, "%");
      sheet.add(
          new Shape.Line(
              new double[] {left, used.y(100), right, used.y(100)}, Sheet.ALARM, 1.5, 0));
      markTurns(used);
    }
    sheet.text(
        sheet.fit(
            Text.of(List.of(VariedInputs.name(input), bars ? "" : input.getUnit())), right - left),
        (left + right) / 2,
        room.bottom() - 0.3 * sheet.row,
        Anchor.MIDDLE,
        Sheet.MUTED);
    return sheet.finish(probe(List.copyOf(readings.entrySet())));
  }

  private static BiFunction<Double, Double, Optional<Text>> probe(
      List<Map.Entry<Box, Text>> readings) {
    return (x, y) ->
        readings.stream()
            .filter(one -> one.getKey().contains(x, y))
            .map(Map.Entry::getValue)
            .findFirst();
  }

  private DoubleStream values(Function<Series, double[]> quantity) {
    return series.stream().map(quantity).flatMapToDouble(Arrays::stream);
  }

  private Chart axes(Box box, DoubleStream values, Text name, boolean labelled) {
    Range found = Range.of(DoubleStream.concat(values, DoubleStream.of(0)));
    var extent = Arrays.stream(places).summaryStatistics();
    Range along = bars ? new Range(0, places.length) : new Range(extent.getMin(), extent.getMax());
    Chart chart = Chart.draw(sheet, box, along, new Range(found.low(), 1.05 * found.high()), name);
    chart.divide(
        bars ? 1 : along.step(box.width() / (6 * sheet.font)),
        tick -> labelled && !bars ? Text.of(tick) : Text.EMPTY);
    for (int i = 0; bars && labelled && i < places.length; i++) {
      sheet.text(
          sheet.fit(value(i), box.width() / places.length - sheet.font),
          chart.x(places[i]),
          box.bottom() + 0.8 * sheet.row,
          Anchor.MIDDLE,
          Sheet.INK);
    }
    return chart;
  }

  private void plot(Chart chart, Function<Series, double[]> quantity, String unit) {
    int[] order =
        IntStream.range(0, places.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> places[i]))
            .mapToInt(i -> i)
            .toArray();
    double barWidth = 0.7 * chart.box().width() / places.length / series.size();
    for (int s = 0; s < series.size(); s++) {
      double[] values = quantity.apply(series.get(s));
      DoubleStream.Builder run = DoubleStream.builder();
      for (int k = 0; k < order.length; k++) {
        int i = order[k];
        if (!Double.isFinite(values[i])) {
          continue;
        }
        double x = chart.x(places[i]);
        double y = chart.y(values[i]);
        Box mark = new Box(x - 5, y - 5, x + 5, y + 5);
        if (bars) {
          double start = x + (s - series.size() / 2.0) * barWidth;
          mark =
              new Box(
                  start, Math.min(y, chart.y(0)), start + 0.9 * barWidth, Math.max(y, chart.y(0)));
          bar(mark, s);
        } else {
          run.add(x).add(y);
          // No line crosses a variant that could not be calculated.
          if (k + 1 == order.length || !Double.isFinite(values[order[k + 1]])) {
            line(s, run.build().toArray());
            run = DoubleStream.builder();
          }
          sheet.fill(colour(s), Sheet.regular(x, y, 3, 12));
        }
        readings.put(
            mark,
            DrawingText.LABELLED.of(
                List.of(series.get(s).name(), Text.spaced(VariedInputs.name(input), value(i))),
                Text.spaced(Figure.fixed(values[i], 1), unit)));
      }
    }
  }

  private Text value(int index) {
    return VariedInputs.value(input, input.getValues().get(index));
  }

  /** The colours repeat, so the second round is hollow or dashed. */
  private void bar(Box box, int index) {
    if (index < COLOURS) {
      sheet.fill(Sheet.series(index), box.corners());
    } else {
      sheet.line(Sheet.series(index), 1.5, Sheet.closed(box.corners()));
    }
  }

  private void line(int index, double... points) {
    double dash = DASHES[colourByPane ? series.get(index).group() : index / COLOURS];
    sheet.add(new Shape.Line(points, colour(index), 2, dash));
  }

  private int colour(int index) {
    return Sheet.series(colourByPane ? series.get(index).pane() : index);
  }

  private void markTurns(Chart chart) {
    for (Threshold threshold : study.getThresholds().stream().limit(MOST_SERIES).toList()) {
      for (Turn turn : threshold.getTurns()) {
        double x = chart.x(turn.getPassing());
        sheet.ring(x, chart.y(100));
        sheet.tag(
            Text.spaced(turn.getPassing(), input.getUnit()),
            x,
            chart.y(100) - sheet.row,
            chart.box(),
            Sheet.ALARM);
      }
    }
  }

  /** Returns the height of its last row. */
  private double legend(Box room) {
    double x = room.left();
    double y = room.top();
    for (int s = 0; s < series.size(); s++) {
      Text name = sheet.fit(series.get(s).name(), room.width() - 30);
      double width = 24 + sheet.widthOf(name);
      if (x > room.left() && x + width > room.right()) {
        x = room.left();
        y += sheet.row;
      }
      if (bars) {
        bar(new Box(x + 6, y - 5, x + 18, y + 5), s);
      } else {
        line(s, x, y, x + 18, y);
      }
      sheet.text(name, x + 24, y, Anchor.START, Sheet.INK);
      x += width + sheet.font;
    }
    return y;
  }
}
