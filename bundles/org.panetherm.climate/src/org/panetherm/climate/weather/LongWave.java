package org.panetherm.climate.weather;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.climate.surroundings.OpenAir;
import org.panetherm.climate.weather.WeatherSources.Named;

/** The long-wave radiation of the sky and the ground at each step of a weather. Immutable. */
public final class LongWave {
  private final double[] sky;
  private final double[] ground;

  /** For steps at these times, in seconds since 1970. */
  LongWave(WeatherSources sources, double[] times) {
    sky = at(times, sources, Column.SKY_LONG_WAVE);
    ground = at(times, sources, Column.GROUND_LONG_WAVE);
  }

  private static double[] at(double[] times, WeatherSources sources, Column column) {
    WeatherData data =
        Stream.concat(Stream.of(sources.sun()), sources.air().stream())
            .map(Named::data)
            .filter(file -> file.has(column))
            .findFirst()
            .orElse(sources.sun().data());
    double[] rows =
        IntStream.range(0, data.size()).mapToDouble(i -> data.value(column, i)).toArray();
    Gaps.bridge(rows, data.step);
    double first = data.firstAirTime();
    return IntStream.range(0, times.length)
        .mapToDouble(i -> Gaps.at(rows, (times[i] - first) / data.step))
        .toArray();
  }

  /** Where the files give none, the sky is cloudless and the ground as warm as the air. */
  public OpenAir at(int step, double air) {
    return OpenAir.measured(air, known(sky[step]), known(ground[step]));
  }

  /** The share of the steps for which the files give the sky's radiation. */
  public double skyShare() {
    return share(sky);
  }

  /** Likewise for the ground. */
  public double groundShare() {
    return share(ground);
  }

  private static double share(double[] values) {
    return (double) IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i])).count()
        / values.length;
  }

  private static OptionalDouble known(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
