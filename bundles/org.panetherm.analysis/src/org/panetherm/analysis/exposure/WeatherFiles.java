package org.panetherm.analysis.exposure;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.panetherm.analysis.glazing.PartReader;
import org.panetherm.analysis.registry.GuardedReader;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.Site;
import org.panetherm.climate.clearsky.RecordedAir;
import org.panetherm.climate.weather.Weather;
import org.panetherm.climate.weather.WeatherReader;
import org.panetherm.climate.weather.WeatherSources;
import org.panetherm.climate.weather.WeatherSources.Named;
import org.panetherm.dsl.DataFile;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Properties;
import org.panetherm.dsl.Words;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.Climate;
import org.panetherm.model.assembly.DataPath;
import org.panetherm.text.ExplainedException;
import org.panetherm.text.Text;

/**
 * Reads the weather of climates. It remembers the latest by their content, because an editor asks
 * again at each keystroke. Safe for several threads.
 */
public final class WeatherFiles {
  private static final int HEAD = 100;
  private static final int MOST_REMEMBERED = 16;

  private final List<WeatherReader> readers;
  private final Map<Key, SoftReference<Weather>> latest = new ConcurrentHashMap<>();

  private final Map<Key, SoftReference<RecordedAir>> extremes = new ConcurrentHashMap<>();

  private record Key(
      List<String> names, List<String> digests, Optional<Site> site, OptionalDouble outdoor) {}

  /** One file cannot be read. */
  static final class Unreadable extends ExplainedException {
    private static final long serialVersionUID = 1L;

    final transient DataPath path;

    Unreadable(DataPath path, Text reason) {
      super(SkyCheckText.UNREADABLE_WEATHER.of(Words.quoted(path.getPath()), reason));
      this.path = path;
    }
  }

  public WeatherFiles(List<WeatherReader> readers) {
    this.readers =
        readers.stream()
            .sorted(Comparator.comparing(reader -> !(reader instanceof GuardedReader)))
            .toList();
  }

  /**
   * For a climate that names files.
   *
   * @throws ClimateException if they and the climate do not make a weather
   */
  public Weather of(Climate climate) {
    List<DataPath> paths = climate.getWeather();
    var key =
        new Key(
            paths.stream().map(DataPath::getPath).toList(),
            paths.stream().map(path -> content(path).digest()).toList(),
            Optional.ofNullable(climate.getSite()).map(ExposureReader::site),
            PartReader.optional(climate.getOutdoor()));
    return remembered(
        latest,
        key,
        () ->
            new Weather(
                WeatherSources.of(paths.stream().map(this::read).toList(), key.site, key.outdoor)));
  }

  /**
   * The extremes of the air in a site's file.
   *
   * @throws ClimateException if it has too few temperatures
   */
  RecordedAir extremes(DataPath path, Site site) {
    var key =
        new Key(
            List.of(path.getPath()),
            List.of(content(path).digest()),
            Optional.of(site),
            OptionalDouble.empty());
    return remembered(
        extremes,
        key,
        () -> {
          Named file = read(path);
          return new RecordedAir(file.name(), file.data(), site);
        });
  }

  private static <T> T remembered(Map<Key, SoftReference<T>> memory, Key key, Supplier<T> reading) {
    T value = Optional.ofNullable(memory.get(key)).map(SoftReference::get).orElse(null);
    if (value == null) {
      value = reading.get();
      if (memory.size() >= MOST_REMEMBERED) {
        memory.clear();
      }
      memory.put(key, new SoftReference<>(value));
    }
    return value;
  }

  public static double albedo(Climate climate) {
    return Properties.value(climate.getAlbedo(), Weather.USUAL_ALBEDO);
  }

  private static DataFile content(DataPath path) {
    try {
      return GlazResource.of(path).sources().data(path);
    } catch (IOException e) {
      throw new Unreadable(path, Text.of(e));
    }
  }

  private Named read(DataPath path) {
    try {
      List<String> lines = WeatherArchive.weatherIn(content(path)).text().lines().toList();
      List<String> head = lines.subList(0, Math.min(HEAD, lines.size()));
      Text reason =
          SkyCheckText.UNKNOWN_FORMAT.of(readers.stream().map(WeatherReader::text).toList());
      for (WeatherReader reader : readers) {
        boolean recognised = false;
        try {
          recognised = reader.recognises(head);
        } catch (CalculationException e) {
          // One plugin's fault must not keep the file from another's reader.
          reason = Text.spaced(reason, e);
        }
        if (recognised) {
          return new Named(
              path.getPath().replaceFirst(".*[/\\\\]", ""), reader.text(), reader.read(lines));
        }
      }
      throw new Unreadable(path, reason);
    } catch (IOException | ClimateException | CalculationException e) {
      throw new Unreadable(path, Text.of(e));
    }
  }
}
