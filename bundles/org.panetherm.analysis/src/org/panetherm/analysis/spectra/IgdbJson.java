package org.panetherm.analysis.spectra;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panetherm.analysis.plugin.SpectrumReader;
import org.panetherm.dsl.Words;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.optics.MeasuredGlass;

/**
 * One product of the International Glazing Database, as JSON of the IGSDB's first or second
 * version: wavelengths in µm, thickness in mm.
 */
public final class IgdbJson implements SpectrumReader {
  private static final Pattern START = Pattern.compile("\\s*(\\{\\s*[\"}]|\\[\\s*\\{)");
  private static final Pattern LINE = Pattern.compile("at line (\\d+)");
  private static final List<String> COLUMNS = List.of("wavelength", "T", "Rf", "Rb");
  private static final List<String> PARTS = List.of("tf", "tb", "rf", "rb");

  @Override
  public String name() {
    return "IGDB JSON";
  }

  @Override
  public boolean accepts(String fileName, String text) {
    return START.matcher(text).lookingAt() || fileName.toLowerCase(Locale.ROOT).endsWith(".json");
  }

  @Override
  public MeasuredGlass read(String text) {
    try (var json = new JsonReader(new StringReader(text))) {
      json.setStrictness(Strictness.STRICT);
      return read(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static MeasuredGlass read(JsonReader json) {
    var content = new Content(json);
    try {
      content.object(content::product);
      json.peek(); // refuses whatever follows the product
    } catch (IOException | IllegalStateException | NumberFormatException e) {
      throw Rows.mistake(content.line(), SpectrumFileText.NOT_IGDB_JSON.of(json.getPath()));
    }
    if (content.otherAngles && content.normalBlocks == 0) {
      throw new CalculationException(SpectrumFileText.NO_NORMAL_INCIDENCE.of());
    }
    // The second version may be in nm too.
    return content.stated.glass(
        content.rows,
        content.normalBlocks > 0 ? OptionalDouble.empty() : OptionalDouble.of(Rows.MICROMETRE));
  }

  /** Reads or skips the value of a key. */
  private interface Member {
    void read(String key) throws IOException;
  }

  /** Reads one element of an array. */
  private interface Element {
    void read() throws IOException;
  }

  /** What has been read so far. It streams, because a tree would lose the lines. */
  private static final class Content {
    private final JsonReader json;
    private final Rows rows = new Rows();
    private final GlassHeader stated = new GlassHeader();
    private int normalBlocks;
    private boolean otherAngles;

    Content(JsonReader json) {
      this.json = json;
    }

    /** Gson tells its place only in words. */
    int line() {
      Matcher line = LINE.matcher(json.toString());
      return line.find() ? Integer.parseInt(line.group(1)) : 1;
    }

    void object(Member member) throws IOException {
      Set<String> seen = new HashSet<>();
      json.beginObject();
      while (json.hasNext()) {
        String key = json.nextName();
        if (!seen.add(key)) {
          throw Rows.mistake(line(), SpectrumFileText.KEY_GIVEN_TWICE.of(Words.quoted(key)));
        }
        if (json.peek() == JsonToken.NULL) {
          json.skipValue();
        } else {
          member.read(key);
        }
      }
      json.endObject();
    }

    private void array(Element element) throws IOException {
      json.beginArray();
      while (json.hasNext()) {
        element.read();
      }
      json.endArray();
    }

    /** Reads one key of an object, and skips the others. */
    private void only(String wanted, Element element) throws IOException {
      object(
          key -> {
            if (key.equals(wanted)) {
              element.read();
            } else {
              json.skipValue();
            }
          });
    }

    /** The second version writes numbers as strings, and an empty one for none. */
    private void number(DoubleConsumer use) throws IOException {
      String written = json.nextString().strip();
      if (!written.isEmpty()) {
        use.accept(Rows.number(line(), written));
      }
    }

    void product(String key) throws IOException {
      switch (key) {
        case "subtype" -> stated.type(json.nextString());
        case "coated_side" -> stated.coatedSide(line(), json.nextString());
        case "coating_properties" -> only("coated_side", () -> product("coated_side"));
        case "measured_data", "physical_properties" -> object(this::measured);
        case "spectral_data" -> only("spectral_data", () -> array(this::row));
        default -> json.skipValue();
      }
    }

    private void measured(String key) throws IOException {
      switch (key.replaceFirst("^predefined_", "")) {
        case "thickness" -> number(value -> stated.thickness(line(), value));
        case "emissivity_front" -> number(value -> stated.frontEmissivity(line(), value));
        case "emissivity_back" -> number(value -> stated.backEmissivity(line(), value));
        case "tir_front", "tir_back" -> number(value -> Rows.requireOpaque(line(), value));
        case "optical_properties" ->
            only("optical_data", () -> only("angle_blocks", () -> array(this::angleBlock)));
        default -> json.skipValue();
      }
    }

    /** The angle may follow the rows, so these wait until it is known. */
    private void angleBlock() throws IOException {
      double[] angle = {0};
      List<Runnable> waiting = new ArrayList<>();
      object(
          key -> {
            switch (key) {
              case "incidence_angle" -> number(value -> angle[0] = value);
              case "wavelength_data" -> array(() -> waiting.add(rowOfParts()));
              default -> json.skipValue();
            }
          });
      if (angle[0] == 0) {
        normalBlocks++;
        waiting.forEach(Runnable::run);
      } else {
        otherAngles = true;
      }
    }

    private Runnable rowOfParts() throws IOException {
      json.peek();
      int line = line();
      double[] wavelength = {Double.NaN};
      double[] sums = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
      object(
          key -> {
            switch (key) {
              case "w" -> number(value -> wavelength[0] = value);
              case "specular", "diffuse" -> addParts(line, sums);
              default -> json.skipValue();
            }
          });
      String path = json.getPreviousPath();
      return () -> {
        if (Double.isNaN(wavelength[0] + sums[0] + sums[2] + sums[3])) {
          throw Rows.mistake(line, SpectrumFileText.PARTS_MISSING.of(path));
        }
        rows.add(line, wavelength[0], sums[0], sums[1], sums[2], sums[3]);
      };
    }

    /** Adds the direct or the diffuse shares. Without a back transmittance, the front's holds. */
    private void addParts(int line, double[] sums) throws IOException {
      Map<String, Double> parts = new HashMap<>();
      object(
          key -> {
            if (PARTS.contains(key)) {
              number(value -> parts.put(key, value));
            } else {
              json.skipValue();
            }
          });
      parts.putIfAbsent("tb", parts.get("tf"));
      for (int i = 0; i < sums.length; i++) {
        Double part = parts.get(PARTS.get(i));
        if (part != null) {
          sums[i] = Rows.total(line, Double.isNaN(sums[i]) ? 0 : sums[i], part);
        }
      }
    }

    private void row() throws IOException {
      json.peek();
      int line = line();
      double[] values = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
      object(
          key -> {
            if (COLUMNS.contains(key)) {
              values[COLUMNS.indexOf(key)] = json.nextDouble();
            } else {
              json.skipValue();
            }
          });
      if (Arrays.stream(values).anyMatch(Double::isNaN)) {
        throw Rows.mistake(line, SpectrumFileText.KEYS_MISSING.of(json.getPreviousPath()));
      }
      rows.add(line, values[0], values[1], values[2], values[3]);
    }
  }
}
