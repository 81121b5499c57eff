package org.panetherm.evidence.validation;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.panetherm.analysis.plugin.Extension;
import org.panetherm.analysis.plugin.Extensions;
import org.panetherm.analysis.plugin.Points;
import org.panetherm.analysis.plugin.SpectrumReader;
import org.panetherm.dsl.TextReader;
import org.panetherm.glazing.optics.OpticalLayer;
import org.panetherm.glazing.optics.OpticalStack;
import org.panetherm.glazing.optics.Spectrum;
import org.panetherm.glazing.optics.Split;
import org.panetherm.glazing.optics.Weighting;

/** The optical cases of WinCalc. No check can calculate them, as they have a sun of their own. */
final class WinCalcOptics {
  private record Case(String id, String spectrum, List<Layer> layers) {}

  private record Layer(String file, boolean flipped) {}

  private final Path folder;
  private final List<Extension<SpectrumReader>> readers =
      Extensions.load(Extensions.class.getClassLoader(), List.of()).of(Points.SPECTRUM_READERS);
  private final Map<Key, Double> values = new HashMap<>();

  private WinCalcOptics(Path folder) {
    this.folder = folder;
  }

  static Results results(Path folder) throws IOException {
    var optics = new WinCalcOptics(folder);
    for (Case one :
        new Gson().fromJson(Files.readString(folder.resolve("cases.json")), Case[].class)) {
      if (one.layers != null) {
        optics.solve(one);
      }
    }
    return new Results(optics.values);
  }

  private void solve(Case one) throws IOException {
    List<OpticalLayer> layers = new ArrayList<>();
    for (Layer layer : one.layers) {
      layers.add(spectrum(layer));
    }
    Weighting sun = one.id.startsWith("en410") ? Weighting.SOLAR : irradiance(one.spectrum);
    var stack = new OpticalStack(layers);
    Split outside = stack.solve(sun);
    Split inside = stack.reversed().solve(sun);
    var key = new Key(one.id, "", "", "", "", "");
    values.put(key.withQuantity("transmittance"), outside.transmittance());
    values.put(key.withQuantity("reflectance"), outside.reflectance());
    values.put(key.withQuantity("reflectance inside"), inside.reflectance());
    for (int pane = 1; pane <= layers.size(); pane++) {
      values.put(key.withQuantity("absorptance " + pane), outside.absorptances().get(pane - 1));
      values.put(
          key.withQuantity("absorptance " + pane + " from inside"),
          inside.absorptances().get(pane - 1));
    }
  }

  private Spectrum spectrum(Layer layer) throws IOException {
    String text = TextReader.DISK.read(folder.resolve(layer.file));
    Spectrum spectrum =
        readers.stream()
            .map(Extension::value)
            .filter(reader -> reader.accepts(layer.file, text))
            .findFirst()
            .orElseThrow()
            .read(text)
            .spectrum();
    return layer.flipped ? spectrum.flipped() : spectrum;
  }

  private Weighting irradiance(String file) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(folder.resolve(file)).stream().skip(1).map(Csv::cells).toList();
    return Weighting.ofIrradiance(
        rows.stream().mapToDouble(row -> Double.parseDouble(row.get(0)) / 1e9).toArray(),
        rows.stream().mapToDouble(row -> Double.parseDouble(row.get(1))).toArray());
  }
}
