package org.panetherm.report.german;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The text files beside this class. A line is "English => German"; see {@link Template} for slots.
 *
 * @param fixed the entries without slots
 * @param templates the others, with the most specific first
 */
record Catalogue(Map<String, String> fixed, List<Template> templates) {
  private static final List<String> FILES =
      List.of(
          "words",
          "methods",
          "climate",
          "modules",
          "drawings",
          "schedules",
          "declaration",
          "reservations");

  static Catalogue builtIn() {
    Map<String, String> fixed = new HashMap<>();
    List<Template> templates = new ArrayList<>();
    for (String line : FILES.stream().flatMap(file -> read(file).lines()).toList()) {
      if (line.isBlank() || line.startsWith("# ")) {
        continue;
      }
      String[] sides = line.split(" => ");
      if (sides.length != 2) {
        throw new IllegalStateException("Not an entry: " + line);
      }
      Template template = Template.of(sides[0], sides[1]);
      if (!template.slots().isEmpty()) {
        templates.add(template);
      } else if (fixed.put(sides[0], sides[1]) != null) {
        throw new IllegalStateException("Translated twice: " + sides[0]);
      }
    }
    templates.sort(Comparator.comparingInt(Template::weight).reversed());
    return new Catalogue(Map.copyOf(fixed), List.copyOf(templates));
  }

  private static String read(String file) {
    try (InputStream in = Catalogue.class.getResourceAsStream(file + ".txt")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
