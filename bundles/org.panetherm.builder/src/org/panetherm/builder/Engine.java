package org.panetherm.builder;

import org.panetherm.analysis.Analysis;

/** The analysis that the whole workbench shares. */
public final class Engine {
  private static final Analysis ANALYSIS = Analysis.create();

  private Engine() {}

  /** The first call starts the language, which takes a moment. */
  public static Analysis analysis() {
    return ANALYSIS;
  }
}
