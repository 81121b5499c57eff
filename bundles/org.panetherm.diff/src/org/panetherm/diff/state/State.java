package org.panetherm.diff.state;

import java.nio.file.Path;
import java.util.List;
import org.panetherm.diff.DiffException;
import org.panetherm.dsl.TextReader;
import org.panetherm.text.Text;

/** One side of a comparison: a file or a folder, as it is on the disk or was in a revision. */
public interface State extends AutoCloseable {
  /** What the user is told that this is, such as "folder north". */
  Text label();

  /** The absolute path of the file or folder. */
  Path path();

  boolean exists();

  boolean isFolder();

  /** The file, or the .glaz files beneath the folder that are not hidden, in a fixed order. */
  List<Path> files() throws DiffException;

  TextReader reader();

  /** What a message puts before a file's name, such as "HEAD:". */
  default String prefix() {
    return "";
  }

  /** What was read so far that does not belong to this state. */
  default List<Path> borrowed() {
    return List.of();
  }

  @Override
  default void close() {}
}
