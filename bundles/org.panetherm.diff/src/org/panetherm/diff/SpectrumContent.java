package org.panetherm.diff;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.panetherm.diff.ElementChanges.Sink;
import org.panetherm.glazing.optics.MeasuredGlass;
import org.panetherm.glazing.optics.Shares;
import org.panetherm.glazing.optics.Spectrum.Sample;
import org.panetherm.text.Text;

/** A spectrum as its reader understands it, whatever the file's format, units and comments. */
record SpectrumContent(MeasuredGlass glass) implements DataContent {
  private static final double NANOMETRES = 1e9;
  private static final double MILLIMETRES = 1e3;

  private record Column(ChangeText name, ToDoubleFunction<Shares> share) {
    String of(Sample sample) {
      return Keys.number(share.applyAsDouble(sample.shares()));
    }
  }

  private static final List<Column> COLUMNS =
      List.of(
          new Column(ChangeText.TRANSMITTANCE, Shares::transmittance),
          new Column(ChangeText.FRONT_REFLECTANCE, Shares::frontReflectance),
          new Column(ChangeText.BACK_REFLECTANCE, Shares::backReflectance));

  @Override
  public String key() {
    var text = new StringBuilder(header().toString()).append(wavelengths());
    COLUMNS.forEach(column -> text.append(samples().stream().map(column::of).toList()));
    return DataContent.digest(text.toString());
  }

  @Override
  public void since(DataContent older, Text place, Sink sink) {
    if (!(older instanceof SpectrumContent old)) {
      DataContent.super.since(older, place, sink);
      return;
    }
    Map<ChangeText, Text> before = old.header();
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
      sink.accept(place, ChangeText.OTHER_WAVELENGTHS.of(old.range(), range()));
    }
  }

  private void column(Column column, List<Sample> olds, Text place, Sink sink) {
    int count = 0;
    double most = -1;
    Text largest = Text.EMPTY;
    for (int i = 0; i < olds.size(); i++) {
      Sample now = samples().get(i);
      if (!column.of(olds.get(i)).equals(column.of(now))) {
        count++;
        double from = column.share().applyAsDouble(olds.get(i).shares());
        double to = column.share().applyAsDouble(now.shares());
        if (Math.abs(to - from) > most) {
          most = Math.abs(to - from);
          largest = ChangeText.AT_WAVELENGTH.of(at(now), from, to);
        }
      }
    }
    if (count > 0) {
      sink.accept(
          place,
          count == 1
              ? Text.spaced(column.name(), largest)
              : ChangeText.WAVELENGTHS_DIFFER.of(column.name(), count, olds.size(), largest));
    }
  }

  /** What the file states beside the samples, in words; empty where it is silent. */
  private Map<ChangeText, Text> header() {
    Map<ChangeText, Text> header = new LinkedHashMap<>();
    header.put(ChangeText.THICKNESS, stated(glass.thickness(), MILLIMETRES, "mm"));
    header.put(ChangeText.FRONT_EMISSIVITY, stated(glass.frontEmissivity(), 1, ""));
    header.put(ChangeText.BACK_EMISSIVITY, stated(glass.backEmissivity(), 1, ""));
    header.put(ChangeText.KIND, glass.layered() ? ChangeText.LAYERED.of() : ChangeText.PLAIN.of());
    return header;
  }

  private static Text stated(OptionalDouble value, double factor, String unit) {
    return value.isPresent() ? Text.spaced(value.getAsDouble() * factor, unit) : Text.EMPTY;
  }

  private List<Sample> samples() {
    return glass.spectrum().samples();
  }

  private List<String> wavelengths() {
    return samples().stream().map(sample -> Keys.number(sample.wavelength())).toList();
  }

  private Text range() {
    List<Sample> all = samples();
    return ChangeText.WAVELENGTHS.of(all.size(), at(all.get(0)), at(all.get(all.size() - 1)));
  }

  private static Text at(Sample sample) {
    return Text.spaced(sample.wavelength() * NANOMETRES, "nm");
  }
}
