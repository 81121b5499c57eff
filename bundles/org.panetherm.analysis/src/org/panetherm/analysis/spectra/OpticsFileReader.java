package org.panetherm.analysis.spectra;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panetherm.analysis.plugin.SpectrumReader;
import org.panetherm.glazing.optics.MeasuredGlass;

/**
 * The text files of LBNL's program Optics: a header in braces, then four columns. Glass that
 * scatters has nine: the wavelength, and a direct and a diffuse part each of the front and back
 * transmittance and the front and back reflectance.
 */
public final class OpticsFileReader implements SpectrumReader {
  private static final Pattern START = Pattern.compile("(?im)^\\h*\\{\\h*(Units|Thickness)\\b");
  private static final Pattern HEADER = Pattern.compile("\\{([^}]*)}(.*)");

  @Override
  public String name() {
    return "Optics text";
  }

  @Override
  public boolean accepts(String fileName, String text) {
    return START.matcher(text).find();
  }

  @Override
  public MeasuredGlass read(String text) {
    var reading = new Content();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      reading.line(i + 1, lines.get(i).replaceAll("\\h+", " ").strip());
    }
    return reading.stated.glass(reading.rows, reading.unit);
  }

  /** What has been read so far. */
  private static final class Content {
    private final Rows rows = new Rows();
    private OptionalDouble unit = OptionalDouble.empty();
    private final GlassHeader stated = new GlassHeader();
    private int columns;

    void line(int line, String text) {
      Matcher header = HEADER.matcher(text.toLowerCase(Locale.ROOT));
      if (header.matches()) {
        header(line, header.group(1).strip(), header.group(2).strip());
      } else if (!text.isEmpty()) {
        row(line, text.split(" "));
      }
    }

    private void row(int line, String[] cells) {
      if (cells.length != 4 && cells.length != 9) {
        throw Rows.mistake(line, SpectrumFileText.NOT_FOUR_NUMBERS.of());
      }
      if (columns != 0 && columns != cells.length) {
        throw Rows.mistake(line, SpectrumFileText.ROWS_DIFFER.of(cells.length, columns));
      }
      columns = cells.length;
      double[] values = Stream.of(cells).mapToDouble(cell -> Rows.number(line, cell)).toArray();
      if (columns == 4) {
        rows.add(line, values[0], values[1], values[2], values[3]);
      } else {
        rows.add(
            line,
            values[0],
            Rows.total(line, values[1], values[2]),
            Rows.total(line, values[3], values[4]),
            Rows.total(line, values[5], values[6]),
            Rows.total(line, values[7], values[8]));
      }
    }

    private void header(int line, String key, String written) {
      String value = written.substring(written.indexOf('=') + 1).strip();
      String word = key.contains(":") ? key.substring(key.indexOf(':') + 1) + written : written;
      if (key.matches("type ?(:.*)?")) {
        stated.type(word);
      } else if (key.matches("coated side ?(:.*)?")) {
        stated.coatedSide(line, word);
      } else if (value.isEmpty()) {
        return;
      } else if (key.startsWith("units")) {
        if (!value.matches("si (microns?|micromet(er|re)s?|nanomet(er|re)s?)")) {
          throw Rows.mistake(line, SpectrumFileText.UNKNOWN_UNITS.of());
        }
        unit = OptionalDouble.of(value.contains("nano") ? Rows.NANOMETRE : Rows.MICROMETRE);
      } else if (key.equals("thickness")) {
        stated.thickness(line, Rows.number(line, value));
      } else if (key.equals("ir transmittance")) {
        Rows.requireOpaque(line, Rows.number(line, value));
      } else if (key.startsWith("emissivity")) {
        String[] faces = value.split(" ");
        if (faces.length != 2) {
          throw Rows.mistake(line, SpectrumFileText.NOT_TWO_EMISSIVITIES.of());
        }
        int front = key.matches(".*back.*front.*") ? 1 : 0;
        stated.frontEmissivity(line, Rows.number(line, faces[front]));
        stated.backEmissivity(line, Rows.number(line, faces[1 - front]));
      }
    }
  }
}
