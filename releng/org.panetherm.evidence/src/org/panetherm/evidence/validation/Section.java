package org.panetherm.evidence.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One topic of the page: its heading and prose, the published tables, and our results. */
record Section(String introduction, List<Table> tables, Results results) {

  /** Reads section.md, and the tables published/*.csv in the order of their names. */
  static Section read(Path folder, Results results) throws IOException {
    List<Table> tables = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder.resolve("published"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".csv")).sorted().toList()) {
        tables.add(TableReader.read(file.toString(), Files.readAllLines(file)));
      }
    }
    return new Section(Files.readString(folder.resolve("section.md")), tables, results);
  }

  String heading() {
    return lineAfter("## ");
  }

  /** What the comparison shows, in a sentence or two. */
  String finding() {
    return lineAfter("> ");
  }

  private String lineAfter(String start) {
    return introduction
        .lines()
        .filter(line -> line.startsWith(start))
        .findFirst()
        .orElseThrow()
        .substring(start.length());
  }
}
