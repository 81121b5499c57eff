package org.panetherm.evidence.validation;

import java.util.List;

/** A published table. Its header names the column of row labels, then those of the figures. */
record Table(String source, String title, List<String> header, List<Row> rows) {

  /** One line of figures. */
  record Row(String label, List<Figure> figures) {}

  List<Comparison> compare(Results results) {
    return rows.stream()
        .flatMap(row -> row.figures().stream())
        .map(figure -> Comparison.of(figure, results))
        .toList();
  }
}
