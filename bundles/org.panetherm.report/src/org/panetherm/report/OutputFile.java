package org.panetherm.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import org.panetherm.text.ExplainedIoException;
import org.panetherm.text.Key;

/**
 * A file that a user asked for. It is written whole or not at all, and never over an input, under
 * whichever name or link. {@code Outcome.inputs()} or an {@code InputLog} tells the inputs.
 */
public final class OutputFile {
  private final Path path;

  enum OutputFileText implements Key {
    NOT_WRITTEN,
    IS_INPUT,
    IS_SOURCE,
    NOT_REGULAR,
    NO_FOLDER,
    DENIED
  }

  /** Why the file was not written, in a sentence for the user. What it held is untouched. */
  public static final class NotWritten extends ExplainedIoException {
    private static final long serialVersionUID = 1L;

    private NotWritten(Path file, Object reason) {
      super(OutputFileText.NOT_WRITTEN.of(Message.display(file), reason));
    }
  }

  /** Writes a document. If it throws, the file stays as it was. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile(Path path) {
    this.path = path;
  }

  /** Refuses what can be seen before a calculation begins. */
  public static OutputFile at(Path path) throws NotWritten {
    var file = new OutputFile(path);
    file.requireUsable();
    return file;
  }

  public Path path() {
    return path;
  }

  /** Creates or replaces the file, once the whole content is known. */
  public void write(Content content, Collection<Path> inputs) throws IOException {
    var bytes = new ByteArrayOutputStream();
    content.writeTo(bytes);
    write(bytes.toByteArray(), inputs);
  }

  /** Creates or replaces the file. A link stays a link, and permissions are kept. */
  public void write(byte[] content, Collection<Path> inputs) throws NotWritten {
    requireUsable();
    try {
      for (Path input : inputs) {
        if (isSame(input)) {
          throw new NotWritten(path, OutputFileText.IS_INPUT);
        }
      }
      AtomicFiles.write(path, content);
    } catch (NotWritten refusal) {
      throw refusal;
    } catch (IOException failure) {
      throw new NotWritten(path, reason(failure));
    }
  }

  private boolean isSame(Path input) throws IOException {
    return Files.exists(path) && Files.exists(input) && Files.isSameFile(input, path);
  }

  private void requireUsable() throws NotWritten {
    if (isSource(path)) {
      throw new NotWritten(path, OutputFileText.IS_SOURCE);
    }
    if (Files.exists(path) ? !Files.isRegularFile(path) : Files.isSymbolicLink(path)) {
      throw new NotWritten(path, OutputFileText.NOT_REGULAR);
    }
    if (!Files.isDirectory(path.toAbsolutePath().getParent())) {
      throw new NotWritten(path, OutputFileText.NO_FOLDER);
    }
  }

  private static boolean isSource(Path file) {
    try {
      return isNamedGlaz(file) || Files.exists(file) && isNamedGlaz(file.toRealPath());
    } catch (IOException unreachable) {
      return false; // Writing fails too, and tells why.
    }
  }

  private static boolean isNamedGlaz(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".glaz");
  }

  private static Object reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return OutputFileText.DENIED;
    }
    return failure instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : failure;
  }
}
