package org.panetherm.report.document;

import java.util.stream.Stream;
import org.panetherm.analysis.Version;
import org.panetherm.model.assembly.Project;

/** The title, the project's details, and what stands in the margins of every page. */
record FrontMatter(Manuscript text, Dossier dossier) {
  private static final int SHORT_FINGERPRINT = 12;
  private static final int LONGEST_HEADER = 60;

  void write() {
    Wording words = text.words;
    text.add(new Block.Paragraph(kind(), "kind"));
    text.add(new Block.Heading(1, "", title(), ""));
    Facts facts =
        new Facts()
            .add(words.say("Reference", "Projektnummer"), dossier.detail(Project::getReference))
            .add(words.say("Client", "Auftraggeber"), dossier.detail(Project::getClient))
            .add(words.say("Building", "Bauort"), dossier.detail(Project::getAddress))
            .add(words.say("Issued by", "Aufsteller"), dossier.detail(Project::getCompany))
            .add(words.say("Author", "Bearbeitung"), dossier.detail(Project::getAuthor))
            .add(words.say("Date", "Datum"), dossier.detail(Project::getDate))
            .add(words.say("Revision", "Revision"), dossier.detail(Project::getRevision))
            .add(words.say("Input file", "Eingabedatei"), fileName());
    text.plain(facts.grid(), "project");
    text.paragraph(dossier.detail(Project::getDescription));
  }

  Xhtml.Frame frame() {
    Wording words = text.words;
    String title = title();
    boolean fits = title.codePointCount(0, title.length()) <= LONGEST_HEADER;
    return new Xhtml.Frame(
        words.language().code(),
        title,
        dossier.detail(Project::getAuthor),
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
    return !dossier.hasStresses()
        ? text.words.say("Calculation report", "Berechnungsbericht")
        : text.words.say(
            "Thermal stress in glass: calculation report",
            "Thermisch induzierte Spannungen in Glas: Berechnungsbericht");
  }

  private String title() {
    return Stream.of(dossier.detail(Project::getTitle), dossier.detail(Project::getName))
        .filter(given -> !given.isEmpty())
        .findFirst()
        .orElse(fileName().replaceFirst("(?i)\\.glaz$", ""));
  }

  private String fileName() {
    return dossier.name(dossier.outcome().file());
  }
}
