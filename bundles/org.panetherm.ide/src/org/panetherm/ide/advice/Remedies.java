package org.panetherm.ide.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.panetherm.ide.advice.Advice.Kind;
import org.panetherm.ide.advice.Advice.Option;
import org.panetherm.ide.advice.Advice.Rating;
import org.panetherm.ide.advice.Lever.Move;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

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
  private final Set<Text> notes = new LinkedHashSet<>();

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
          AdviserText.FAILING_POSITIONS.of(
              failing.size(), pane.ratings().size(), Consequences.list(failing)));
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

  private Text conclusion(boolean single) {
    if (options.stream().anyMatch(option -> !option.rating().reservations().isEmpty())) {
      return single ? AdviserText.EACH_RESERVED.of() : AdviserText.COMBINATION_RESERVED.of();
    }
    if (!options.isEmpty()) {
      return single ? AdviserText.EACH_PASSES.of() : AdviserText.COMBINATION_PASSES.of();
    }
    List<Move> all = best(kind -> true);
    Optional<Rating> together = all.size() < 2 ? Optional.empty() : trials.of(all).rating();
    return Text.spaced(
        AdviserText.NONE_ENOUGH,
        together
            .<Text>map(rating -> AdviserText.ALL_TOGETHER.of(rating.percent()))
            .orElse(Text.EMPTY));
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
          AdviserText.NOT_CALCULATED.of(
              refused.step().title(), trials.of(List.of(refused)).obstacle()));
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
    Text title = largest.step().title();
    if (Math.abs(gain) < SAME) {
      notes.add(unseen(largest.lever().kind()).of(largest.lever().name()));
    } else if (gain < 0) {
      notes.add(AdviserText.NO_HELP.of(title, rating.percent()));
    } else {
      notes.add(AdviserText.NOT_ENOUGH.of(title, rating.percent()));
      helpful.add(largest);
    }
  }

  private static Key unseen(Kind kind) {
    return switch (kind) {
      case EDGE, TREATMENT -> AdviserText.UNSEEN_BY_RULE;
      case FRAME_COLOUR -> AdviserText.FRAME_UNSEEN;
      default -> AdviserText.UNSEEN_BY_METHOD;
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
