package org.panetherm.evidence.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panetherm.evidence.Markdown;

/** Sets our verdicts beside windows that broke. */
record Breakages(Results results) {
  private static final List<String> HEADER =
      List.of(
          "Case",
          "Method",
          "Stress / limit by pane, MPa",
          "Flagged",
          "Broke",
          "Outcome",
          "Flagged without the cause",
          "Assumed");

  /** A row of cases.csv. Panes count from 1, and the report does not always name the broken one. */
  private record Case(
      String title,
      String check,
      String bareCheck,
      String method,
      OptionalInt broken,
      String assumed) {
    static Case of(String line) {
      List<String> cells = Csv.cells(line);
      return new Case(
          cells.get(0),
          cells.get(1),
          cells.get(2),
          cells.get(3),
          cells.get(4).isEmpty()
              ? OptionalInt.empty()
              : OptionalInt.of(Integer.parseInt(cells.get(4))),
          cells.get(5));
    }
  }

  Section section(Path folder) throws IOException {
    Section published = Section.read(folder, results);
    List<String> lines = Files.readAllLines(folder.resolve("cases.csv"));
    return new Section(
        published.introduction() + "\n" + table(lines.subList(1, lines.size())),
        published.tables(),
        results);
  }

  String table(List<String> lines) {
    return Markdown.table(HEADER, lines.stream().map(Case::of).map(this::row).toList());
  }

  private List<String> row(Case one) {
    List<Integer> flagged = flagged(one.check);
    return List.of(
        one.title,
        one.method,
        panes(one.check)
            .mapToObj(pane -> stress(one.check, pane))
            .collect(Collectors.joining(", ")),
        list(flagged),
        one.broken.isPresent() ? list(List.of(one.broken.getAsInt())) : "not named",
        outcome(one, flagged),
        list(flagged(one.bareCheck)),
        one.assumed);
  }

  private String outcome(Case one, List<Integer> flagged) {
    if (one.broken.isEmpty()) {
      return flagged.isEmpty() ? "**missed**" : "window flagged";
    }
    int broken = one.broken.getAsInt();
    if (!flagged.contains(broken)) {
      return "**missed**";
    }
    return panes(one.check)
            .allMatch(pane -> utilisation(one.check, pane) <= utilisation(one.check, broken))
        ? "flagged as the worst"
        : "flagged, but not as the worst";
  }

  private String stress(String check, int pane) {
    return String.format(
        Locale.ROOT,
        utilisation(check, pane) > 1 ? "**%.1f / %.1f**" : "%.1f / %.1f",
        results.get(key(check, pane, "edge_stress")),
        results.get(key(check, pane, "design_strength")));
  }

  private List<Integer> flagged(String check) {
    return panes(check).filter(pane -> utilisation(check, pane) > 1).boxed().toList();
  }

  /** The first is always asked for, so that a check without a verdict stops the page. */
  private IntStream panes(String check) {
    return IntStream.iterate(
        1,
        pane -> pane == 1 || results.values().containsKey(key(check, pane, "utilisation")),
        pane -> pane + 1);
  }

  private double utilisation(String check, int pane) {
    return results.get(key(check, pane, "utilisation"));
  }

  private static Key key(String check, int pane, String quantity) {
    return new Key(check, "verdict", "", "", "pane " + pane, quantity);
  }

  private static String list(List<Integer> panes) {
    return panes.isEmpty()
        ? "none"
        : panes.stream().map(pane -> "pane " + pane).collect(Collectors.joining(", "));
  }
}
