package org.panetherm.analysis.spectra;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panetherm.analysis.plugin.SpectrumReader;
import org.panetherm.glazing.optics.MeasuredGlass;

/** The text files of LBNL's program Optics: a header in braces, then four columns. */
public final class OpticsText implements SpectrumReader {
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
    return new MeasuredGlass(
        reading.rows.spectrum(reading.unit),
        reading.thickness,
        reading.front,
        reading.back,
        reading.layered);
  }

  /** What has been read so far. */
  private static final class Content {
    private final Rows rows = new Rows();
    private OptionalDouble unit = OptionalDouble.empty();
    private OptionalDouble thickness = OptionalDouble.empty();
    private OptionalDouble front = OptionalDouble.empty();
    private OptionalDouble back = OptionalDouble.empty();
    private boolean layered;

    void line(int line, String text) {
      Matcher header = HEADER.matcher(text.toLowerCase(Locale.ROOT));
      if (header.matches()) {
        header(line, header.group(1).strip(), header.group(2).strip());
      } else if (!text.isEmpty()) {
        String[] cells = text.split(" ");
        if (cells.length != 4) {
          throw Rows.mistake(
              line,
              "A row holds four numbers: wavelength, transmittance, front and back reflectance.");
        }
        rows.add(
            line,
            Rows.number(line, cells[0]),
            Rows.number(line, cells[1]),
            Rows.number(line, cells[2]),
            Rows.number(line, cells[3]));
      }
    }

    private void header(int line, String key, String written) {
      String value = written.substring(written.indexOf('=') + 1).strip();
      if (key.startsWith("type:")) {
        layered |= !key.matches("type: ?(monolithic)?");
      } else if (key.startsWith("coated side:")) {
        layered |= key.matches(".*(front|back|both)");
      } else if (value.isEmpty()) {
        return;
      } else if (key.startsWith("units")) {
        if (!value.matches("si (microns?|micromet(er|re)s?|nanomet(er|re)s?)")) {
          throw Rows.mistake(line, "The units must be 'SI Microns' or 'SI Nanometers'.");
        }
        unit = OptionalDouble.of(value.contains("nano") ? Rows.NANOMETRE : Rows.MICROMETRE);
      } else if (key.equals("thickness")) {
        thickness = Rows.thickness(line, Rows.number(line, value));
      } else if (key.equals("ir transmittance")) {
        Rows.requireOpaque(line, Rows.number(line, value));
      } else if (key.startsWith("emissivity")) {
        String[] faces = value.split(" ");
        if (faces.length != 2) {
          throw Rows.mistake(
              line, "Give the front and the back emissivity, as in 'Emis= 0.84 0.84'.");
        }
        front = Rows.emissivity(line, Rows.number(line, faces[0]));
        back = Rows.emissivity(line, Rows.number(line, faces[1]));
      }
    }
  }
}
