package org.panetherm.analysis.registry;

import java.util.List;
import org.panetherm.analysis.plugin.Extension;
import org.panetherm.climate.weather.WeatherData;
import org.panetherm.climate.weather.WeatherReader;
import org.panetherm.text.Text;

/**
 * A plugin's weather reader, whose failures become a message that names the plugin. Nonsense is
 * refused as it builds its data.
 */
public record GuardedReader(Extension<WeatherReader> extension) implements WeatherReader {

  @Override
  public String name() {
    return text().english();
  }

  @Override
  public Text text() {
    return PluginText.WEATHER_FORMAT.of(
        extension.call(WeatherReader::text),
        extension.origin().plugin(),
        extension.origin().version());
  }

  @Override
  public boolean recognises(List<String> head) {
    return extension.call(reader -> reader.recognises(head));
  }

  @Override
  public WeatherData read(List<String> lines) {
    return extension.call(reader -> reader.read(lines));
  }
}
