package org.panetherm.evidence.validation;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Our values, in the units of {@code check --format csv}. */
record Results(Map<Key, Double> values) {
  private static final String HEADER =
      "subject,method,facing,situation,part,quantity,value,unit,file";

  /** Runs the command line on the .glaz files in a folder, as a user would. */
  static Results ofCheck(Path folder) throws IOException, InterruptedException {
    Process check =
        new ProcessBuilder("./panetherm", "check", "--format", "csv", folder.toString())
            .redirectError(Redirect.INHERIT)
            .start();
    String csv = new String(check.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (check.waitFor() > 1) {
      throw new IOException("The check of " + folder + " ended with status " + check.exitValue());
    }
    return parse(csv.lines().toList());
  }

  static Results parse(List<String> lines) {
    if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
      throw new IllegalArgumentException("The results do not start with " + HEADER);
    }
    return new Results(
        lines.stream()
            .skip(1)
            .map(Csv::cells)
            .collect(Collectors.toMap(Results::key, row -> Double.valueOf(row.get(6)))));
  }

  private static Key key(List<String> row) {
    return new Key(row.get(0), row.get(1), row.get(2), row.get(3), row.get(4), row.get(5));
  }

  /** These, and those of the others that these lack. */
  Results or(Results others) {
    var all = new HashMap<>(others.values);
    all.putAll(values);
    return new Results(all);
  }

  /** For checks of one load case each, which a table can then name without facing and situation. */
  Results byCheck() {
    return new Results(
        values.entrySet().stream()
            .collect(Collectors.toMap(entry -> entry.getKey().withoutCase(), Map.Entry::getValue)));
  }

  /**
   * A value, or a difference of subjects, methods or quantities, written "a - b". A missing one is
   * an error.
   */
  double get(Key key) {
    String[] subjects = key.subject().split(" - ", 2);
    if (subjects.length == 2) {
      return get(key.withSubject(subjects[0])) - get(key.withSubject(subjects[1]));
    }
    String[] methods = key.method().split(" - ", 2);
    if (methods.length == 2) {
      return get(key.withMethod(methods[0])) - get(key.withMethod(methods[1]));
    }
    String[] terms = key.quantity().split(" - ", 2);
    if (terms.length == 2) {
      return get(key.withQuantity(terms[0])) - get(key.withQuantity(terms[1]));
    }
    Double value = values.get(key);
    if (value == null || !Double.isFinite(value)) {
      throw new IllegalArgumentException("No result for " + key);
    }
    return value;
  }
}
