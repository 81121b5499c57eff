package org.panetherm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Stream;
import org.panetherm.report.Message;

/** Where one run prints, and the worst status that it has met. */
final class Terminal {
  private static final int MOST_ERRORS = 200;

  private final OutputStream out;
  private final PrintStream err;
  private Status status = Status.OK;
  private boolean verbose;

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

  void raise(Status reached) {
    status = status.orWorse(reached);
  }

  void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
    out.flush();
  }

  void note(String line) {
    err.print(line + "\n");
  }

  void refuse(String message) {
    note("panetherm: error: " + message);
    raise(Status.BAD_INPUT);
  }

  void report(Collection<Message> messages) {
    int errors = 0;
    for (Message message : Message.distinct(messages)) {
      if (!message.isError() || ++errors <= MOST_ERRORS || verbose) {
        note(message.text());
      }
      raise(message.isError() ? Status.BAD_INPUT : Status.OK);
    }
    if (errors > MOST_ERRORS && !verbose) {
      refuse((errors - MOST_ERRORS) + " more errors are not shown. --verbose shows all.");
    }
  }

  /**
   * Records a defect of ours, and returns the one line that tells the user of it. A full heap is no
   * defect, but an input that is too large for it.
   */
  String defect(Throwable defect) {
    if (Stream.iterate(defect, Objects::nonNull, Throwable::getCause)
        .limit(20)
        .anyMatch(OutOfMemoryError.class::isInstance)) {
      raise(Status.BAD_INPUT);
      return "This needs more memory than Java has been given. Allow more, as with PANETHERM_JAVA_OPTIONS=-Xmx4g, or split the input.";
    }
    raise(Status.DEFECT);
    if (verbose) {
      defect.printStackTrace(err);
    }
    String detail = String.valueOf(defect.getMessage()).lines().findFirst().orElse("");
    return "Panetherm failed because of a defect of its own"
        + (defect.getMessage() == null ? "" : " (" + detail + ")")
        + ". Please report it, with the input and what --verbose prints.";
  }
}
