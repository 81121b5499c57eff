package org.panetherm.climate.weather;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.panetherm.climate.Site;
import org.panetherm.climate.weather.WeatherSources.Named;
import org.panetherm.text.Key;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/** Reads weather files for tests. */
final class Samples {
  private static final Path FOLDER = Path.of("../../../shared/reference/weather");

  private Samples() {}

  static List<String> lines(String name) throws IOException {
    assumeTrue(Files.isDirectory(FOLDER));
    return new ArrayList<>(Files.readAllLines(FOLDER.resolve(name), StandardCharsets.ISO_8859_1));
  }

  static Named read(List<String> lines) {
    WeatherReader reader =
        WeatherReader.builtIn().stream()
            .filter(one -> one.recognises(lines.subList(0, Math.min(100, lines.size()))))
            .findFirst()
            .orElseThrow();
    return new Named("file", reader.name(), reader.read(lines));
  }

  static Weather weather(Site site, Named... files) {
    boolean hasAir = Stream.of(files).anyMatch(file -> file.data().has(Column.TEMPERATURE));
    return new Weather(
        WeatherSources.of(
            List.of(files),
            Optional.ofNullable(site),
            hasAir ? OptionalDouble.empty() : OptionalDouble.of(20)));
  }

  /** The arguments of a message that must be among these, in English. */
  static List<String> said(Key key, List<Text> texts) {
    return said(key, Series.Kind.SPACED.of(texts));
  }

  static List<String> said(Key key, Text text) {
    return Text.english(text.find(key).orElseThrow(() -> new AssertionError(text)).arguments());
  }
}
