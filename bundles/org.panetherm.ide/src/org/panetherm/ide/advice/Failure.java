package org.panetherm.ide.advice;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Annotations;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.StoredResults;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.TextReader;
import org.panetherm.ide.Fix;
import org.panetherm.ide.Location;
import org.panetherm.ide.Span;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Progress;
import org.panetherm.text.Text;

/**
 * A failing pane that an editor can ask about. It holds nothing of the model, so any thread may use
 * it, and it equals another as long as the same advice holds.
 *
 * @param texts of the checked file and its imports
 * @param fingerprint covers the check's data files
 * @param slow whether the file has a calculation that cannot follow typing
 */
public record Failure(
    String checkName,
    Text partText,
    Location check,
    Location pane,
    Map<Path, String> texts,
    String fingerprint,
    boolean slow) {
  /** The failing panes of a checked file. */
  public static List<Failure> of(Analysis analysis, GlazResource file, Outcome outcome) {
    List<Judged> failing =
        Judged.of(outcome).stream().filter(one -> !one.worst().passed()).toList();
    if (failing.isEmpty()) {
      return List.of();
    }
    Map<Path, String> texts =
        file.getResourceSet().getResources().stream()
            .map(GlazResource.class::cast)
            .filter(one -> !one.isLibrary())
            .collect(Collectors.toUnmodifiableMap(GlazResource::path, GlazResource::text));
    boolean slow =
        file.model().getDefinitions().stream()
            .anyMatch(one -> one instanceof Check check && isSlow(analysis, check));
    List<Failure> failures = new ArrayList<>();
    for (Judged pane : failing) {
      INode node = NodeModelUtils.getNode(pane.check());
      failures.add(
          new Failure(
              pane.check().getName(),
              pane.isScheduled()
                  ? AdviserText.PART_OF.of(pane.worst().part().text(), pane.owner().getName())
                  : pane.worst().part().text(),
              new Location(file.path(), new Span(node.getOffset(), node.getLength())),
              pane.place(),
              texts,
              Annotations.subjectOf(pane.check()).map(SubjectResult::getFingerprint).orElse(""),
              slow));
    }
    return failures;
  }

  private static boolean isSlow(Analysis analysis, Check check) {
    return check.getModule() != null
        || check.getSchedule() != null
        || check.getClimate() != null && !check.getClimate().getWeather().isEmpty()
        || check.getMethods().stream()
            .flatMap(choice -> analysis.catalogue().method(choice.getName()).stream())
            .anyMatch(method -> method.dimension() > 1);
  }

  /** Whether the lines from one offset to another hold the pane's head, or a part of the check. */
  public boolean isOnLines(Path file, int from, int to) {
    String text = texts.getOrDefault(file, "");
    int start = text.lastIndexOf('\n', from - 1) + 1;
    int end = (text + '\n').indexOf('\n', to);
    return Stream.of(pane, check)
        .anyMatch(
            place ->
                place.file().equals(file)
                    && place.span().offset() <= end
                    && place.span().end() >= start);
  }

  /** Whether the files still have these texts. */
  public boolean holdsFor(TextReader reader) {
    try {
      for (var file : texts.entrySet()) {
        if (!reader.read(file.getKey()).equals(file.getValue())) {
          return false;
        }
      }
      return true;
    } catch (IOException gone) {
      return false;
    }
  }

  /** The pane in English, by which a client's command names it. */
  public String part() {
    return partText.english();
  }

  /** The title of an action that starts the search. */
  public Text question() {
    return AdviserText.QUESTION.of(partText, checkName);
  }

  /** Reads the texts that the advice is made for. */
  public TextReader reader() {
    return path -> texts.containsKey(path) ? texts.get(path) : TextReader.DISK.read(path);
  }

  /** A quick fix, and what does not fit into its title. */
  public record Remedy(Fix fix, List<Text> details) {}

  /** The quick fixes, or else why there is none. */
  public record Answer(List<Remedy> remedies, Text conclusion) {}

  /** Searches, which may take long. */
  Answer answer(Analysis analysis, StoredResults earlier, Progress progress) {
    Optional<Advice.ForPane> advice =
        new Adviser(analysis)
                .advise(
                    check.file(),
                    reader(),
                    earlier,
                    progress,
                    one -> one.check().getName().equals(checkName) && one.place().equals(pane))
                .checks()
                .stream()
                .flatMap(one -> one.panes().stream())
                .filter(one -> !one.rating().passed())
                .findFirst();
    return new Answer(
        advice.stream()
            .flatMap(one -> one.options().stream())
            .map(
                option ->
                    new Remedy(
                        new Fix(AdviceText.fixTitle(option), option.edits()),
                        AdviceText.details(option)))
            .toList(),
        AdviserText.ANSWER.of(
            partText.capitalised(),
            checkName,
            advice.map(Advice.ForPane::conclusion).orElse(AdviserText.INPUTS_CHANGED.of())));
  }
}
