package org.panetherm.report.drawing;

import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panetherm.analysis.CalendarDay;
import org.panetherm.model.results.YearMap;
import org.panetherm.report.Numbers;
import org.panetherm.report.drawing.Shape.Anchor;
import org.panetherm.stress.Measure;
import org.panetherm.text.Text;

/** A pane's edge stress over a weather file: the days run to the right, and the hours upward. */
record YearChart(Sheet sheet, YearValues values, Box box) {
  private static final int HOURS = YearValues.HOURS;
  private static final int MOST_DAYS_BY_DATE = 75;

  static Drawing draw(Sheet sheet, PartCase part) {
    Optional<YearMap> found =
        part.result().getYears().stream().filter(part.part()::owns).findFirst();
    if (found.isEmpty()) {
      return sheet.message(DrawingText.ADD_WEATHER);
    }
    YearMap map = found.get();
    YearValues values = YearValues.of(map);
    Box room = sheet.heading(DrawingText.EACH_HOUR.of(part.part().text()), caption(part, map));
    boolean gaps = IntStream.range(0, values.days()).anyMatch(values::hasGap);
    double footer = room.bottom() - sheet.font / 2;
    var box =
        new Box(
            Math.round(room.left() + sheet.widthOf(clock(0)) + 6),
            Math.round(room.top() + 4),
            Math.round(room.right() - ColourScale.legendWidth(sheet) - 4),
            Math.round(footer - (gaps ? 2.8 : 1.8) * sheet.row));
    var scale =
        new ColourScale(
            MapQuantity.STRESS,
            Range.of(DoubleStream.concat(DoubleStream.of(0), values.numbers().stream())));
    var chart = new YearChart(sheet, values, box);
    if (gaps) {
      chart.drawGaps(footer - sheet.row);
    }
    scale.paint(sheet, box, chart::highestAt);
    sheet.rule(Sheet.MUTED, Sheet.closed(box.corners()));
    scale.legend(sheet, box.right() + 10, room.top(), box.bottom());
    chart.drawDates();
    chart.drawHours();
    part.date().ifPresent(date -> chart.mark(part, date, footer));
    return sheet.finish(chart::probe);
  }

  private static Text caption(PartCase part, YearMap map) {
    int first = LocalDate.parse(map.getFirstDay()).getYear();
    int last = LocalDate.parse(map.getLastDay()).getYear();
    Text years = first == last ? Text.of(first) : DrawingText.YEARS.of(first, last);
    return Sheet.caption(
        part.caseText(),
        map.isTypical()
            ? DrawingText.TYPICAL_YEAR
            : map.isFolded() ? DrawingText.HIGHEST_OF.of(years) : years,
        part.standing());
  }

  private double x(double day) {
    return box.left() + box.width() * day / values.days();
  }

  private double y(double hour) {
    return box.bottom() - box.height() * hour / HOURS;
  }

  private int day(double x) {
    return (int)
        Math.max(0, Math.min(values.days() - 1, (x - box.left()) / box.width() * values.days()));
  }

  private int hour(double y) {
    return (int) Math.max(0, Math.min(HOURS - 1, (box.bottom() - y) / box.height() * HOURS));
  }

  /** Where days are narrower than a pixel, it shows the worst of them, so that no peak is lost. */
  private double highestAt(double x, double y) {
    double reach = values.days() > box.width() ? 0.5 : 0;
    return values.highest(day(x - reach), day(x + reach), hour(y));
  }

  /** Hatches the ground that missing hours leave bare, and flags their days above the map. */
  private void drawGaps(double keyLevel) {
    hatch(box);
    int day = 0;
    while (day < values.days()) {
      int from = day;
      while (day < values.days() && values.hasGap(day)) {
        day++;
      }
      if (day > from) {
        flag(x(from), Math.max(x(day), x(from) + 1.5), box.top() - 2);
      }
      day++;
    }
    flag(Sheet.MARGIN, Sheet.MARGIN + 16, keyLevel - 4);
    hatch(new Box(Sheet.MARGIN, keyLevel - 3, Sheet.MARGIN + 16, keyLevel + 6));
    sheet.note(DrawingText.WITHOUT_WEATHER.of(), keyLevel);
  }

  private void flag(double left, double right, double bottom) {
    sheet.fill(Sheet.MUTED, new Box(left, bottom - 3, right, bottom).corners());
  }

  private void hatch(Box area) {
    int width = (int) area.width();
    int[] pixels = new int[width * (int) area.height()];
    Arrays.setAll(pixels, i -> (i % width + i / width) % 5 == 0 ? 0xff8c959f : 0xfff6f8fa);
    sheet.add(
        new Shape.Raster((int) area.left(), (int) area.top(), width, (int) area.height(), pixels));
  }

  private void drawDates() {
    double level = box.bottom() + 0.7 * sheet.row + 1;
    double perDay = box.width() / values.days();
    boolean byDate = values.days() <= MOST_DAYS_BY_DATE;
    int every =
        (int) Math.ceil((sheet.widthOf(dayText(LocalDate.of(2001, 3, 30))) + sheet.font) / perDay);
    boolean initials = 28 * perDay < sheet.widthOf(name(Month.MAY, 3)) + sheet.font / 2;
    for (int day = 0; day < values.days(); day++) {
      LocalDate date = values.first().plusDays(day);
      if (byDate && day % every == 0) {
        sheet.rule(Sheet.MUTED, x(day + 0.5), box.bottom(), x(day + 0.5), box.bottom() + 3);
        sheet.text(dayText(date), x(day + 0.5), level, Anchor.MIDDLE, Sheet.MUTED);
      } else if (!byDate && date.getDayOfMonth() == 1) {
        sheet.rule(Sheet.MUTED, x(day), box.bottom(), x(day), box.bottom() + 4);
      } else if (!byDate && date.getDayOfMonth() == 16) {
        sheet.text(
            name(date.getMonth(), initials ? 1 : 3), x(day), level, Anchor.MIDDLE, Sheet.MUTED);
      }
    }
  }

  private static Text dayText(LocalDate date) {
    return new CalendarDay(OptionalInt.empty(), date.getMonthValue(), date.getDayOfMonth()).text();
  }

  private Text name(Month month, int letters) {
    String name = month.getDisplayName(TextStyle.FULL_STANDALONE, sheet.language);
    return Text.of(name.substring(0, Math.min(letters, name.length())));
  }

  private void drawHours() {
    int every = box.height() > 12 * sheet.row ? 3 : box.height() > 5 * sheet.row ? 6 : 12;
    for (int hour = 0; hour <= HOURS; hour += every) {
      sheet.rule(Sheet.MUTED, box.left() - 3, y(hour), box.left(), y(hour));
      sheet.text(clock(hour), box.left() - 5, y(hour), Anchor.END, Sheet.MUTED);
    }
  }

  private static Text clock(int hour) {
    return Text.of(Numbers.clock(hour));
  }

  private void mark(PartCase part, CalendarDay date, double footer) {
    double hour = part.value(Measure.TIME).orElse(0);
    sheet.ring(x(values.dayOf(date, (int) hour) + 0.5), y(hour));
    sheet.ring(Sheet.MARGIN + 8, footer);
    sheet.note(
        DrawingText.WORST_MOMENT.of(
            MapQuantity.STRESS.text(part.edgeStress()), date.text(), Numbers.clock(hour)),
        footer);
  }

  private Optional<Text> probe(double x, double y) {
    if (!box.contains(x, y)) {
      return Optional.empty();
    }
    int hour = hour(y);
    double stress = values.at(day(x), hour);
    Text date = values.date(day(x)).text();
    return Optional.of(
        Double.isNaN(stress)
            ? DrawingText.HOUR_MISSING.of(date, clock(hour), clock(hour + 1))
            : DrawingText.HOUR_UP_TO.of(
                date, clock(hour), clock(hour + 1), MapQuantity.STRESS.text(stress)));
  }
}
