package org.panetherm.analysis.spectra;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panetherm.analysis.plugin.SpectrumReader;
import org.panetherm.dsl.Words;
import org.panetherm.glazing.optics.MeasuredGlass;

/**
 * One product of the International Glazing Database, as JSON: wavelengths in µm, thickness in mm.
 */
public final class IgdbJson implements SpectrumReader {
  private static final Pattern START = Pattern.compile("\\s*(\\{\\s*[\"}]|\\[\\s*\\{)");
  private static final Pattern LINE = Pattern.compile("at line (\\d+)");
  private static final List<String> COLUMNS = List.of("wavelength", "T", "Rf", "Rb");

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
      throw Rows.mistake(
          content.line(),
          "This is not the JSON of one IGDB product, at "
              + json.getPath()
              + ". Download it again.");
    }
    return new MeasuredGlass(
        content.rows.spectrum(OptionalDouble.of(Rows.MICROMETRE)),
        content.thickness,
        content.front,
        content.back,
        content.layered);
  }

  /** Reads or skips the value of a key. */
  private interface Member {
    void read(String key) throws IOException;
  }

  /** What has been read so far. It streams, because a tree would lose the lines. */
  private static final class Content {
    private final JsonReader json;
    private final Rows rows = new Rows();
    private OptionalDouble thickness = OptionalDouble.empty();
    private OptionalDouble front = OptionalDouble.empty();
    private OptionalDouble back = OptionalDouble.empty();
    private boolean layered;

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
          throw Rows.mistake(line(), Words.quoted(key) + " is given twice. Keep one.");
        }
        if (json.peek() == JsonToken.NULL) {
          json.skipValue();
        } else {
          member.read(key);
        }
      }
      json.endObject();
    }

    void product(String key) throws IOException {
      switch (key) {
        case "subtype" -> layered |= !json.nextString().equalsIgnoreCase("monolithic");
        case "coated_side" -> layered |= json.nextString().matches("(?i)front|back|both");
        case "measured_data" -> object(this::measured);
        case "spectral_data" -> object(this::spectral);
        default -> json.skipValue();
      }
    }

    private void measured(String key) throws IOException {
      switch (key) {
        case "thickness" -> thickness = Rows.thickness(line(), json.nextDouble());
        case "emissivity_front" -> front = Rows.emissivity(line(), json.nextDouble());
        case "emissivity_back" -> back = Rows.emissivity(line(), json.nextDouble());
        case "tir_front", "tir_back" -> Rows.requireOpaque(line(), json.nextDouble());
        default -> json.skipValue();
      }
    }

    private void spectral(String key) throws IOException {
      if (!key.equals("spectral_data")) {
        json.skipValue();
        return;
      }
      json.beginArray();
      while (json.hasNext()) {
        row();
      }
      json.endArray();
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
        throw Rows.mistake(
            line, json.getPreviousPath() + " needs 'wavelength', 'T', 'Rf' and 'Rb'.");
      }
      rows.add(line, values[0], values[1], values[2], values[3]);
    }
  }
}
