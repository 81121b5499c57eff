package org.panetherm.ide;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panetherm.analysis.Analysis;
import org.panetherm.dsl.Finding;

/** A text in an editor, in which a bar marks the caret, and the other files beside it. */
record Typed(Document document, int caret, Map<Path, String> files) {
  static final Analysis ANALYSIS = Analysis.create();
  static final Path MAIN = path("main.glaz");

  /** The others are names and texts in turn. */
  static Typed of(String marked, String... others) {
    Map<Path, String> files = new LinkedHashMap<>();
    files.put(MAIN, marked.replace("|", ""));
    for (int i = 0; i < others.length; i += 2) {
      files.put(path(others[i]), others[i + 1]);
    }
    try {
      Document document =
          Document.open(
              ANALYSIS,
              MAIN,
              file ->
                  Optional.ofNullable(files.get(file))
                      .orElseThrow(() -> new IOException("There is no such file.")));
      return new Typed(document, marked.indexOf('|'), files);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path path(String name) {
    return Path.of("no-such-folder", name).toAbsolutePath();
  }

  static String example(String name) throws IOException {
    return Files.readString(Path.of("../../examples", name));
  }

  String text(Span span) {
    return document.text().substring(span.offset(), span.end());
  }

  String after(List<Edit> edits) {
    return after(edits, "main.glaz");
  }

  String after(List<Edit> edits, String name) {
    StringBuilder text = new StringBuilder(files.get(path(name)));
    int limit = text.length();
    for (Edit edit :
        edits.stream()
            .filter(one -> one.file().equals(path(name)))
            .sorted(Comparator.comparingInt(one -> -one.span().offset()))
            .toList()) {
      assertTrue(edit.span().end() <= limit, "Edits overlap: " + edits);
      limit = edit.span().offset();
      text.replace(limit, edit.span().end(), edit.text());
    }
    return text.toString();
  }

  List<String> labels() {
    return document.complete(caret).stream().map(Proposal::label).toList();
  }

  String accept(String label) {
    Proposal proposal =
        document.complete(caret).stream()
            .filter(one -> one.label().equals(label))
            .findFirst()
            .orElseThrow(() -> new AssertionError(label + " is not among " + labels()));
    String plain =
        proposal
            .snippet()
            .replaceAll("\\$\\{\\d+:((?:\\\\.|[^}])*)}", "$1")
            .replace("$0", "")
            .replaceAll("\\\\(.)", "$1");
    return after(List.of(new Edit(MAIN, proposal.replaced(), plain)));
  }

  List<Finding> errors() {
    return document.findings().stream().filter(Finding::isError).toList();
  }

  List<Fix> fixes() {
    return document.fixes(errors().get(0));
  }
}
