package org.panetherm.evidence.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.StoredResults;
import org.panetherm.analysis.exposure.WeatherArchive;
import org.panetherm.analysis.plugin.SpectrumReader;
import org.panetherm.analysis.spectra.IgdbJson;
import org.panetherm.analysis.spectra.OpticsFileReader;
import org.panetherm.analysis.spectra.SpectrumCsv;
import org.panetherm.climate.Site;
import org.panetherm.climate.weather.Column;
import org.panetherm.climate.weather.Weather;
import org.panetherm.climate.weather.WeatherReader;
import org.panetherm.climate.weather.WeatherSources;
import org.panetherm.dsl.DataFile;
import org.panetherm.stress.Progress;

/** The grammar and every reader of our own. */
final class Targets {
  private static final Site SITE = new Site(50, 9);
  private static final List<SpectrumReader> SPECTRA =
      List.of(new OpticsFileReader(), new IgdbJson(), new SpectrumCsv());

  private Targets() {}

  static List<Target> all(Samples samples) {
    Analysis analysis = Analysis.create();
    var language = new Language(analysis);
    var examples = texts(samples.examples());
    var weather =
        samples.named(
            Stream.concat(Samples.WEATHER.stream(), Stream.of(Samples.SUN_ALONE)).toList());
    byte[] spectrum = samples.named("spectrum.csv");
    String check = samples.text("schedule.glaz");
    Target.Reader schedule = input -> language.validate(check, input);
    return List.of(
        new Target("Grammar and format", 25, examples, input -> Language.format(text(input))),
        new Target(
            "Model and validation", 8, examples, input -> language.validate(text(input), spectrum)),
        new Target(
            "Spectra", 250, texts(samples.named(Samples.SPECTRA)), input -> spectrum(text(input))),
        new Target("Weather, a day", 60, texts(weather), Targets::weather),
        new Target(
            "Weather, first rows",
            600,
            texts(weather.stream().map(Targets::firstRows).toList()),
            Targets::weather),
        new Target(
            "Weather, zipped",
            40,
            zipped(
                new TreeMap<>(
                    Map.of(
                        "weather.epw",
                        samples.named("weather.epw"),
                        "weather.stat",
                        samples.named("weather.glaz")))),
            Targets::weather),
        new Target("Schedules, CSV", 7, texts(List.of(samples.named("schedule.csv"))), schedule),
        new Target("Schedules, xlsx", 5, zipped(samples.workbook()), schedule),
        new Target(
            "Stored results", 5, stored(analysis, samples.text("check.glaz")), Targets::stored));
  }

  /** They pass through a reader, and are then refused as less than a day. */
  private static byte[] firstRows(byte[] sample) {
    return String.join("\n", new String(sample, UTF_8).lines().limit(7).toList()).getBytes(UTF_8);
  }

  private static String text(byte[] input) throws IOException {
    return new DataFile(input).text();
  }

  private static Function<Mutations, byte[]> texts(List<byte[]> samples) {
    return mutations -> {
      byte[] sample = mutations.oneOf(samples);
      byte[] saved =
          mutations.onceIn(50)
              ? new String(sample, UTF_8).getBytes(mutations.oneOf(List.of(UTF_16, UTF_16LE)))
              : sample;
      return mutations.of(saved, mutations.onceIn(2) ? sample : mutations.oneOf(samples));
    };
  }

  /** Damages the archive, or one file in a sound archive. */
  private static Function<Mutations, byte[]> zipped(Map<String, byte[]> files) {
    byte[] sound = Samples.zip(files);
    List<String> names = List.copyOf(files.keySet());
    return mutations -> {
      if (mutations.onceIn(2)) {
        return mutations.of(sound, sound);
      }
      Map<String, byte[]> changed = new TreeMap<>(files);
      changed.compute(mutations.oneOf(names), (name, content) -> mutations.of(content, content));
      return Samples.zip(changed);
    };
  }

  private static boolean spectrum(String text) {
    for (SpectrumReader reader : SPECTRA) {
      if (reader.accepts("spectrum.csv", text)) {
        reader.read(text);
        return true;
      }
    }
    return false;
  }

  private static boolean weather(byte[] input) throws IOException {
    List<String> lines = WeatherArchive.weatherIn(new DataFile(input)).text().lines().toList();
    for (WeatherReader reader : WeatherReader.builtIn()) {
      if (reader.recognises(lines)) {
        var file = new WeatherSources.Named("weather", reader.name(), reader.read(lines));
        new Weather(
                WeatherSources.of(
                    List.of(file),
                    Optional.of(file.data().site().orElse(SITE)),
                    file.data().has(Column.TEMPERATURE)
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(20)))
            .warnings();
        return true;
      }
    }
    return false;
  }

  /** The checksum would stop every input, so most get a new one and reach the XML reader. */
  private static Function<Mutations, byte[]> stored(Analysis analysis, String check) {
    byte[] sound =
        StoredResults.of(analysis.check(Path.of("a.glaz"), file -> check, Progress.NONE)).toXmi();
    String whole = new String(sound, UTF_8);
    byte[] body = whole.substring(0, whole.lastIndexOf("<!--")).getBytes(UTF_8);
    return mutations -> {
      if (mutations.onceIn(10)) {
        return mutations.of(sound, sound);
      }
      String xmi = new String(mutations.of(body, body), UTF_8);
      String digest = new DataFile(xmi.getBytes(UTF_8)).digest();
      return (xmi + "<!-- SHA-256 of all above: " + digest + " -->\n").getBytes(UTF_8);
    };
  }

  private static boolean stored(byte[] input) {
    return StoredResults.fromXmi(input).map(StoredResults::toXmi).isPresent();
  }
}
