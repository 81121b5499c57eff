package org.panetherm.report.console;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.panetherm.analysis.Standing;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.CheckedFile;
import org.panetherm.report.Message;
import org.panetherm.report.Page;
import org.panetherm.report.RoomText;
import org.panetherm.report.format.MultilingualFormat;
import org.panetherm.report.internal.Panes;
import org.panetherm.report.internal.Phrases;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** Results for people: the answers first, then what they rest on. */
public final class TextFormat implements MultilingualFormat {
  /** What is printed of a file as a whole. */
  public enum FilePageText implements Key {
    ONLY_ERRORS,
    EMPTY,
    INCOMPLETE,
    OF_CHECKS,
    OF_SIMULATIONS,
    OF_FRAMES,
    OF_GLAZINGS,
    NAMED,
    TALLY_OF_FILES,
    TALLY,
    ERRORS,
    NO_ERRORS
  }

  @Override
  public String name() {
    return "text";
  }

  @Override
  public void write(List<CheckedFile> files, Detail detail, Locale language, OutputStream out)
      throws IOException {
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
      page.heading(errors > 0 ? FilePageText.ONLY_ERRORS.of(errors) : FilePageText.EMPTY.of());
      return;
    }
    if (errors > 0) {
      page.heading(FilePageText.INCOMPLETE.of(errors));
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
    assumptions(page, checks, FilePageText.OF_CHECKS);
    assumptions(page, simulations, FilePageText.OF_SIMULATIONS);
    assumptions(page, frames, FilePageText.OF_FRAMES);
    assumptions(page, glazings, FilePageText.OF_GLAZINGS);
    if (detail == Detail.VERBOSE) {
      checks.forEach(check -> DetailText.write(page, check));
      glazings.forEach(glazing -> DetailText.write(page, glazing));
    }
  }

  /** States each assumption once, under the names of all the subjects that make it. */
  private static void assumptions(Page page, List<SubjectResult> subjects, Key heading) {
    Map<List<String>, List<Text>> groups = new LinkedHashMap<>();
    Phrases.owners(subjects, TextFormat::quoted, ResultText.ASSUMPTIONS::allOf)
        .forEach(
            (text, names) -> groups.computeIfAbsent(names, key -> new ArrayList<>()).add(text));
    groups.keySet().stream()
        .sorted(Comparator.comparingInt(names -> -names.size()))
        .forEach(
            names ->
                page.heading(heading.of(names.size(), Text.and(names))).bullets(groups.get(names)));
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
          named.add(FilePageText.NAMED.of(standing.headlineText(), check.getName(), file.name()));
        }
      }
    }
    long errors = Message.distinct(messages).stream().filter(Message::isError).count();
    if (files.size() < 2 && verdicts.size() < (errors > 0 ? 1 : 2)) {
      return;
    }
    page.heading(
        Text.spaced(
            files.size() > 1
                ? FilePageText.TALLY_OF_FILES.of(
                    verdicts.size(), files.size(), Panes.tally(verdicts))
                : FilePageText.TALLY.of(verdicts.size(), Panes.tally(verdicts)),
            errors > 0 ? FilePageText.ERRORS.of(errors) : FilePageText.NO_ERRORS));
    named.forEach(page::paragraph);
  }

  private static List<SubjectResult> subjects(CheckedFile file, SubjectKind kind) {
    return file.subjects().stream().filter(subject -> subject.getKind() == kind).toList();
  }
}
