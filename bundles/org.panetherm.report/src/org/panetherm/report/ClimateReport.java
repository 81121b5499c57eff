package org.panetherm.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.ClimateState;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.DesignGrid;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.climate.clearsky.ClearSkyDays;
import org.panetherm.climate.messages.ClimateRemarkText;
import org.panetherm.climate.sun.Plane;
import org.panetherm.report.console.ClearSkyText;
import org.panetherm.report.console.Table;
import org.panetherm.report.format.CsvWriter;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Phrases;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/** The design days of a place, as text or CSV: the critical values, or the course of some days. */
public final class ClimateReport {
  private final Site site;
  private final ClimateSource source;
  private final double tilt;
  private final Optional<ClearSkyText> clear;
  private final List<Course> courses = new ArrayList<>();

  /**
   * @noreference
   */
  public enum ClimatePageText implements Key {
    CLEAR_SKY,
    DATE_OF,
    TITLE,
    CORRECTED,
    UNCORRECTED,
    HIGHEST_AIR,
    LOWEST_AIR,
    PEAK,
    PEAKS,
    COURSE,
    SOLAR_TIME,
    UTC,
    OUTDOOR
  }

  private record Course(Facing facing, DesignDay day, ClimateSeries series) {
    String clock(int step) {
      return Numbers.clock(series.time(step).toMinutes() / 60.0);
    }
  }

  /** The critical values of all facings and days, on glass of a tilt in degrees. */
  public ClimateReport(Site site, ClimateSource source, double tilt) {
    this.site = site;
    this.source = source;
    this.tilt = tilt;
    source.peak(
        site, Plane.of(Facing.S, tilt), DesignDay.COLD); // refuses before anything is written
    clear =
        source instanceof ClearSkyDays days
            ? Optional.of(new ClearSkyText(days, site, tilt))
            : Optional.empty();
  }

  /** The critical values of all facings and days, from the grid. */
  public static ClimateReport peaks(Site site) {
    return new ClimateReport(site, ClimateSource.THERMOBRUCH, Plane.VERTICAL);
  }

  /** The course of each of these days on each of these facings, from the grid. */
  public static ClimateReport courses(Site site, List<Facing> facings, List<DesignDay> days) {
    return peaks(site).withCourses(facings, days);
  }

  /** The same place, with the course of each of these days on each of these facings. */
  public ClimateReport withCourses(List<Facing> facings, List<DesignDay> days) {
    ClimateReport report = new ClimateReport(site, source, tilt);
    for (Facing facing : facings) {
      for (DesignDay day : days) {
        report.courses.add(new Course(facing, day, source.day(site, Plane.of(facing, tilt), day)));
      }
    }
    return report;
  }

  /** Sentences on what is doubtful in these days. */
  public List<String> warnings() {
    return Text.english(warningTexts());
  }

  public List<Text> warningTexts() {
    return source.warningTexts(site);
  }

  /** Writes tables for people. */
  public void writeText(OutputStream out) throws IOException {
    writeText(Locale.ENGLISH, out);
  }

  public void writeText(Locale language, OutputStream out) throws IOException {
    Page page = new Page(language);
    page.heading(ClimatePageText.TITLE.of(site.latitude(), site.longitude()));
    page.paragraph(clear.map(ClearSkyText::setting).orElseGet(this::altitude)).gap();
    if (courses.isEmpty()) {
      clear.ifPresentOrElse(text -> text.peaks(page, Facing.EIGHT), () -> peakText(page));
    }
    courses.forEach(course -> courseText(page, course));
    page.paragraph(
            clear.isPresent()
                ? Series.Kind.SPACED.of(source.assumptionTexts(site))
                : ClimateRemarkText.GRID_CREDIT.of())
        .writeTo(out);
  }

  /** Writes one state a row, in W/m² and °C. The time is empty for a day's critical values. */
  public void writeCsv(OutputStream out) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    csv.row("facing", "situation", "time", "irradiance", "outdoor_temperature");
    if (courses.isEmpty()) {
      for (Facing facing : Facing.EIGHT) {
        for (DesignDay day : DesignDay.values()) {
          ClimateState peak = source.peak(site, Plane.of(facing, tilt), day);
          csv.row(
              facing.label(),
              day.label(),
              "",
              Numbers.significant(peak.irradiance()),
              Numbers.significant(peak.outdoor()));
        }
      }
    }
    for (Course course : courses) {
      for (int step = 0; step < course.series().size(); step++) {
        csv.row(
            course.facing().label(),
            course.day().label(),
            course.clock(step),
            Numbers.significant(course.series().irradiance(step)),
            Numbers.significant(course.series().outdoor(step)));
      }
    }
    csv.flush();
  }

  private Text altitude() {
    Text ground = Figure.fixed(DesignGrid.standard().gridAltitude(site), 0);
    return site.altitude().isPresent()
        ? ClimatePageText.CORRECTED.of(ground, site.altitude().getAsDouble())
        : ClimatePageText.UNCORRECTED.of(ground);
  }

  private void peakText(Page page) {
    Table table = new Table().key(HeadingText.FACING, Facing.EIGHT, Facing::text);
    for (DesignDay day : DesignDay.STEADY) {
      Text name = Phrases.day(day.text());
      Key air = day.isWarm() ? ClimatePageText.HIGHEST_AIR : ClimatePageText.LOWEST_AIR;
      table
          .number(
              ClimatePageText.PEAK.of(name),
              Facing.EIGHT,
              facing -> Figure.fixed(source.peak(site, facing, day).irradiance(), 1))
          .number(
              air.of(name),
              Facing.EIGHT,
              facing -> Figure.fixed(source.peak(site, facing, day).outdoor(), 1));
    }
    page.table(table).paragraph(ClimatePageText.PEAKS.of());
  }

  private void courseText(Page page, Course course) {
    ClimateSeries series = course.series();
    List<Integer> steps = IntStream.range(0, series.size()).boxed().toList();
    Text date = clear.map(text -> text.date(course.facing(), course.day())).orElse(Text.EMPTY);
    page.heading(
            ClimatePageText.COURSE.of(
                course.facing().text(), List.of(Phrases.day(course.day().text()), date)))
        .gap();
    page.table(
        new Table()
            .key(
                clear.isPresent() ? ClimatePageText.SOLAR_TIME : ClimatePageText.UTC,
                steps,
                course::clock)
            .number(HeadingText.IRRADIANCE, steps, step -> Figure.fixed(series.irradiance(step), 1))
            .number(ClimatePageText.OUTDOOR, steps, step -> Figure.fixed(series.outdoor(step), 1)));
  }
}
