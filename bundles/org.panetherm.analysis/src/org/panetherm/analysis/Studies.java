package org.panetherm.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.panetherm.analysis.study.StudyRun;
import org.panetherm.analysis.study.VariationText;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.DataFile;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Finding.Severity;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.TextReader;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validation;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Study;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.Variant;
import org.panetherm.stress.Progress;
import org.panetherm.text.Text;

/** Runs the studies of a file. Calls are safe from several threads. */
public final class Studies {
  private final Analysis analysis;

  public Studies(Analysis analysis) {
    this.analysis = analysis;
  }

  /** The names of a file's studies, sound or not; none if it cannot be read. */
  public List<String> names(Path file, TextReader reader) {
    try {
      return analysis.load(file, reader).model().getDefinitions().stream()
          .filter(Study.class::isInstance)
          .map(Definition::getName)
          .toList();
    } catch (IOException reportedByRun) {
      return List.of();
    }
  }

  /**
   * Runs every study of a file that is free of errors. A file without one gives none. Bad input
   * gives findings, never an exception.
   *
   * @param progress hears of work that sums to 1 for the file
   * @throws java.util.concurrent.CancellationException if the progress is cancelled
   */
  public Studied run(Path file, TextReader reader, Progress progress) {
    return run(file, reader, name -> true, progress);
  }

  /** The same for the studies whose names pass a test. */
  public Studied run(Path file, TextReader reader, Predicate<String> chosen, Progress progress) {
    var log = new InputLog(reader);
    GlazResource loaded;
    try {
      loaded = analysis.load(file, log);
    } catch (IOException e) {
      Finding finding = Finding.unreadable(file.toAbsolutePath().normalize(), Text.of(e));
      return new Studied(file, List.of(), List.of(finding), log.files());
    }
    Validation validation = FileRun.validate(loaded, analysis.catalogue());
    List<Study> studies =
        loaded.model().getDefinitions().stream()
            .filter(definition -> definition instanceof Study && chosen.test(definition.getName()))
            .filter(validation::isSound)
            .map(Study.class::cast)
            .toList();
    List<StudyResult> results = new ArrayList<>();
    List<Finding> ofVariants = new ArrayList<>();
    Map<Path, DataFile> data = new HashMap<>();
    for (Study study : studies) {
      StudyResult result =
          StudyRun.of(
              study,
              validation::isSound,
              (text, share) -> analysis.check(file, new VariantReader(text, log, data), share),
              Inputs::digest,
              progress.scaled(1.0 / studies.size()));
      results.add(result);
      ofVariants.addAll(findings(study, result, Severity.ERROR, ResultText.VARIANT_ERRORS));
      ofVariants.addAll(findings(study, result, Severity.WARNING, ResultText.VARIANT_WARNINGS));
    }
    List<Finding> findings = new ArrayList<>(validation.findings());
    findings.addAll(ofVariants);
    return new Studied(file, results, findings.stream().distinct().toList(), log.files());
  }

  private static List<Finding> findings(
      Study study, StudyResult result, Severity severity, ResultText messages) {
    Map<Text, List<Variant>> byMessage = new LinkedHashMap<>();
    for (Variant variant : result.getVariants()) {
      messages.allOf(variant).stream()
          .distinct()
          .forEach(text -> byMessage.computeIfAbsent(text, key -> new ArrayList<>()).add(variant));
    }
    List<Finding> findings = new ArrayList<>();
    byMessage.forEach(
        (message, variants) ->
            findings.add(
                Place.of(study).finding(severity, Codes.STUDY, which(result, variants, message))));
    return findings;
  }

  private static Text which(StudyResult study, List<Variant> variants, Text message) {
    int further = variants.size() - 1;
    if (further > 0 && variants.size() == study.getVariants().size()) {
      return VariationText.IN_ALL.of(message);
    }
    List<String> held = StudyRows.held(study, variants.get(0), List.of());
    return further == 0
        ? VariationText.IN_ONE.of(held, message)
        : VariationText.IN_SOME.of(held, further, message);
  }

  /** A variant imports nothing. All variants see a data file as it was when first read. */
  private record VariantReader(String text, TextReader files, Map<Path, DataFile> data)
      implements TextReader {
    @Override
    public String read(Path file) {
      return text;
    }

    @Override
    public DataFile readData(Path file) throws IOException {
      if (!data.containsKey(file)) {
        data.put(file, files.readData(file));
      }
      return data.get(file);
    }
  }
}
