package org.panetherm.builder;

/** The builder's marker types. Each is a persistent problem and text marker. */
public final class GlazMarkers {
  /** A mistake or a warning. */
  public static final String PROBLEM = "org.panetherm.builder.problem";

  /** A failed verdict, on its pane. */
  public static final String VERDICT = "org.panetherm.builder.verdict";

  /** A check whose calculation is waiting, running or was cancelled. */
  public static final String PENDING = "org.panetherm.builder.pending";

  /** The attribute that holds the code of the finding. */
  public static final String CODE = "code";

  private GlazMarkers() {}
}
