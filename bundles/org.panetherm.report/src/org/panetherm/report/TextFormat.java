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

/** Results for people: the answers first, then what they rest on. */
final class TextFormat implements ResultFormat {
  @Override
  public String name() {
    return "text";
  }

  @Override
  public void write(List<CheckedFile> files, Detail detail, OutputStream out) throws IOException {
    Page page = new Page();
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
      String reason = errors > 0 ? Words.count(errors, "error") : "no check and no glazing";
      page.heading("Nothing was calculated: " + reason + ".");
      return;
    }
    if (errors > 0) {
      page.heading(
          "INCOMPLETE: results may be missing because of " + Words.count(errors, "error") + ".");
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
    assumptions(page, checks, "check");
    assumptions(page, simulations, "simulation");
    assumptions(page, frames, "frame");
    assumptions(page, glazings, "glazing");
    if (detail == Detail.VERBOSE) {
      checks.forEach(check -> DetailText.write(page, check));
      glazings.forEach(glazing -> DetailText.write(page, glazing));
    }
  }

  /** States each assumption once, under the names of all the subjects that make it. */
  private static void assumptions(Page page, List<SubjectResult> subjects, String noun) {
    Map<String, List<String>> makers = new LinkedHashMap<>();
    for (SubjectResult subject : subjects) {
      for (String assumption : subject.getAssumptions().stream().distinct().toList()) {
        makers.computeIfAbsent(assumption, key -> new ArrayList<>()).add(subject.getName());
      }
    }
    Map<List<String>, List<String>> groups = new LinkedHashMap<>();
    makers.forEach(
        (text, names) -> groups.computeIfAbsent(names, key -> new ArrayList<>()).add(text));
    groups.entrySet().stream()
        .sorted((a, b) -> Integer.compare(b.getKey().size(), a.getKey().size()))
        .forEach(
            group -> {
              List<String> names = group.getKey();
              String owners =
                  Words.plural(names.size(), noun)
                      + " "
                      + Words.list(
                          names.stream()
                              .map(name -> name.matches(".*[, ].*") ? '"' + name + '"' : name)
                              .toList());
              page.heading("Assumptions for " + owners).bullets(group.getValue());
            });
  }

  private static void tally(Page page, List<CheckedFile> files) {
    List<Standing> verdicts = new ArrayList<>();
    List<String> named = new ArrayList<>();
    List<Message> messages = new ArrayList<>();
    for (CheckedFile file : files) {
      messages.addAll(file.messages());
      for (SubjectResult check : subjects(file, SubjectKind.CHECK)) {
        Standing standing = Standing.of(check);
        verdicts.add(standing);
        if (standing == Standing.FAILED || standing == Standing.PASSED_WITH_RESERVATIONS) {
          named.add(standing.headline() + ": " + check.getName() + " in " + file.name());
        }
      }
    }
    long errors = Message.distinct(messages).stream().filter(Message::isError).count();
    if (files.size() < 2 && verdicts.size() < (errors > 0 ? 1 : 2)) {
      return;
    }
    int open = Collections.frequency(verdicts, Standing.NO_VERDICT);
    int reserved = Collections.frequency(verdicts, Standing.PASSED_WITH_RESERVATIONS);
    page.heading(
        Words.count(verdicts.size(), "check")
            + (files.size() > 1 ? " in " + files.size() + " files: " : ": ")
            + Collections.frequency(verdicts, Standing.PASSED)
            + " passed, "
            + (reserved > 0 ? reserved + " passed with reservations, " : "")
            + Collections.frequency(verdicts, Standing.FAILED)
            + " failed"
            + (open > 0 ? ", " + open + " without a verdict. " : ". ")
            + (errors > 0
                ? Words.count(errors, "error") + "; checks may be missing."
                : "No errors."));
    named.forEach(page::paragraph);
  }

  private static List<SubjectResult> subjects(CheckedFile file, SubjectKind kind) {
    return file.subjects().stream().filter(subject -> subject.getKind() == kind).toList();
  }
}
