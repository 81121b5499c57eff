package org.panetherm.analysis.registry;

import org.panetherm.analysis.plugin.Extension;
import org.panetherm.analysis.plugin.SpectrumReader;
import org.panetherm.glazing.optics.MeasuredGlass;
import org.panetherm.text.Text;

/**
 * A plugin's spectrum reader, whose failures become a message that names the plugin. The records
 * that it returns refuse nonsense themselves.
 */
public record GuardedSpectrumReader(Extension<SpectrumReader> extension) implements SpectrumReader {

  @Override
  public String name() {
    return text().english();
  }

  @Override
  public Text text() {
    return PluginText.SPECTRUM_FORMAT.of(
        extension.call(SpectrumReader::text),
        extension.origin().plugin(),
        extension.origin().version());
  }

  @Override
  public boolean accepts(String fileName, String text) {
    return extension.call(reader -> reader.accepts(fileName, text));
  }

  @Override
  public MeasuredGlass read(String text) {
    return extension.call(reader -> reader.read(text));
  }
}
