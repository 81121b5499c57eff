package org.panetherm.glazing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.glazing.messages.GlazingErrorText;
import org.panetherm.glazing.messages.PartText;
import org.panetherm.glazing.optics.OpticalStack;
import org.panetherm.glazing.optics.Weighting;
import org.panetherm.text.Figure;

/** Panes and the gaps between them, from outside to inside. Gap j lies behind pane j. */
public record Glazing(List<Pane> panes, List<Gap> gaps, Optional<Spacer> spacer) {
  public static final int MOST_PANES = 6;

  public Glazing {
    panes = List.copyOf(panes);
    gaps = List.copyOf(gaps);
    if (panes.isEmpty() || panes.size() > MOST_PANES) {
      throw new CalculationException(GlazingErrorText.PANE_COUNT_OUT_OF_RANGE.of(panes.size()));
    }
    if (gaps.size() != panes.size() - 1) {
      throw new CalculationException(GlazingErrorText.GAPS_MISMATCHED.of());
    }
    if (panes.stream().anyMatch(pane -> pane.optics().isPresent())
        && panes.stream().anyMatch(pane -> pane.absorptance().isPresent())) {
      throw new CalculationException(GlazingErrorText.OPTICS_AND_ABSORPTANCES.of());
    }
    double absorbed = 0;
    for (Pane pane : panes) {
      absorbed += pane.absorptance().orElse(0);
    }
    if (absorbed > 1 + 1e-9) {
      throw new CalculationException(
          GlazingErrorText.ABSORPTANCES_TOO_HIGH.of(Figure.of(100 * absorbed)));
    }
  }

  /** In m. */
  public double thickness() {
    double sum = 0;
    for (Pane pane : panes) {
      sum += pane.thickness();
    }
    for (Gap gap : gaps) {
      sum += gap.width();
    }
    return sum;
  }

  /** That of a gap, counted from 0: its own, or else the glazing's. */
  public Optional<Spacer> spacer(int gap) {
    return gaps.get(gap).spacer().or(() -> spacer);
  }

  /** The panes as an optical stack, if each has optical data. */
  public Optional<OpticalStack> optics() {
    return panes.stream().allMatch(pane -> pane.optics().isPresent())
        ? Optional.of(
            new OpticalStack(panes.stream().map(pane -> pane.optics().orElseThrow()).toList()))
        : Optional.empty();
  }

  /** Tells whether every pane's absorptance is stated or can be calculated. */
  public boolean hasAbsorptances() {
    return optics().isPresent() || panes.stream().allMatch(pane -> pane.absorptance().isPresent());
  }

  /**
   * The stated or calculated absorptance of a pane, counted from 0. A missing one is refused, never
   * taken as zero.
   */
  public double absorptance(int pane) {
    Optional<OpticalStack> stack = optics();
    if (stack.isPresent()) {
      return stack.get().solve(Weighting.SOLAR).absorptances().get(pane);
    }
    OptionalDouble absorptance = panes.get(pane).absorptance();
    if (absorptance.isEmpty()) {
      throw new CalculationException(
          GlazingErrorText.ABSORPTANCE_MISSING.of(PartText.PANE.of(pane + 1)));
    }
    return absorptance.getAsDouble();
  }
}
