package org.panetherm.diff;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.panetherm.analysis.Analysis;
import org.panetherm.stress.Progress;
import org.panetherm.text.Text;

/** A small design, and a folder in which to write and compare versions of it. */
record Designs(Path folder) {
  static final Analysis ANALYSIS = Analysis.create();

  static final String GLAZING =
      """
      glazing Triple {
          pane 4 mm { absorptance 7 % }
          gap 16 mm { argon 90 % }
          pane 4 mm { absorptance 9 % treatment toughened }
          gap 12 mm { argon 90 % }
          pane 5 mm { absorptance 4 % treatment toughened }
          coating on 3 { normal emissivity 0.03 }
          coating on 5 { normal emissivity 0.04 }
          spacer WarmEdge
      }
      """;

  static final String CHECK =
      """
      site Darmstadt { latitude 49.86 ° longitude 8.68 ° }
      window Office { glazing Triple size 1000 mm x 2000 mm frame Timber }
      check Study { window Office site Darmstadt facing S, W resistance EN16612 }
      """;

  static final String WHOLE = GLAZING + CHECK;

  /** Replaces each text by the one after it. */
  static String edited(String text, String... pairs) {
    String result = text;
    for (int i = 0; i < pairs.length; i += 2) {
      if (!result.contains(pairs[i])) {
        throw new IllegalArgumentException("The design has no " + pairs[i]);
      }
      result = result.replace(pairs[i], pairs[i + 1]);
    }
    return result;
  }

  static List<String> changes(Comparison comparison) {
    return comparison.changes().stream().map(Change::text).toList();
  }

  /** One of {@link #changes}. */
  static String change(Object place, Text what) {
    return new Change("", Text.of(place), what).text();
  }

  Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  Comparison compare(String older, String newer) throws DiffException {
    return new Diff(ANALYSIS, folder).compare(older, newer, Progress.NONE);
  }

  Comparison texts(String older, String newer) throws IOException, DiffException {
    write("old.glaz", older);
    write("new.glaz", newer);
    return compare("old.glaz", "new.glaz");
  }
}
