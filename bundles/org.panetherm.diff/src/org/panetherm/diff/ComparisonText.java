package org.panetherm.diff;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.panetherm.analysis.glazing.StaleDataSheet;
import org.panetherm.diff.Effect.Standing;
import org.panetherm.report.Message;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** Writes a comparison for people: the changes, their effects, and one line that sums up. */
final class ComparisonText {
  private static final int FEW_VALUES = 6;
  private static final String INDENT = "  ";

  private final StringBuilder text = new StringBuilder();
  private final boolean verbose;
  private final Locale language;

  ComparisonText(Comparison comparison, boolean verbose, Locale language) {
    this.verbose = verbose;
    this.language = language;
    line(0, EffectText.OLD.of(comparison.olderText()));
    line(0, EffectText.NEW.of(comparison.newerText()));
    section(
        EffectText.CHANGES.of(),
        comparison.changes(),
        Change::file,
        change -> line(1, change.text(language)));
    section(EffectText.RESULTS.of(), comparison.effects(), Effect::file, this::effect);
    section(
        EffectText.WARNINGS.of(),
        staleValues(comparison),
        message -> Side.THE_FILE,
        message -> line(1, message.finding().text()));
    line(0, "");
    line(0, summary(comparison));
  }

  private static List<Message> staleValues(Comparison comparison) {
    return comparison.messages().stream()
        .filter(message -> message.finding().code().equals(StaleDataSheet.CODE))
        .toList();
  }

  private <T> void section(
      Text heading, List<T> items, Function<T, String> file, Consumer<T> writer) {
    Map<String, List<T>> byFile =
        items.stream()
            .collect(Collectors.groupingBy(file, LinkedHashMap::new, Collectors.toList()));
    byFile.forEach(
        (name, group) -> {
          line(0, "");
          line(
              0,
              name.equals(Side.THE_FILE)
                  ? heading
                  : EffectText.IN_FILE.of(heading, Side.named(name)));
          group.forEach(writer);
        });
  }

  private void effect(Effect effect) {
    line(1, headline(effect));
    effect.lineTexts().forEach(pane -> line(2, pane));
    List<Text> values = effect.valueTexts();
    int shown = verbose ? values.size() : effect.lineTexts().isEmpty() ? FEW_VALUES : 0;
    values.stream().limit(shown).forEach(value -> line(2, value));
    if (shown > 0 && values.size() > shown) {
      line(2, EffectText.MORE_VALUES.of(values.size() - shown));
    }
  }

  private static Text headline(Effect effect) {
    Text subject = effect.subjectText();
    Standing after = effect.after();
    Key now =
        switch (after) {
          case PASSES ->
              effect.passesWithReservations() ? EffectText.PASSES_RESERVED : EffectText.PASSES;
          case FAILS -> EffectText.FAILS;
          case NO_VERDICT -> EffectText.NO_VERDICT;
          case ABSENT -> EffectText.ABSENT;
          case NOT_CALCULATED -> EffectText.NOT_CALCULATED;
        };
    boolean unjudged = after == Standing.NO_VERDICT;
    if (effect.before() == after) {
      return unjudged ? subject : EffectText.STILL.of(subject, now);
    }
    return switch (effect.before()) {
      case PASSES -> EffectText.PASSED_BEFORE.of(subject, now);
      case FAILS -> EffectText.FAILED_BEFORE.of(subject, now);
      case NO_VERDICT ->
          after == Standing.ABSENT
              ? EffectText.REMOVED.of(subject)
              : EffectText.NOW.of(subject, now);
      case ABSENT ->
          unjudged ? EffectText.ADDED.of(subject) : EffectText.ADDED_WITH.of(subject, now);
      case NOT_CALCULATED ->
          unjudged
              ? EffectText.HAD_NO_RESULT.of(subject)
              : EffectText.HAD_NO_RESULT_NOW.of(subject, now);
    };
  }

  private static Text summary(Comparison comparison) {
    List<Effect> effects = comparison.effects();
    int changes = comparison.changes().size();
    long newlyFailing = effects.stream().filter(Effect::newlyFails).count();
    Text gist = Text.EMPTY;
    if (!staleValues(comparison).isEmpty()) {
      gist = EffectText.UNRELIABLE.of();
    } else if (effects.isEmpty()) {
      gist = EffectText.SAME_RESULTS.of();
    } else if (effects.stream().noneMatch(effect -> effect.subjectText().has(EffectText.CHECK))) {
      gist = EffectText.SAME_VERDICTS.of();
    }
    Text summary =
        Text.spaced(
            changes == 0 && effects.isEmpty()
                ? EffectText.NO_CHANGE.of()
                : Text.spaced(EffectText.CHANGE_COUNT.of(changes), gist),
            checks(EffectText.NEWLY_FAILING, newlyFailing),
            checks(EffectText.STILL_FAILING, comparison.failedChecks() - newlyFailing),
            checks(EffectText.MENDED, effects.stream().filter(Effect::isMended).count()),
            checks(
                EffectText.RESERVED,
                effects.stream().filter(Effect::passesWithReservations).count()));
    return comparison.hasErrors() ? EffectText.INCOMPLETE.of(summary) : summary;
  }

  private static Text checks(Key sentence, long count) {
    return count == 0 ? Text.EMPTY : sentence.of(count);
  }

  /** A name cannot break a line or steer a terminal. */
  private void line(int depth, Object line) {
    text.append(INDENT.repeat(depth))
        .append(Text.of(line).in(language).replaceAll("\\p{Cc}", "\uFFFD"))
        .append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
