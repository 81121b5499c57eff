package org.panetherm.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.panetherm.analysis.Standing;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;

//@ FilePageText
/** Results for people: the answers first, then what they rest on. */
final class TextFormat implements MultilingualFormat {
  private enum FilePageText implements Key {}

  @Override
  public String name() {
    return "text";
  }

  @Override
  public void write(List<CheckedFile> files, Detail detail, Locale language, OutputStream out) throws IOException {
    Page page = new Page(language);
    for (CheckedFile file : files) {
      if (files.size() > 1) {
        page.title(file.name());
      }
      file(page, file, detail);
    }
    tally(page, files);
    page.writeTo(out);
  }

  private static void file(Page page, CheckedFile file, Detail detail) {
    long errors = file.messages().stream().filter(Message::isError).count();
    if (file.subjects().isEmpty()) {
      page.heading(errors > 0 ? «ONLY_ERRORS¦Nothing was calculated: {0} {0|error|errors}.¦Es wurde nichts berechnet: {0} Fehler.».of(errors) : «EMPTY¦Nothing was calculated: no check and no glazing.¦Es wurde nichts berechnet: kein Nachweis und keine Verglasung.».of());
      return;
    }
    if (errors > 0) {
      page.heading(«INCOMPLETE¦INCOMPLETE: results may be missing because of {0} {0|error|errors}.¦UNVOLLSTÄNDIG: Wegen {0} {0|Fehler|Fehlern} können Ergebnisse fehlen.».of(errors));
    }
    List<SubjectResult> checks = subjects(file, SubjectKind.CHECK);
    List<SubjectResult> glazings = subjects(file, SubjectKind.GLAZING);
    for (SubjectResult check : checks) {
      new CheckText(page, check).write();
      RoomText.writeBehindGlass(page, check);
    }
    List<SubjectResult> simulations = subjects(file, SubjectKind.SIMULATION);
    simulations.forEach(simulation -> RoomText.writeSimulation(page, simulation));
    UValueText.write(page, glazings);
    OpticsText.write(page, glazings);
    List<SubjectResult> frames = subjects(file, SubjectKind.FRAME);
    UValueText.writeFrames(page, frames);
    assumptions(page, checks, «OF_CHECKS¦Assumptions for {0|check|checks} {1}¦Annahmen für {0|den Nachweis|die Nachweise} {1}»);
    assumptions(page, simulations, «OF_SIMULATIONS¦Assumptions for {0|simulation|simulations} {1}¦Annahmen für die {0|Simulation|Simulationen} {1}»);
    assumptions(page, frames, «OF_FRAMES¦Assumptions for {0|frame|frames} {1}¦Annahmen für {0|den|die} Rahmen {1}»);
    assumptions(page, glazings, «OF_GLAZINGS¦Assumptions for {0|glazing|glazings} {1}¦Annahmen für die {0|Verglasung|Verglasungen} {1}»);
    if (detail == Detail.VERBOSE) {
      checks.forEach(check -> DetailText.write(page, check));
      glazings.forEach(glazing -> DetailText.write(page, glazing));
    }
  }

  /** States each assumption once, under the names of all the subjects that make it. */
  private static void assumptions(Page page, List<SubjectResult> subjects, Key heading) {
    Map<List<String>, List<Text>> groups = new LinkedHashMap<>();
    Phrases.owners(subjects, TextFormat::quoted, ResultText.ASSUMPTIONS::allOf)
        .forEach((text, names) -> groups.computeIfAbsent(names, key -> new ArrayList<>()).add(text));
    groups.keySet().stream()
        .sorted(Comparator.comparingInt(names -> -names.size()))
        .forEach(names -> page.heading(heading.of(names.size(), Text.and(names))).bullets(groups.get(names)));
  }

  private static String quoted(SubjectResult subject) {
    String name = subject.getName();
    return name.matches(".*[, ].*") ? '"' + name + '"' : name;
  }

  private static void tally(Page page, List<CheckedFile> files) {
    List<Standing> verdicts = new ArrayList<>();
    List<Text> named = new ArrayList<>();
    List<Message> messages = new ArrayList<>();
    for (CheckedFile file : files) {
      messages.addAll(file.messages());
      for (SubjectResult check : subjects(file, SubjectKind.CHECK)) {
        Standing standing = Standing.of(check);
        verdicts.add(standing);
        if (standing == Standing.FAILED || standing == Standing.PASSED_WITH_RESERVATIONS) {
          named.add(«NAMED¦{0}: {1} in {2}¦{0}: {1} in {2}».of(Panes.headline(standing), check.getName(), file.name()));
        }
      }
    }
    long errors = Message.distinct(messages).stream().filter(Message::isError).count();
    if (files.size() < 2 && verdicts.size() < (errors > 0 ? 1 : 2)) {
      return;
    }
    page.heading(Text.spaced(
        files.size() > 1
            ? «TALLY_OF_FILES¦{0} {0|check|checks} in {1} files: {2}.¦{0} {0|Nachweis|Nachweise} in {1} Dateien: {2}.».of(verdicts.size(), files.size(), Panes.tally(verdicts))
            : «TALLY¦{0} {0|check|checks}: {1}.¦{0} {0|Nachweis|Nachweise}: {1}.».of(verdicts.size(), Panes.tally(verdicts)),
        errors > 0 ? «ERRORS¦{0} {0|error|errors}; checks may be missing.¦{0} Fehler; es können Nachweise fehlen.».of(errors) : «NO_ERRORS¦No errors.¦Keine Fehler.»));
    named.forEach(page::paragraph);
  }

  private static List<SubjectResult> subjects(CheckedFile file, SubjectKind kind) {
    return file.subjects().stream().filter(subject -> subject.getKind() == kind).toList();
  }
}
