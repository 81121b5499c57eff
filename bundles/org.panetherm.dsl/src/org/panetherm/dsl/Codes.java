package org.panetherm.dsl;

/** The stable codes of findings. */
public final class Codes {
  public static final String UNREADABLE = "unreadable";
  public static final String SYNTAX = "syntax";
  public static final String MISSING_BRACE = "missing-brace";
  public static final String MISSPELT_KEYWORD = "misspelt-keyword";
  public static final String REPEATED = "repeated";
  public static final String MISSING = "missing";
  public static final String CONFLICT = "conflict";
  public static final String NUMBER = "number";
  public static final String DECIMAL_COMMA = "decimal-comma";
  public static final String UNIT = "unit";
  public static final String RANGE = "range";
  public static final String UNKNOWN_NAME = "unknown-name";
  public static final String AMBIGUOUS_NAME = "ambiguous-name";
  public static final String FAULTY_DEFINITION = "faulty-definition";
  public static final String IMPORT = "import";
  public static final String LAYERS = "layers";
  public static final String COATING = "coating";
  public static final String SPECTRUM = "spectrum";
  public static final String GEOMETRY = "geometry";
  public static final String NO_EFFECT = "no-effect";
  public static final String SUM = "sum";
  public static final String OUTSIDE_GRID = "outside-grid";
  public static final String WEATHER = "weather";
  public static final String SCHEDULE = "schedule";
  public static final String SCOPE = "scope";
  public static final String UNUSUAL = "unusual";
  public static final String CALCULATION = "calculation";
  public static final String STUDY = "study";
  public static final String PLUGIN = "plugin";
  public static final String VERDICT = "verdict";
  public static final String RESERVATION = "reservation";

  private Codes() {}
}
