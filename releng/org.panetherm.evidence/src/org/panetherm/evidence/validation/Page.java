package org.panetherm.evidence.validation;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.panetherm.evidence.Markdown;

/** Writes the validation pages: a summary by topic, and the tables behind it. */
final class Page {
  private Page() {}

  static final String TABLES = "validation-tables.md";

  /** A row for each topic, with the finding that its text opens with. */
  static String summary(List<Section> sections) {
    List<Comparison> all = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (Section section : sections) {
      List<Comparison> own =
          section.tables().stream()
              .flatMap(table -> table.compare(section.results()).stream())
              .toList();
      all.addAll(own);
      String anchor =
          section.heading().toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
      rows.add(
          List.of(
              "[%s](%s#%s)".formatted(section.heading(), TABLES, anchor),
              section.finding(),
              count(own, each -> !each.isMiss()) + " of " + own.size(),
              Long.toString(count(own, Comparison::isUnsafeMiss))));
    }
    return String.join(
        "\n",
        "## Summary\n",
        "Of %s published figures, %s are met and %s missed, %s of them on the unsafe side.\n"
            .formatted(
                all.size(),
                count(all, each -> !each.isMiss()),
                count(all, Comparison::isMiss),
                count(all, Comparison::isUnsafeMiss)),
        Markdown.table(List.of("Topic", "Finding", "Met", "Unsafe misses"), rows));
  }

  /** A row for each published table, the misses, and then every figure. */
  static String tables(List<Section> sections) {
    List<Comparison> all = new ArrayList<>();
    List<List<String>> summary = new ArrayList<>();
    List<String> details = new ArrayList<>();
    for (Section section : sections) {
      details.add(section.introduction());
      for (Table table : section.tables()) {
        List<Comparison> comparisons = table.compare(section.results());
        all.addAll(comparisons);
        summary.add(summaryRow(table, comparisons));
        details.add(details(table, section.results()));
      }
    }
    return String.join(
        "\n",
        "## By table\n",
        Markdown.table(
            List.of("Source", "What", "Met", "Unsafe misses", "Largest difference", "Tolerance"),
            summary),
        "## Misses\n",
        misses(all),
        String.join("\n", details));
  }

  private static List<String> summaryRow(Table table, List<Comparison> comparisons) {
    String largest =
        comparisons.stream()
            .filter(each -> !each.figure().isBound())
            .collect(groupingBy(each -> each.figure().unit(), LinkedHashMap::new, toList()))
            .values()
            .stream()
            .map(group -> group.stream().max(comparing(each -> each.difference().abs())))
            .flatMap(Optional::stream)
            .map(worst -> worst.differenceText() + " " + worst.figure().unit())
            .collect(joining(", "));
    String tolerances = comparisons.stream().map(Page::tolerance).distinct().collect(joining(", "));
    String met = count(comparisons, each -> !each.isMiss()) + " of " + comparisons.size();
    return List.of(
        table.source(),
        table.title(),
        comparisons.stream().anyMatch(Comparison::isMiss) ? "**" + met + "**" : met,
        Long.toString(count(comparisons, Comparison::isUnsafeMiss)),
        largest,
        tolerances);
  }

  private static String misses(List<Comparison> all) {
    List<List<String>> rows =
        all.stream()
            .filter(Comparison::isMiss)
            .sorted(comparing(miss -> !miss.isUnsafeMiss()))
            .map(
                miss ->
                    List.of(
                        miss.isUnsafeMiss() ? "**unsafe**" : "safe",
                        miss.figure().place(),
                        miss.figure().text(),
                        miss.oursText(),
                        miss.differenceText(),
                        tolerance(miss)))
            .toList();
    List<String> header = List.of("Side", "Figure", "Published", "Ours", "Difference", "Tolerance");
    return rows.isEmpty() ? "None.\n" : Markdown.table(header, rows);
  }

  private static String details(Table table, Results results) {
    List<List<String>> rows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      Stream<String> cells = row.figures().stream().map(it -> Comparison.of(it, results).cell());
      rows.add(Stream.concat(Stream.of(row.label()), cells).toList());
    }
    return "### %s: %s\n\n".formatted(table.source(), table.title())
        + Markdown.table(table.header(), rows);
  }

  private static String tolerance(Comparison comparison) {
    return comparison.figure().tolerance().toPlainString() + " " + comparison.figure().unit();
  }

  private static long count(List<Comparison> comparisons, Predicate<Comparison> test) {
    return comparisons.stream().filter(test).count();
  }
}
