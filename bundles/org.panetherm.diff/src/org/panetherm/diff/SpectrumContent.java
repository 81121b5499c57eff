package org.panetherm.diff;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.panetherm.diff.ElementChanges.Sink;
import org.panetherm.dsl.Words;
import org.panetherm.glazing.optics.MeasuredGlass;
import org.panetherm.glazing.optics.Shares;
import org.panetherm.glazing.optics.Spectrum.Sample;

/** A spectrum as its reader understands it, whatever the file's format, units and comments. */
record SpectrumContent(MeasuredGlass glass) implements DataContent {
  private static final double NANOMETRES = 1e9;
  private static final double MILLIMETRES = 1e3;

  private record Column(String name, ToDoubleFunction<Shares> share) {
    String of(Sample sample) {
      return Keys.number(share.applyAsDouble(sample.shares()));
    }
  }

  private static final List<Column> COLUMNS =
      List.of(
          new Column("transmittance", Shares::transmittance),
          new Column("front reflectance", Shares::frontReflectance),
          new Column("back reflectance", Shares::backReflectance));

  @Override
  public String key() {
    var text = new StringBuilder(header().toString()).append(wavelengths());
    COLUMNS.forEach(column -> text.append(samples().stream().map(column::of).toList()));
    return DataContent.digest(text.toString());
  }

  @Override
  public void since(DataContent older, String place, Sink sink) {
    if (!(older instanceof SpectrumContent old)) {
      DataContent.super.since(older, place, sink);
      return;
    }
    Map<String, String> before = old.header();
    header()
        .forEach(
            (name, value) -> {
              if (!value.equals(before.get(name))) {
                sink.accept(place, ElementChanges.whole(name, before.get(name), value));
              }
            });
    if (wavelengths().equals(old.wavelengths())) {
      COLUMNS.forEach(column -> column(column, old.samples(), place, sink));
    } else {
      sink.accept(place, "measured at other wavelengths: " + old.range() + ", now " + range());
    }
  }

  private void column(Column column, List<Sample> olds, String place, Sink sink) {
    int count = 0;
    double most = -1;
    String largest = "";
    for (int i = 0; i < olds.size(); i++) {
      Sample now = samples().get(i);
      if (!column.of(olds.get(i)).equals(column.of(now))) {
        count++;
        double from = column.share().applyAsDouble(olds.get(i).shares());
        double to = column.share().applyAsDouble(now.shares());
        if (Math.abs(to - from) > most) {
          most = Math.abs(to - from);
          largest = "at %s: %s to %s".formatted(at(now), Words.number(from), Words.number(to));
        }
      }
    }
    if (count > 0) {
      String extent =
          count == 1
              ? " "
              : " differs at %d of %d wavelengths, most ".formatted(count, olds.size());
      sink.accept(place, column.name() + extent + largest);
    }
  }

  /** What the file states beside the samples, in words; empty where it is silent. */
  private Map<String, String> header() {
    Map<String, String> header = new LinkedHashMap<>();
    header.put("thickness", stated(glass.thickness(), MILLIMETRES, " mm"));
    header.put("front emissivity", stated(glass.frontEmissivity(), 1, ""));
    header.put("back emissivity", stated(glass.backEmissivity(), 1, ""));
    header.put("kind", glass.layered() ? "coated or laminated" : "plain");
    return header;
  }

  private static String stated(OptionalDouble value, double factor, String unit) {
    return value.isPresent() ? Words.number(value.getAsDouble() * factor) + unit : "";
  }

  private List<Sample> samples() {
    return glass.spectrum().samples();
  }

  private List<String> wavelengths() {
    return samples().stream().map(sample -> Keys.number(sample.wavelength())).toList();
  }

  private String range() {
    List<Sample> all = samples();
    return all.size() + " from " + at(all.get(0)) + " to " + at(all.get(all.size() - 1));
  }

  private static String at(Sample sample) {
    return Words.number(sample.wavelength() * NANOMETRES) + " nm";
  }
}
