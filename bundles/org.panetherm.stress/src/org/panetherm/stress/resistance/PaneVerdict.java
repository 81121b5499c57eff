package org.panetherm.stress.resistance;

/** A pane's governing stress against its strength. */
public record PaneVerdict(Governing governing, Strength strength) {
  /** In Pa. */
  public double stress() {
    return governing.stress().edgeStress();
  }

  public double utilisation() {
    return stress() / strength.value();
  }

  /** False too for a stress that is not a number. */
  public boolean passed() {
    return Double.isFinite(utilisation()) && utilisation() <= 1;
  }
}
