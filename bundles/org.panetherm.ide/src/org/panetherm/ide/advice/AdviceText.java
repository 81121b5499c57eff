package org.panetherm.ide.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.panetherm.ide.advice.Advice.ForCheck;
import org.panetherm.ide.advice.Advice.ForPane;
import org.panetherm.ide.advice.Advice.Option;
import org.panetherm.ide.advice.Advice.Rating;
import org.panetherm.report.Page;
import org.panetherm.stress.Reservation;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The advice in words, for people. */
public final class AdviceText {
  private AdviceText() {}

  /** Plain text of at most 100 columns. */
  public static String of(Advice advice, Locale language) {
    var page = new Page(language);
    for (ForCheck check : advice.checks()) {
      page.title(
          check.rule().isEmpty()
              ? AdviserText.CHECK.of(check.name())
              : AdviserText.CHECK_BY.of(check.name(), check.rule().get()));
      check.notes().forEach(page::paragraph);
      check.panes().forEach(pane -> add(page, check, pane, language));
    }
    if (advice.checks().isEmpty() && !advice.outcome().hasErrors()) {
      page.heading(AdviserText.NO_CHECK.of());
    }
    return page.toString();
  }

  /** A quick fix has one line, whose end may be cut off, so harm is flagged first. */
  static Text fixTitle(Option option) {
    Rating rating = option.rating();
    Text title =
        AdviserText.FIX.of(
            rating.part().text(), option.title(), rating.percent(), rating.subject());
    if (rating.passesWithReservations()) {
      title = AdviserText.FIX_RESERVED.of(title);
    }
    return option.harms().isEmpty()
        ? title
        : AdviserText.FIX_HARMS.of(title, Text.and(option.harms()));
  }

  /** All else that is to be said of an option. */
  public static List<Text> details(Option option) {
    List<Text> lines = new ArrayList<>();
    if (!option.harms().isEmpty()) {
      lines.add(AdviserText.HARMS.of(Text.and(option.harms())));
    }
    for (Reservation one : option.rating().reservations()) {
      lines.add(
          (option.added().contains(one)
                  ? AdviserText.RESERVATION_ADDED
                  : AdviserText.RESERVATION_STAYS)
              .of(one.reason(), one.remedy()));
    }
    if (!option.stillFailing().isEmpty()) {
      lines.add(
          AdviserText.STILL_FAILING.of(
              Consequences.list(option.stillFailing().stream().map(Rating::label).toList())));
    }
    lines.addAll(option.remarks());
    return lines;
  }

  private static void add(Page page, ForCheck check, ForPane pane, Locale language) {
    Rating rating = pane.rating();
    Key standing =
        !rating.passed()
            ? AdviserText.FAILS
            : rating.passesWithReservations() ? AdviserText.PASSES_RESERVED : AdviserText.PASSES;
    Text heading = standing.of(rating.part().text(), pane.owner());
    if (!rating.subject().equals(check.name())) {
      heading = AdviserText.WORST_IN.of(heading, rating.subject());
    }
    heading =
        AdviserText.FIGURES.of(
            heading,
            Figure.fixed(rating.stress(), 1),
            Figure.fixed(rating.designStrength(), 1),
            rating.percent());
    page.heading(
        rating.passed()
            ? AdviserText.RESERVE.of(
                heading, Figure.fixed(rating.designStrength() - rating.stress(), 1))
            : heading);
    if (rating.passed()) {
      page.bullets(
          rating.reservations().stream()
              .map(one -> Text.spaced(one.reason(), one.remedy()))
              .toList());
    }
    page.paragraph(pane.conclusion());
    for (Option option : pane.options()) {
      String first = "%8s  ".formatted(option.rating().percent().in(language));
      String rest = " ".repeat(first.length());
      page.wrapped(
          first,
          rest,
          option.rating().passesWithReservations()
              ? AdviserText.OPTION_RESERVED.of(option.title())
              : option.title().capitalised());
      details(option).forEach(line -> page.wrapped(rest + "  ", rest + "  ", line));
    }
    page.bullets(pane.notes());
  }
}
