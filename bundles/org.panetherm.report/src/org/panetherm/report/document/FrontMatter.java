package org.panetherm.report.document;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.panetherm.analysis.Version;
import org.panetherm.model.assembly.Project;
import org.panetherm.text.Key;

/** The title, the project's details, and what stands in the margins of every page. */
record FrontMatter(Manuscript text, Dossier dossier) {
  private static final int SHORT_FINGERPRINT = 12;
  private static final int LONGEST_HEADER = 60;

  private enum FrontMatterText implements Key {
    STRESS_REPORT,
    REPORT,
    REFERENCE,
    CLIENT,
    BUILDING,
    COMPANY,
    AUTHOR,
    DATE,
    REVISION,
    FILE,
    LANGUAGE_CODE,
    INCOMPLETE,
    FOOTER,
    PAGE,
    OF_PAGES
  }

  void write() {
    Key kind = dossier.hasStresses() ? FrontMatterText.STRESS_REPORT : FrontMatterText.REPORT;
    text.add(new Block.Paragraph(text.say(kind), "kind"));
    text.add(new Block.Heading(1, "", title(), ""));
    text.facts(
        "project",
        List.of(
            Map.entry(FrontMatterText.REFERENCE, dossier.detail(Project::getReference)),
            Map.entry(FrontMatterText.CLIENT, dossier.detail(Project::getClient)),
            Map.entry(FrontMatterText.BUILDING, dossier.detail(Project::getAddress)),
            Map.entry(FrontMatterText.COMPANY, dossier.detail(Project::getCompany)),
            Map.entry(FrontMatterText.AUTHOR, dossier.detail(Project::getAuthor)),
            Map.entry(FrontMatterText.DATE, dossier.detail(Project::getDate)),
            Map.entry(FrontMatterText.REVISION, dossier.detail(Project::getRevision)),
            Map.entry(FrontMatterText.FILE, fileName())));
    text.paragraph(dossier.detail(Project::getDescription));
  }

  Xhtml.Frame frame() {
    String title = title();
    boolean fits = title.codePointCount(0, title.length()) <= LONGEST_HEADER;
    String fingerprint = dossier.fingerprint().substring(0, SHORT_FINGERPRINT);
    return new Xhtml.Frame(
        text.say(FrontMatterText.LANGUAGE_CODE),
        title,
        dossier.detail(Project::getAuthor),
        fits ? title : title.substring(0, title.offsetByCodePoints(0, LONGEST_HEADER)) + "…",
        dossier.isComplete() ? "" : text.say(FrontMatterText.INCOMPLETE),
        text.say(FrontMatterText.FOOTER.of(Version.number(), fingerprint)),
        text.say(FrontMatterText.PAGE),
        text.say(FrontMatterText.OF_PAGES));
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
