package org.panetherm.ide.advice;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.StoredResults;
import org.panetherm.dsl.DataFile;
import org.panetherm.dsl.TextReader;
import org.panetherm.ide.Edit;
import org.panetherm.ide.Rewrite;
import org.panetherm.stress.Progress;

/** A file as it stands, and the way to check it with edits. Each file is read once. */
final class Baseline {
  private final Analysis analysis;
  private final Path file;
  private final TextReader reader;
  private final Progress cancelling;
  private final Map<Path, String> texts = new HashMap<>();
  private final Map<Path, DataFile> data = new HashMap<>();
  private final Outcome outcome;
  private final StoredResults results;

  Baseline(
      Analysis analysis, Path file, TextReader reader, StoredResults earlier, Progress progress) {
    this.analysis = analysis;
    this.file = file;
    this.reader = reader;
    cancelling = progress.scaled(0);
    outcome = analysis.check(file, edited(List.of()), earlier, progress);
    results = StoredResults.of(outcome);
  }

  Outcome outcome() {
    return outcome;
  }

  /** Calculates only what the edits change, and what is not among the known results. */
  Outcome check(List<Edit> edits, StoredResults known) {
    cancelling.checkCancelled();
    StoredResults earlier = known == StoredResults.NONE ? results : results.withAllChecksOf(known);
    return analysis.check(file, edited(edits), earlier, cancelling);
  }

  private TextReader edited(List<Edit> edits) {
    return new TextReader() {
      @Override
      public String read(Path path) throws IOException {
        if (!texts.containsKey(path)) {
          texts.put(path, reader.read(path));
        }
        return Rewrite.after(path, texts.get(path), edits);
      }

      @Override
      public DataFile readData(Path path) throws IOException {
        if (!data.containsKey(path)) {
          data.put(path, reader.readData(path));
        }
        return data.get(path);
      }
    };
  }
}
