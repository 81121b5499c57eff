package org.panetherm.report.document;

import org.panetherm.analysis.Version;
import org.panetherm.model.results.SubjectKind;

/** The title, the project's details, and what stands in the margins of every page. */
record FrontMatter(Manuscript text, Dossier dossier) {
  private static final int SHORT_FINGERPRINT = 12;
  private static final int LONGEST_HEADER = 60;

  void write() {
    Wording words = text.words;
    text.add(new Block.Paragraph(kind(), "kind"));
    text.add(new Block.Heading(1, "", title(), ""));
    var facts = new Facts();
    facts.add(words.say("Input file", "Eingabedatei"), fileName());
    text.plain(facts.grid(), "project");
  }

  Xhtml.Frame frame() {
    Wording words = text.words;
    String title = title();
    boolean fits = title.codePointCount(0, title.length()) <= LONGEST_HEADER;
    return new Xhtml.Frame(
        words.language().code(),
        title,
        "",
        fits ? title : title.substring(0, title.offsetByCodePoints(0, LONGEST_HEADER)) + "…",
        dossier.isComplete() ? "" : words.say("INCOMPLETE", "UNVOLLSTÄNDIG"),
        words.say(
            "Panetherm %s · inputs %s",
            "Panetherm %s · Eingaben %s",
            Version.number(),
            dossier.fingerprint().substring(0, SHORT_FINGERPRINT)),
        words.say("Page", "Seite"),
        words.say("of", "von"));
  }

  private String kind() {
    return dossier.subjects(SubjectKind.CHECK).isEmpty()
        ? text.words.say("Calculation report", "Berechnungsbericht")
        : text.words.say(
            "Thermal stress in glass: calculation report",
            "Thermisch induzierte Spannungen in Glas: Berechnungsbericht");
  }

  private String title() {
    return fileName().replaceFirst("(?i)\\.glaz$", "");
  }

  private String fileName() {
    return dossier.name(dossier.outcome().file());
  }
}
