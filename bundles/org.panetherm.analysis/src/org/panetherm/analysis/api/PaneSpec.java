package org.panetherm.analysis.api;

/** A pane or a laminate of a {@link GlazingSpec}. It is annealed with a cut edge unless stated. */
public final class PaneSpec {
  /** How the glass is prestressed. */
  public enum Treatment {
    ANNEALED,
    HEAT_STRENGTHENED,
    TOUGHENED
  }

  /** How its edge is finished. */
  public enum Edge {
    CUT,
    ARRISSED,
    GROUND,
    SEAMED,
    POLISHED
  }

  final Phrase phrase;

  private PaneSpec(Phrase phrase) {
    this.phrase = phrase;
  }

  /** One sheet of glass. */
  public static PaneSpec monolithicMm(double thickness) {
    return new PaneSpec(new Phrase("pane " + Phrase.millimetres(thickness)));
  }

  /**
   * Plies of glass and interlayers of PVB in turn, from outside: {@code laminateMm(4, 0.76, 4)}.
   */
  public static PaneSpec laminateMm(double... thicknesses) {
    Phrase laminate = new Phrase("laminate");
    for (int i = 0; i < thicknesses.length; i++) {
      laminate =
          laminate.add((i % 2 == 0 ? "ply " : "interlayer ") + Phrase.millimetres(thicknesses[i]));
    }
    return new PaneSpec(laminate);
  }

  /** Its share of the sun within the whole glazing (EN 410), from 0 to 1. A check needs it. */
  public PaneSpec absorptance(double share) {
    return new PaneSpec(phrase.set("absorptance", Phrase.number(share)));
  }

  public PaneSpec treatment(Treatment treatment) {
    return new PaneSpec(phrase.set("treatment", Phrase.keyword(treatment)));
  }

  public PaneSpec edge(Edge edge) {
    return new PaneSpec(phrase.set("edge", Phrase.keyword(edge)));
  }

  public PaneSpec enamelled() {
    return new PaneSpec(phrase.set("enamelled", ""));
  }
}
