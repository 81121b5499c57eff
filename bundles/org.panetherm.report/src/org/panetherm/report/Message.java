package org.panetherm.report;

import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.panetherm.dsl.Finding;
import org.panetherm.report.internal.Phrases;
import org.panetherm.text.Text;

/** A finding, with a name for its file that the user recognises. */
public record Message(String file, Finding finding) {
  /** Names the finding's file the way the user named the file that it was reached from. */
  public static Message of(Finding finding, Path named) {
    Path absolute = named.toAbsolutePath().normalize();
    Path target = finding.file().normalize();
    if (target.equals(absolute)) {
      return new Message(display(named), finding);
    }
    Path workingFolder = Path.of("").toAbsolutePath();
    boolean relative = !named.isAbsolute() && workingFolder.getRoot().equals(target.getRoot());
    return new Message(display(relative ? workingFolder.relativize(target) : target), finding);
  }

  /** Keeps the first of each finding: several files may import the same faulty one. */
  public static List<Message> distinct(Collection<Message> messages) {
    Set<Finding> seen = new HashSet<>();
    return messages.stream().filter(message -> seen.add(message.finding())).toList();
  }

  /** A path with forward slashes on every system. */
  public static String display(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /** Whether this is an error rather than a warning. */
  public boolean isError() {
    return finding.severity() == Finding.Severity.ERROR;
  }

  /** The message as {@code FILE:LINE:COLUMN: error: text}, which editors turn into a link. */
  public String text() {
    return text(Locale.ENGLISH);
  }

  /** The same in a language. Editors look for the words "error" and "warning", so those stay. */
  public String text(Locale language) {
    return placed().in(language);
  }

  /**
   * @noreference
   */
  public Text placed() {
    String place = finding.line() > 0 ? ":" + finding.line() + ":" + finding.column() : "";
    return Phrases.labelled(file + place + ": " + severity(), finding.text());
  }

  /**
   * @noreference
   */
  public String severity() {
    return finding.severity().name().toLowerCase(Locale.ROOT);
  }
}
