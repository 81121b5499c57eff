package org.panetherm.analysis.api;

import java.util.Map;

/** Panes and gaps, added from outside to inside. */
public final class GlazingSpec {
  final String quotedName;
  final Phrase phrase;

  private GlazingSpec(String quotedName, Phrase phrase) {
    this.quotedName = quotedName;
    this.phrase = phrase;
  }

  public static GlazingSpec named(String name) {
    String quoted = Phrase.quoted(name);
    return new GlazingSpec(quoted, new Phrase("glazing " + quoted));
  }

  /** Adds a pane or a laminate. */
  public GlazingSpec pane(PaneSpec pane) {
    return with(phrase.add(pane.phrase.inline()));
  }

  /** Adds a gap of air. */
  public GlazingSpec gapMm(double width) {
    return gapMm(width, Map.of());
  }

  /** Adds a gap with gases by name, and their shares of the volume from 0 to 1. The rest is air. */
  public GlazingSpec gapMm(double width, Map<String, Double> gasShares) {
    return with(
        phrase.add(Phrase.withNumbers("gap " + Phrase.millimetres(width), gasShares).inline()));
  }

  /** Coats a face. Faces count from 1 outside, and a laminate has two. */
  public GlazingSpec normalEmissivity(int face, double emissivity) {
    return coating(face, "normal", emissivity);
  }

  /** As {@link #normalEmissivity}, with a value that is corrected already. */
  public GlazingSpec correctedEmissivity(int face, double emissivity) {
    return coating(face, "corrected", emissivity);
  }

  /** The edge seal of every gap, such as "WarmEdge". A check needs it if there is a gap. */
  public GlazingSpec spacer(String name) {
    return with(phrase.set("spacer", Phrase.quoted(name)));
  }

  private GlazingSpec coating(int face, String kind, double emissivity) {
    return with(
        phrase.set(
            "coating on " + face, "{ " + kind + " emissivity " + Phrase.number(emissivity) + " }"));
  }

  private GlazingSpec with(Phrase changed) {
    return new GlazingSpec(quotedName, changed);
  }
}
