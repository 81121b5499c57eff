package org.panetherm.analysis.plugin;

import org.panetherm.glazing.optics.MeasuredGlass;
import org.panetherm.text.Text;

/**
 * Reads one file format for {@code spectrum "FILE"}, at the extension point {@code
 * org.panetherm.analysis.spectrumReaders}. Plugins' readers are asked before the built-in ones, and
 * the first that accepts a file reads it. It is called from several threads, also while a user
 * types, so it must be quick and hold no state.
 */
public interface SpectrumReader {
  /** The format's name, unique among readers. Results and messages show it. */
  String name();

  /** The name for a reader of any language. */
  default Text text() {
    return Text.of(name());
  }

  /** Tells whether a file is in this format, by its name without folders or by its text. */
  boolean accepts(String fileName, String text);

  /**
   * Reads the glass, in SI units. Its result must depend on nothing but the text.
   *
   * @throws org.panetherm.glazing.CalculationException for a mistake in the file, with a sentence
   *     that begins as in "Line 12: "
   */
  MeasuredGlass read(String text);
}
