package org.panetherm.ide.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panetherm.ide.advice.Advice.Option;
import org.panetherm.ide.advice.Advice.Rating;
import org.panetherm.ide.advice.Lever.Move;
import org.panetherm.model.assembly.Treatment;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** Finds whether a passing pane needs its prestress. */
record Savings(Judged pane, Trials trials, List<Judged> all) {
  Advice.ForPane find() {
    var finishes = new Finishes(pane.glass());
    Lever weaker = finishes.weaker(pane.isEnamelled());
    List<Option> options = new ArrayList<>();
    List<Text> notes = new ArrayList<>();
    for (int index = 0; index < weaker.steps().size(); index++) {
      Move move = weaker.at(index);
      Trials.Trial trial = trials.of(List.of(move));
      Text title = move.step().title();
      if (trial.passes()) {
        options.add(trials.option(List.of(move)));
      } else if (trial.rating().isEmpty()) {
        notes.add(AdviserText.NOT_CALCULATED.of(title, trial.obstacle()));
      } else {
        notes.add(AdviserText.WOULD_FAIL.of(title.capitalised(), trial.rating().get().percent()));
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

  private Text conclusion(Treatment treatment, List<Option> options, Lever weaker) {
    List<Text> failing =
        all.stream()
            .filter(other -> other.glass() == pane.glass() && !other.worst().passed())
            .map(Judged::worst)
            .map(Rating::label)
            .toList();
    if (!failing.isEmpty()) {
      return AdviserText.FAILS_ELSEWHERE.of(Consequences.list(failing));
    }
    if (treatment != Treatment.TOUGHENED) {
      Key verdict =
          pane.worst().passesWithReservations()
              ? AdviserText.UNTOUGHENED_RESERVED
              : AdviserText.UNTOUGHENED_PASSES;
      return verdict.of(Finishes.text(treatment));
    }
    List<Option> harmless = options.stream().filter(option -> option.harms().isEmpty()).toList();
    if (!harmless.isEmpty()) {
      return harmless.stream().anyMatch(option -> option.rating().reservations().isEmpty())
          ? AdviserText.WEAKER_PASSES.of()
          : AdviserText.WEAKER_RESERVED.of();
    }
    if (!options.isEmpty()) {
      return AdviserText.NEEDED_ELSEWHERE.of();
    }
    return trials.of(List.of(weaker.at(weaker.steps().size() - 1))).rating().isPresent()
        ? AdviserText.TOUGHENING_NEEDED.of()
        : AdviserText.TOUGHENING_UNCLEAR.of();
  }
}
