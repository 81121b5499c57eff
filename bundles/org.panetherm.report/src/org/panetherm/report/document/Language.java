package org.panetherm.report.document;

/** The languages of a report. */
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
