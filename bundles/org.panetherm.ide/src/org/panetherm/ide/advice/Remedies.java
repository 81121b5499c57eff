package org.panetherm.ide.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.panetherm.dsl.Words;
import org.panetherm.ide.advice.Advice.Kind;
import org.panetherm.ide.advice.Advice.Option;
import org.panetherm.ide.advice.Advice.Rating;
import org.panetherm.ide.advice.Lever.Move;

/**
 * The search for one failing pane. Each lever is tried at its largest step; where that passes,
 * bisection finds the least step that does. This takes a larger step to help no less than a smaller
 * one. Where that is untrue a smaller change may be missed, but what is offered has been
 * calculated.
 */
final class Remedies {
  private static final double SAME = 1e-9;

  private final Judged pane;
  private final Trials trials;
  private final Rating present;
  private final List<Option> options = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** Largest steps that help, but not enough. */
  private final List<Move> helpful = new ArrayList<>();

  Remedies(Judged pane, Trials trials) {
    this.pane = pane;
    this.trials = trials;
    present = pane.worst();
  }

  Advice.ForPane find() {
    var levers = new Levers(pane);
    levers.all().forEach(this::tryAlone);
    notes.addAll(levers.notes());
    if (pane.isScheduled()) {
      List<String> failing =
          pane.ratings().stream().filter(one -> !one.passed()).map(Rating::subject).toList();
      notes.add(
          "It fails in %d of %d positions: %s."
              .formatted(failing.size(), pane.ratings().size(), Consequences.list(failing)));
    }
    boolean single = !options.isEmpty();
    if (options.stream()
        .noneMatch(
            one -> one.harms().isEmpty() && one.kinds().get(0).compareTo(Kind.TREATMENT) < 0)) {
      // Small changes together may spare the prestressing, or a change of look.
      combine(kind -> kind.compareTo(Kind.TREATMENT) < 0);
    }
    if (options.isEmpty()) {
      combine(kind -> kind != Kind.ABSORPTANCE);
    }
    if (options.isEmpty()) {
      combine(kind -> true);
    }
    options.sort(
        Comparator.<Option, Boolean>comparing(option -> !option.harms().isEmpty())
            .thenComparing(option -> !option.added().isEmpty())
            .thenComparing(option -> option.kinds().get(option.kinds().size() - 1)));
    return new Advice.ForPane(
        pane.owner().getName(), present, conclusion(single), options, List.copyOf(notes));
  }

  private String conclusion(boolean single) {
    if (options.stream().anyMatch(option -> !option.rating().reservations().isEmpty())) {
      return single
          ? "Each of these makes it pass, but with reservations where it says so. The least intrusive comes first."
          : "No single change is enough. This combination is, with reservations.";
    }
    if (!options.isEmpty()) {
      return single
          ? "Each of these makes it pass, the least intrusive first."
          : "No single change is enough, but this combination is.";
    }
    List<Move> all = best(kind -> true);
    return "None of the changes that were tried is enough"
        + (all.size() < 2
            ? "."
            : trials
                .of(all)
                .rating()
                .map(rating -> ". All that help give " + rating.percent() + " together.")
                .orElse("."));
  }

  private void tryAlone(Lever lever) {
    int last = lever.steps().size() - 1;
    int top = last;
    while (top >= 0 && trials.of(List.of(lever.at(top))).rating().isEmpty()) {
      top--;
    }
    if (top < last) {
      Move refused = lever.at(top + 1);
      notes.add(
          Words.capitalised(refused.step().title())
              + " cannot be calculated. "
              + trials.of(List.of(refused)).obstacle());
    }
    if (top < 0) {
      return;
    }
    Move largest = lever.at(top);
    if (!trials.of(List.of(largest)).passes()) {
      explain(largest);
      return;
    }
    int least = least(0, top, index -> List.of(lever.at(index)));
    // Heat-strengthened and toughened glass break differently, so both are worth knowing.
    for (int index = least; index <= (lever.kind() == Kind.TREATMENT ? top : least); index++) {
      options.add(trials.option(List.of(lever.at(index))));
    }
  }

  private void explain(Move largest) {
    Rating rating = rating(largest);
    double gain = present.utilisation() - rating.utilisation();
    String title = largest.step().title();
    if (Math.abs(gain) < SAME) {
      notes.add(Words.capitalised(largest.lever().name()) + unseen(largest.lever().kind()));
    } else if (gain < 0) {
      notes.add("No help: " + title + ", " + rating.percent() + ".");
    } else {
      notes.add("Not enough alone: " + title + ", " + rating.percent() + ".");
      helpful.add(largest);
    }
  }

  private static String unseen(Kind kind) {
    return switch (kind) {
      case EDGE, TREATMENT -> " makes no difference under this rule.";
      case FRAME_COLOUR ->
          " makes no difference in this check. Only the 2D and 3D methods see the frame.";
      default -> " makes no difference by this check's method, in the case that governs.";
    };
  }

  /**
   * Takes all that help at their largest, then takes back what it can, the most intrusive first.
   */
  private void combine(Predicate<Kind> allowed) {
    List<Move> moves = best(allowed);
    if (moves.size() < 2 || !trials.of(moves).passes()) {
      return;
    }
    for (int place = moves.size() - 1; place >= 0; place--) {
      List<Move> fixed = moves;
      int varied = place;
      IntFunction<List<Move>> with = index -> replaced(fixed, varied, index);
      moves = with.apply(least(-1, moves.get(place).index(), with));
    }
    options.add(trials.option(moves));
  }

  /** Step -1 leaves the lever out. */
  private static List<Move> replaced(List<Move> moves, int place, int index) {
    List<Move> changed = new ArrayList<>(moves);
    Move old = changed.remove(place);
    if (index >= 0) {
      changed.add(place, old.lever().at(index));
    }
    return changed;
  }

  /** Of levers that exclude each other, the one that helps most. */
  private List<Move> best(Predicate<Kind> allowed) {
    Comparator<Move> byUtilisation = Comparator.comparing(this::rating, Judged.BY_UTILISATION);
    return helpful.stream()
        .filter(move -> allowed.test(move.lever().kind()))
        .map(
            move ->
                helpful.stream()
                    .filter(rival -> rival.lever().excludes(move.lever()))
                    .min(byUtilisation)
                    .orElseThrow())
        .distinct()
        .toList();
  }

  /** The least step from one to another that passes. The higher one is known to pass. */
  private int least(int from, int to, IntFunction<List<Move>> moves) {
    int failing = from - 1;
    int passing = to;
    while (passing - failing > 1) {
      int middle = Math.floorDiv(failing + passing, 2);
      if (trials.of(moves.apply(middle)).passes()) {
        passing = middle;
      } else {
        failing = middle;
      }
    }
    return passing;
  }

  private Rating rating(Move move) {
    return trials.of(List.of(move)).rating().orElseThrow();
  }
}
