package org.panetherm.ide.advice;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.dsl.Words;
import org.panetherm.ide.advice.Advice.ForCheck;
import org.panetherm.ide.advice.Advice.ForPane;
import org.panetherm.ide.advice.Advice.Option;
import org.panetherm.ide.advice.Advice.Rating;
import org.panetherm.report.Numbers;
import org.panetherm.report.Page;
import org.panetherm.stress.Reservation;

/** The advice in words, for people. */
public final class AdviceText {
  private AdviceText() {}

  /** Plain text of at most 100 columns. */
  public static String of(Advice advice) {
    var page = new Page();
    for (ForCheck check : advice.checks()) {
      page.title("Check " + check.name() + check.rule().map(rule -> ", by " + rule).orElse(""));
      check.notes().forEach(page::paragraph);
      check.panes().forEach(pane -> add(page, check, pane));
    }
    if (advice.checks().isEmpty() && !advice.outcome().hasErrors()) {
      page.heading("This file has no check to advise on.");
    }
    return page.toString();
  }

  /** A quick fix has one line, whose end may be cut off, so harm is flagged first. */
  static String fixTitle(Option option) {
    Rating rating = option.rating();
    return "%s%s%s: %s, %s in %s%s"
        .formatted(
            option.harms().isEmpty() ? "" : "Harms others! ",
            rating.qualifier().isEmpty() ? "" : "With reservations: ",
            Words.capitalised(rating.part()),
            option.title(),
            rating.percent(),
            rating.subject(),
            option.harms().isEmpty() ? "" : ", but it " + String.join(" and ", option.harms()));
  }

  /** All else that is to be said of an option. */
  public static List<String> details(Option option) {
    List<String> lines = new ArrayList<>();
    if (!option.harms().isEmpty()) {
      lines.add("BUT it " + String.join(" and ", option.harms()) + ".");
    }
    for (Reservation one : option.rating().reservations()) {
      lines.add(
          (option.added().contains(one)
                  ? "It ADDS a reservation: %s %s"
                  : "A reservation stays: %s %s")
              .formatted(one.reason(), one.remedy()));
    }
    if (!option.stillFailing().isEmpty()) {
      lines.add(
          "Still failing: "
              + Consequences.list(option.stillFailing().stream().map(Rating::label).toList())
              + ".");
    }
    lines.addAll(option.remarks());
    return lines;
  }

  private static void add(Page page, ForCheck check, ForPane pane) {
    Rating rating = pane.rating();
    page.heading(
        "%s of %s %s%s: %s MPa against %s MPa, %s%s"
            .formatted(
                Words.capitalised(rating.part()),
                pane.owner(),
                rating.passed() ? "passes" + rating.qualifier() : "FAILS",
                rating.subject().equals(check.name()) ? "" : ", worst in " + rating.subject(),
                Numbers.fixed(rating.stress(), 1),
                Numbers.fixed(rating.designStrength(), 1),
                rating.percent(),
                rating.passed()
                    ? "; reserve "
                        + Numbers.fixed(rating.designStrength() - rating.stress(), 1)
                        + " MPa"
                    : ""));
    if (rating.passed()) {
      page.bullets(
          rating.reservations().stream().map(one -> one.reason() + " " + one.remedy()).toList());
    }
    page.paragraph(pane.conclusion());
    for (Option option : pane.options()) {
      String first = "%8s  ".formatted(option.rating().percent());
      String rest = " ".repeat(first.length());
      page.wrapped(
          first,
          rest,
          Words.capitalised(option.title())
              + (option.rating().qualifier().isEmpty() ? "" : ": passes with reservations"));
      details(option).forEach(line -> page.wrapped(rest + "  ", rest + "  ", line));
    }
    page.bullets(pane.notes());
  }
}
