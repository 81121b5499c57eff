package org.panetherm.report.document;

/** Two of the languages of a report. A {@link java.util.Locale} can name any. */
public enum Language {
  ENGLISH("en"),
  GERMAN("de");

  private final String code;

  Language(String code) {
    this.code = code;
  }

  /** That of ISO 639-1. */
  public String code() {
    return code;
  }
}
