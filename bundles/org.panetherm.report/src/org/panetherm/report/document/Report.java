package org.panetherm.report.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.StoredResults;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.TextReader;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.OutputFile;
import org.panetherm.stress.Progress;

/**
 * The report on one file: calculated once, and then written in any language. The same inputs give
 * the same bytes. A file with errors gives a report that says so on every page and cannot be
 * signed. Like the results that it holds, it belongs to one thread at a time.
 */
public final class Report {
  private final Dossier dossier;

  private Report(Dossier dossier) {
    this.dossier = dossier;
  }

  /** Calculates a file as it is saved. Bad input gives findings, never an exception. */
  public static Report of(Analysis analysis, Path file, Progress progress) {
    return of(analysis, file, TextReader.DISK, StoredResults.NONE, progress);
  }

  /**
   * The same for an editor, which supplies the text and the results that it already has.
   *
   * @throws java.util.concurrent.CancellationException if the progress is cancelled
   */
  public static Report of(
      Analysis analysis, Path file, TextReader reader, StoredResults earlier, Progress progress) {
    return new Report(Dossier.of(analysis, file, reader, earlier, progress));
  }

  /** The errors and warnings of the checks and the declarations. */
  public List<Finding> findings() {
    return dossier.findings();
  }

  public boolean isComplete() {
    return dossier.isComplete();
  }

  public boolean hasFailedVerdict() {
    return dossier.outcome().hasFailedVerdict();
  }

  public boolean hasReservations() {
    return dossier.outcome().hasReservations();
  }

  /** Whether nothing was calculated, so that there is nothing to write. */
  public boolean isEmpty() {
    return dossier.outcome().results().getSubjects().isEmpty()
        && dossier.declarations().isEmpty()
        && dossier.studies().isEmpty();
  }

  /** The document as HTML that is also well-formed XML, and loads nothing. */
  public String html(Language language) {
    return html(Locale.forLanguageTag(language.code()));
  }

  /** The same in any language that has a resource bundle, and otherwise in English. */
  public String html(Locale language) {
    var text = new Manuscript(language);
    var front = new FrontMatter(text, dossier);
    front.write();
    new VerdictChapter(text, dossier).write();
    text.contents();
    new MethodChapter(text, dossier).write();
    for (SubjectResult check : dossier.subjects(SubjectKind.CHECK)) {
      if (Schedule.isOne(check)) {
        new ScheduleChapter(text, check).write();
      } else {
        new CheckChapter(text, check).write();
      }
    }
    dossier.studies().forEach(study -> new StudyChapter(text, study).write());
    dossier.subjects(SubjectKind.GLAZING).forEach(one -> new GlazingChapter(text, one).write());
    dossier.subjects(SubjectKind.FRAME).forEach(frame -> new FrameChapter(text, frame).write());
    dossier.subjects(SubjectKind.SIMULATION).forEach(room -> new RoomChapter(text, room).write());
    dossier.declarations().forEach(module -> new DeclarationChapter(text, module).write());
    new BackMatter(text, dossier).write();
    return Xhtml.of(front.frame(), text.blocks());
  }

  /**
   * Writes the document whole or not at all, and never over an input.
   *
   * @throws IOException with a sentence for the user
   */
  public void write(OutputFile file, ReportFormat format, Language language) throws IOException {
    write(file, format, Locale.forLanguageTag(language.code()));
  }

  public void write(OutputFile file, ReportFormat format, Locale language) throws IOException {
    List<Path> inputs = new ArrayList<>(dossier.outcome().inputs());
    inputs.addAll(dossier.digests().keySet());
    file.write(format.bytes(html(language)), inputs);
  }
}
