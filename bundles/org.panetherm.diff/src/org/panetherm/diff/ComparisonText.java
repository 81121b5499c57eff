package org.panetherm.diff;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.panetherm.analysis.input.StaleDataSheet;
import org.panetherm.diff.Effect.Standing;
import org.panetherm.report.Message;

/** Writes a comparison for people: the changes, their effects, and one line that sums up. */
final class ComparisonText {
  private static final int FEW_VALUES = 6;
  private static final String INDENT = "  ";

  private final StringBuilder text = new StringBuilder();
  private final boolean verbose;

  ComparisonText(Comparison comparison, boolean verbose) {
    this.verbose = verbose;
    line("Old: " + comparison.older());
    line("New: " + comparison.newer());
    section(
        "Changes",
        comparison.changes(),
        Change::file,
        (indent, change) -> line(indent + change.text()));
    section("Results", comparison.effects(), Effect::file, this::effect);
    section(
        "Warnings",
        staleValues(comparison),
        message -> Side.THE_FILE,
        (indent, message) -> line(indent + message.finding().message()));
    line("");
    line(summary(comparison));
  }

  private static List<Message> staleValues(Comparison comparison) {
    return comparison.messages().stream()
        .filter(message -> message.finding().code().equals(StaleDataSheet.CODE))
        .toList();
  }

  private <T> void section(
      String heading, List<T> items, Function<T, String> file, BiConsumer<String, T> writer) {
    Map<String, List<T>> byFile =
        items.stream()
            .collect(Collectors.groupingBy(file, LinkedHashMap::new, Collectors.toList()));
    byFile.forEach(
        (name, group) -> {
          line("");
          line(name.equals(Side.THE_FILE) ? heading : heading + " in " + name);
          group.forEach(item -> writer.accept(INDENT, item));
        });
  }

  private void effect(String indent, Effect effect) {
    line(indent + effect.subject() + headline(effect));
    effect.lines().forEach(pane -> line(indent + INDENT + pane));
    List<String> values = effect.values();
    int shown = verbose ? values.size() : effect.lines().isEmpty() ? FEW_VALUES : 0;
    values.stream().limit(shown).forEach(value -> line(indent + INDENT + value));
    if (shown > 0 && values.size() > shown) {
      line(indent + INDENT + "and " + (values.size() - shown) + " more, which --verbose lists");
    }
  }

  private static String headline(Effect effect) {
    Standing before = effect.before();
    Standing after = effect.after();
    String now =
        switch (after) {
          case PASSES -> effect.passesWithReservations() ? "passes with reservations" : "passes";
          case FAILS -> "FAILS";
          case NO_VERDICT -> "has no verdict";
          case ABSENT -> "is removed";
          case NOT_CALCULATED -> "has no result, in a file with errors";
        };
    if (before == after) {
      return after == Standing.NO_VERDICT ? "" : ": still " + now;
    }
    return switch (before) {
      case PASSES -> ": passed, now " + now;
      case FAILS -> ": failed, now " + now;
      case NO_VERDICT -> after == Standing.ABSENT ? ": removed" : ": now " + now;
      case ABSENT -> after == Standing.NO_VERDICT ? ": new" : ": new, " + now;
      case NOT_CALCULATED ->
          ": had no result, in a file with errors"
              + (after == Standing.NO_VERDICT ? "" : "; now " + now);
    };
  }

  private static String summary(Comparison comparison) {
    List<Effect> effects = comparison.effects();
    int changes = comparison.changes().size();
    long newlyFailing = effects.stream().filter(Effect::newlyFails).count();
    var summary = new StringBuilder();
    if (comparison.hasErrors()) {
      summary.append("The comparison is incomplete, because of errors. Of the rest: ");
    }
    if (changes == 0 && effects.isEmpty()) {
      summary.append("No change.");
    } else {
      summary.append(changes == 1 ? "1 change." : changes + " changes.");
      if (!staleValues(comparison).isEmpty()) {
        summary.append(
            " The new results cannot be relied on: they rest on values of the old build-up.");
      } else if (effects.isEmpty()) {
        summary.append(" No result differs.");
      } else if (effects.stream().noneMatch(effect -> effect.subject().startsWith("Check "))) {
        summary.append(" No stress or verdict differs.");
      }
    }
    return summary
        + checks(newlyFailing, "newly fails", "newly fail")
        + checks(comparison.failedChecks() - newlyFailing, "still fails", "still fail")
        + checks(effects.stream().filter(Effect::isMended).count(), "now passes", "now pass")
        + checks(
            effects.stream().filter(Effect::passesWithReservations).count(),
            "passes only with reservations",
            "pass only with reservations");
  }

  private static String checks(long count, String one, String several) {
    return count == 0
        ? ""
        : count == 1 ? " 1 check " + one + "." : " " + count + " checks " + several + ".";
  }

  /** A name cannot break a line or steer a terminal. */
  private void line(String line) {
    text.append(line.replaceAll("\\p{Cc}", "\uFFFD")).append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
