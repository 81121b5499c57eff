package org.panetherm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.panetherm.dsl.Finding;
import org.panetherm.report.Message;
import org.panetherm.text.Text;

/** Where one run prints, and the worst status that it has met. */
final class Terminal {
  private static final int MOST_ERRORS = 200;

  private final OutputStream out;
  private final PrintStream err;
  private Status status = Status.OK;
  private boolean verbose;
  private Locale language = Locale.ENGLISH;

  Terminal(OutputStream out, OutputStream err) {
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
  }

  /** Standard output. Unlike {@code System.out}, it throws when a write fails. */
  OutputStream out() {
    return out;
  }

  Status status() {
    return status;
  }

  boolean isVerbose() {
    return verbose;
  }

  void setVerbose(boolean verbose) {
    this.verbose = verbose;
  }

  Locale language() {
    return language;
  }

  void setLanguage(Locale language) {
    this.language = language;
  }

  void raise(Status reached) {
    status = status.orWorse(reached);
  }

  void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
    out.flush();
  }

  /** Prints what has become of a file. */
  void print(Path file, Text outcome) throws IOException {
    print(Message.display(file) + ": " + outcome.in(language) + "\n");
  }

  void note(Text line) {
    err.print(line.in(language) + "\n");
  }

  /** Editors and scripts look for the words "warning" and "error", so those stay English. */
  void warn(Text message) {
    err.print("panetherm: warning: " + message.in(language) + "\n");
  }

  void refuse(Text message) {
    err.print("panetherm: error: " + message.in(language) + "\n");
    raise(Status.BAD_INPUT);
  }

  void report(List<Finding> findings, Path source) {
    report(findings.stream().map(finding -> Message.of(finding, source)).toList());
  }

  void report(Collection<Message> messages) {
    int errors = 0;
    for (Message message : Message.distinct(messages)) {
      if (!message.isError() || ++errors <= MOST_ERRORS || verbose) {
        err.print(message.text(language) + "\n");
      }
      raise(message.isError() ? Status.BAD_INPUT : Status.OK);
    }
    if (errors > MOST_ERRORS && !verbose) {
      refuse(TerminalText.MORE_ERRORS.of(errors - MOST_ERRORS));
    }
  }

  /**
   * Records a defect of ours, and returns the one line that tells the user of it. A full heap is no
   * defect, but an input that is too large for it.
   */
  Text defect(Throwable defect) {
    if (Stream.iterate(defect, Objects::nonNull, Throwable::getCause)
        .limit(20)
        .anyMatch(OutOfMemoryError.class::isInstance)) {
      raise(Status.BAD_INPUT);
      return TerminalText.OUT_OF_MEMORY.of();
    }
    raise(Status.DEFECT);
    if (verbose) {
      defect.printStackTrace(err);
    }
    String detail = String.valueOf(defect.getMessage()).lines().findFirst().orElse("");
    return defect.getMessage() == null
        ? TerminalText.DEFECT.of()
        : TerminalText.DEFECT_WITH_DETAIL.of(detail);
  }
}
