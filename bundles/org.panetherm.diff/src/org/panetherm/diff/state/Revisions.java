package org.panetherm.diff.state;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.panetherm.diff.DiffException;
import org.panetherm.report.Message;
import org.panetherm.text.Text;

/** Opens what git calls {@code REVISION} or {@code REVISION:PATH}. */
public final class Revisions {
  static final int SHORT_ID = 7;

  private Revisions() {}

  /**
   * Opens a revision of the repository that holds {@code place}, which is also what a revision
   * without a path stands for.
   */
  public static State open(String argument, Path place, Path workingFolder) throws DiffException {
    Path real = real(place);
    Path root = real;
    while (root != null && !Files.exists(root.resolve(".git"))) {
      root = root.getParent();
    }
    if (root == null) {
      throw new DiffException(StateText.NO_REPOSITORY.of(argument, Message.display(place)));
    }
    int colon = pathColon(argument);
    String revision = colon < 0 ? argument : argument.substring(0, colon);
    Path path = real;
    if (colon >= 0) {
      String named = argument.substring(colon + 1);
      Path base = named.matches("\\.\\.?(/.*)?") ? real(workingFolder) : root;
      path = DiskState.resolve(base, named);
    }
    Repository repository = null;
    try {
      repository =
          new FileRepositoryBuilder().setWorkTree(root.toFile()).setMustExist(true).build();
      RevCommit commit = new RevisionNames(repository, argument).commit(revision);
      Text whole = StateText.REVISION.of(revision, commit.abbreviate(SHORT_ID).name());
      Text label =
          path.equals(root)
              ? whole
              : StateText.IN_REVISION.of(Message.display(root.relativize(path)), whole);
      var tree = new RevisionTree(repository, root, commit.getTree());
      var state = new RevisionState(repository, tree, revision, label, path);
      repository = null;
      return state;
    } catch (IOException | IllegalArgumentException e) {
      throw new DiffException(
          StateText.REPOSITORY_UNREADABLE.of(argument, Message.display(root), e), e);
    } finally {
      if (repository != null) {
        repository.close();
      }
    }
  }

  /** The colon that starts the path, as against one within braces; -1 if there is none. */
  public static int pathColon(String argument) {
    if (argument.startsWith(":/")) {
      return -1; // All the rest is the text to search for.
    }
    int depth = 0;
    for (int i = 0; i < argument.length(); i++) {
      char letter = argument.charAt(i);
      depth += letter == '{' ? 1 : letter == '}' ? -1 : 0;
      if (letter == ':' && depth == 0) {
        return i;
      }
    }
    return -1;
  }

  /** Follows the links in as much of an absolute path as exists. */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path.getParent() == null ? path : real(path.getParent()).resolve(path.getFileName());
    }
  }
}
