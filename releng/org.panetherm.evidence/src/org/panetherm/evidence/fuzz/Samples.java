package org.panetherm.evidence.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small files of our own in every format, from the project's folder. */
record Samples(Path project) {
  static final List<String> WEATHER =
      List.of(
          "weather.epw",
          "weather-tmy3.csv",
          "weather-try.dat",
          "weather-dwd.txt",
          "weather-pvgis.csv",
          "weather-pvgis.json",
          "weather-nsrdb.csv",
          "weather-swiss.csv",
          "weather-plain.csv");

  /** It needs a second file or a constant for the air. */
  static final String SUN_ALONE = "weather-dwd-hourly.txt";

  static final List<String> SPECTRA =
      List.of("spectrum.csv", "spectrum-optics.dat", "spectrum-igdb.json");

  byte[] named(String name) {
    return read(folder().resolve(name));
  }

  List<byte[]> named(List<String> names) {
    return names.stream().map(this::named).toList();
  }

  String text(String name) {
    return new String(named(name), UTF_8);
  }

  /** The .glaz files among the examples. */
  List<byte[]> examples() {
    return beneath(project.resolve("examples")).stream()
        .filter(file -> file.toString().endsWith(".glaz"))
        .map(Samples::read)
        .toList();
  }

  /** The parts of an xlsx schedule, by their names in the archive. */
  Map<String, byte[]> workbook() {
    Path parts = folder().resolve("workbook");
    Map<String, byte[]> named = new TreeMap<>();
    beneath(parts)
        .forEach(
            file -> named.put(parts.relativize(file).toString().replace('\\', '/'), read(file)));
    return named;
  }

  static byte[] zip(Map<String, byte[]> files) {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (var file : files.entrySet()) {
        var entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private Path folder() {
    return project.resolve("releng/org.panetherm.evidence/samples");
  }

  private static List<Path> beneath(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
