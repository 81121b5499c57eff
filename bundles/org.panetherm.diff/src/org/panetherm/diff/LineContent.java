package org.panetherm.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.panetherm.diff.ElementChanges.Sink;
import org.panetherm.text.Text;

/** A text, such as a weather file, apart from its encoding, line ends and empty lines. */
final class LineContent implements DataContent {
  private static final int FEW_LINES = 3;
  private static final int LONGEST_LINE = 70;
  private static final int CONTEXT = 25;

  private record Line(int number, String text) {}

  private final List<Line> lines = new ArrayList<>();

  LineContent(String text) {
    List<String> all = text.lines().toList();
    for (int i = 0; i < all.size(); i++) {
      if (!all.get(i).isBlank()) {
        lines.add(new Line(i + 1, all.get(i).stripTrailing()));
      }
    }
  }

  @Override
  public String key() {
    return DataContent.digest(lines.stream().map(Line::text).collect(Collectors.joining("\n")));
  }

  @Override
  public void since(DataContent older, Text place, Sink sink) {
    if (!(older instanceof LineContent old)) {
      DataContent.super.since(older, place, sink);
      return;
    }
    Pairing<Line> pairing = new Pairing<>(old.lines, lines).by(Line::text);
    List<Line> gone = pairing.removed();
    List<Line> come = pairing.added();
    if (gone.isEmpty() && come.isEmpty()) {
      sink.accept(place, ChangeText.LINES_REORDERED.of());
    } else if (gone.size() != come.size()) {
      sink.accept(
          place,
          ChangeText.LINES_REPLACED.of(
              gone.size(),
              old.lines.size(),
              come.size(),
              (come.isEmpty() ? gone : come).get(0).number()));
    } else if (come.size() > FEW_LINES) {
      sink.accept(
          place,
          ChangeText.LINES_DIFFER.of(
              come.size(), lines.size(), come.get(0).number(), come.get(come.size() - 1).number()));
    } else {
      for (int i = 0; i < come.size(); i++) {
        sink.accept(
            ChangeText.LINE.of(place, come.get(i).number()),
            step(gone.get(i).text(), come.get(i).text()));
      }
    }
  }

  private static Text step(String old, String now) {
    int alike = 0;
    while (alike < Math.min(old.length(), now.length()) && old.charAt(alike) == now.charAt(alike)) {
      alike++;
    }
    int start =
        Math.max(old.length(), now.length()) <= LONGEST_LINE ? 0 : Math.max(0, alike - CONTEXT);
    return ChangeText.STEP.of(excerpt(old, start), excerpt(now, start));
  }

  private static String excerpt(String line, int start) {
    int end = Math.min(line.length(), start + LONGEST_LINE);
    return (start > 0 ? "'…" : "'")
        + line.substring(start, end)
        + (end < line.length() ? "…'" : "'");
  }
}
