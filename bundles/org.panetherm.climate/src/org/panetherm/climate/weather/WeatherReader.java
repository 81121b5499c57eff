package org.panetherm.climate.weather;

import java.util.List;
import org.panetherm.text.Text;

/**
 * Reads one format of weather files. Plugins add one at the extension point {@code
 * org.panetherm.analysis.weatherReaders}. It is called from several threads and holds no state. It
 * gets a file's lines decoded, and unpacked if it is a zip archive.
 */
public interface WeatherReader {
  /** The formats that ship with the product. */
  static List<WeatherReader> builtIn() {
    return List.of(
        new EpwReader(),
        new Tmy3Reader(),
        new TryReader(),
        new DwdReader(),
        new DwdHourlyReader(),
        new MeteoSwissReader(),
        new NsrdbReader(),
        new PvgisReader(),
        new PvgisJsonReader(),
        new CsvReader());
  }

  /** The format's name, as reports show it. */
  String name();

  /** The name for a reader of any language. */
  default Text text() {
    return Text.of(name());
  }

  /**
   * Whether a file that starts with these lines, at most 100, has this format. The first reader
   * that says so gets the file; plugins are asked before the built-in ones.
   */
  boolean recognises(List<String> head);

  /**
   * Reads all lines of a file that it has recognised.
   *
   * @throws ClimateException with a sentence for the user, which names the line
   */
  WeatherData read(List<String> lines);
}
