package org.panetherm.analysis.spectra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.analysis.plugin.SpectrumReader;
import org.panetherm.dsl.TextReader;
import org.panetherm.glazing.optics.Broadband;
import org.panetherm.glazing.optics.MeasuredGlass;
import org.panetherm.glazing.optics.OpticalLayer;
import org.panetherm.glazing.optics.OpticalStack;
import org.panetherm.glazing.optics.Shares;
import org.panetherm.glazing.optics.Spectrum;
import org.panetherm.glazing.optics.Split;
import org.panetherm.glazing.optics.Weighting;

/** Against LBNL's WinCalc, with spectra of the International Glazing Database. */
class OpticsReferenceTest {
  private static final Path DATA = Path.of("../../../shared/reference/optics");

  /** A fiftieth of the 0.0005 that a data sheet's rounding hides. */
  private static final double TOLERANCE = 1e-5;

  @BeforeEach
  void needsTheData() {
    assumeTrue(Files.isDirectory(DATA));
  }

  private static MeasuredGlass read(String file) throws IOException {
    String text = TextReader.DISK.read(DATA.resolve(file));
    List<SpectrumReader> readers =
        Stream.of(new OpticsFileReader(), new IgdbJson(), new SpectrumCsv())
            .filter(reader -> reader.accepts(file, text))
            .toList();
    assertEquals(1, readers.size(), file);
    return readers.get(0).read(text);
  }

  private static Spectrum csv(String name) throws IOException {
    return read("glass_csv/" + name + ".csv").spectrum();
  }

  private static JsonArray cases() throws IOException {
    return JsonParser.parseString(Files.readString(DATA.resolve("cases.json"))).getAsJsonArray();
  }

  private static void compare(JsonObject given, JsonObject expected, Weighting weighting)
      throws IOException {
    List<OpticalLayer> layers = new ArrayList<>();
    for (JsonElement layer : given.getAsJsonArray("layers")) {
      Spectrum spectrum = read(layer.getAsJsonObject().get("file").getAsString()).spectrum();
      layers.add(
          layer.getAsJsonObject().get("flipped").getAsBoolean() ? spectrum.flipped() : spectrum);
    }
    Split split = new OpticalStack(layers).solve(weighting);
    String id = given.get("id").getAsString();
    assertEquals(expected.get("T").getAsDouble(), split.transmittance(), TOLERANCE, id);
    assertEquals(expected.get("R_front").getAsDouble(), split.reflectance(), TOLERANCE, id);
    for (int i = 0; i < layers.size(); i++) {
      assertEquals(
          expected.getAsJsonArray("absorptance").get(i).getAsDouble(),
          split.absorptances().get(i),
          TOLERANCE,
          id);
    }
  }

  @Test
  void meetsTheWeightedSumOfEn410() throws IOException {
    JsonObject given = cases().get(0).getAsJsonObject();
    compare(
        given, given.getAsJsonObject("weighted_sum_computed_for_this_collection"), Weighting.SOLAR);
  }

  @Test
  void meetsWinCalcUnderTheSunOfAstmE891() throws IOException {
    String file = "spectra/astm_e891_direct_am15.csv";
    List<String[]> rows =
        Files.readAllLines(DATA.resolve(file)).stream()
            .skip(1)
            .map(line -> line.split(","))
            .toList();
    Weighting sun =
        Weighting.ofIrradiance(
            rows.stream().mapToDouble(row -> Double.parseDouble(row[0]) / 1e9).toArray(),
            rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray());
    int compared = 0;
    for (JsonElement element : cases()) {
      JsonObject given = element.getAsJsonObject();
      if (given.has("spectrum") && given.get("spectrum").getAsString().equals(file)) {
        compare(given, given.getAsJsonArray("results").get(0).getAsJsonObject(), sun);
        compared++;
      }
    }
    assertEquals(8, compared);
  }

  @ParameterizedTest
  @CsvSource({"CLEAR_3, nfrc_102", "igsdb_5406, planibel_clear_6", "nfrc_2191, nfrc_2191"})
  void jsonEqualsItsCsv(String json, String csv) throws IOException {
    List<Spectrum.Sample> expected = csv(csv).samples();
    List<Spectrum.Sample> actual = read("glass_json/" + json + ".json").spectrum().samples();
    assertEquals(expected.size(), actual.size());
    for (int i = 0; i < expected.size(); i++) {
      assertEquals(expected.get(i).wavelength(), actual.get(i).wavelength(), 1e-12);
      assertArrayEquals(
          values(expected.get(i).shares()),
          values(actual.get(i).shares()),
          1e-7); // single precision
    }
  }

  private static double[] values(Shares shares) {
    return new double[] {
      shares.transmittance(), shares.frontReflectance(), shares.backReflectance()
    };
  }

  /** The two were measured apart, to three decimals; unscaled they differ by 0.06. */
  @Test
  void thinClearGlassRescalesToTheMeasuredThickOne() throws IOException {
    assertEquals(
        alone(csv("nfrc_103")).solar().transmittance(),
        alone(csv("nfrc_102").rescaled(5.715 / 3.048)).solar().transmittance(),
        0.005);
  }

  private static Broadband alone(Spectrum spectrum) {
    var stack = new OpticalStack(List.of(spectrum));
    Split split = stack.solve(Weighting.SOLAR);
    return new Broadband(
        new Shares(
            split.transmittance(),
            split.reflectance(),
            stack.reversed().solve(Weighting.SOLAR).reflectance()),
        Optional.empty());
  }

  /** Keeps the manual's table true. It is no independent reference. */
  @ParameterizedTest
  @CsvSource({
    "clear, 103, clear, 103",
    "clear, 103, low-e, 11561",
    "tinted, 913, low-e, 11561",
    "solar control, 6046, clear, 103"
  })
  void theManualTellsTheErrorOfBroadbandValues(
      String outerKind, int outer, String innerKind, int inner) throws IOException {
    Spectrum first = csv("nfrc_" + outer);
    Spectrum second = csv("nfrc_" + inner);
    String row =
        "| %s (%s), %s (%s) | %s | %s |"
            .formatted(
                outerKind,
                outer,
                innerKind,
                inner,
                absorbed(first, second),
                absorbed(alone(first), alone(second)));
    assertTrue(Files.readString(Path.of("../../docs/methods/optics.md")).contains(row), row);
  }

  private static String absorbed(OpticalLayer... layers) {
    return new OpticalStack(List.of(layers))
        .solve(Weighting.SOLAR).absorptances().stream()
            .map(share -> String.format(Locale.ROOT, "%.1f %%", 100 * share))
            .collect(Collectors.joining(", "));
  }
}
