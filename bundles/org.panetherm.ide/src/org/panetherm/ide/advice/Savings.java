package org.panetherm.ide.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panetherm.dsl.Words;
import org.panetherm.ide.advice.Advice.Option;
import org.panetherm.ide.advice.Advice.Rating;
import org.panetherm.ide.advice.Lever.Move;
import org.panetherm.model.assembly.Treatment;

/** Finds whether a passing pane needs its prestress. */
record Savings(Judged pane, Trials trials, List<Judged> all) {
  Advice.ForPane find() {
    var finishes = new Finishes(pane.glass());
    Lever weaker = finishes.weaker(pane.isEnamelled());
    List<Option> options = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (int index = 0; index < weaker.steps().size(); index++) {
      Move move = weaker.at(index);
      Trials.Trial trial = trials.of(List.of(move));
      String title = Words.capitalised(move.step().title());
      if (trial.passes()) {
        options.add(trials.option(List.of(move)));
      } else if (trial.rating().isEmpty()) {
        notes.add(title + " cannot be calculated. " + trial.obstacle());
      } else {
        notes.add(title + " would fail, with " + trial.rating().get().percent() + ".");
        withBetterEdge(move, finishes.betterEdge()).map(trials::option).ifPresent(options::add);
      }
    }
    return new Advice.ForPane(
        pane.owner().getName(),
        pane.worst(),
        conclusion(finishes.strongest(), options, weaker),
        options,
        notes);
  }

  private Optional<List<Move>> withBetterEdge(Move move, Lever edge) {
    int last = edge.steps().size() - 1;
    if (last < 0 || !trials.of(List.of(edge.at(last), move)).passes()) {
      return Optional.empty();
    }
    return IntStream.rangeClosed(0, last)
        .mapToObj(index -> List.of(edge.at(index), move))
        .filter(moves -> trials.of(moves).passes())
        .findFirst();
  }

  private String conclusion(Treatment treatment, List<Option> options, Lever weaker) {
    List<String> failing =
        all.stream()
            .filter(other -> other.glass() == pane.glass() && !other.worst().passed())
            .map(Judged::worst)
            .map(Rating::label)
            .toList();
    if (!failing.isEmpty()) {
      return "The same glass fails as " + Consequences.list(failing) + ".";
    }
    if (treatment != Treatment.TOUGHENED) {
      return "Toughening is not needed for thermal stress: it passes as "
          + treatment.getLiteral()
          + " glass"
          + pane.worst().qualifier()
          + ".";
    }
    List<Option> harmless = options.stream().filter(option -> option.harms().isEmpty()).toList();
    if (!harmless.isEmpty()) {
      return harmless.stream().anyMatch(option -> option.rating().reservations().isEmpty())
          ? "Toughening is not needed for thermal stress: weaker glass passes too."
          : "Weaker glass passes too, but only with reservations.";
    }
    if (!options.isEmpty()) {
      return "This check does not need toughened glass, but another one does.";
    }
    return trials.of(List.of(weaker.at(weaker.steps().size() - 1))).rating().isPresent()
        ? "It needs its toughening."
        : "Whether it needs its toughening cannot be told.";
  }
}
