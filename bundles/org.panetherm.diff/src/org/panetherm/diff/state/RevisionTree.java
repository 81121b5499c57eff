package org.panetherm.diff.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.panetherm.dsl.names.UnreadableText;
import org.panetherm.text.ExplainedIoException;

/**
 * The files of one commit, addressed by the paths that they would have in the work tree. They are
 * read from the object store, so nothing is checked out and nothing is fetched.
 */
final class RevisionTree {
  private static final int MOST_LINKS = 40;
  private static final int MOST_MEGABYTES = 200;
  private static final int LONGEST_POINTER = 1024;
  private static final Pattern LFS_POINTER =
      Pattern.compile(
          "(?s)version \\S+git-lfs\\S+\n.*?oid sha256:((\\p{XDigit}{2})(\\p{XDigit}{2})\\p{XDigit}{60})\n.*");

  /** Where a path leads once links are followed. What lies outside the repository has no id. */
  record Entry(Path path, ObjectId id, boolean isFolder) {
    boolean isOutside() {
      return id == null;
    }
  }

  private final Repository repository;
  private final Path root;
  private final ObjectId tree;

  RevisionTree(Repository repository, Path root, ObjectId tree) {
    this.repository = repository;
    this.root = root;
    this.tree = tree;
  }

  Optional<Entry> find(Path path) throws IOException {
    return find(path, MOST_LINKS);
  }

  private Optional<Entry> find(Path path, int linksLeft) throws IOException {
    if (linksLeft == 0) {
      throw new ExplainedIoException(StateText.LINKS_IN_CIRCLE.of());
    }
    if (!path.startsWith(root)) {
      // A link on the disk may lead back in, where the revision must answer.
      Path real = Revisions.real(path);
      return real.startsWith(root)
          ? find(real, linksLeft - 1)
          : Optional.of(new Entry(path, null, Files.isDirectory(path)));
    }
    var entry = new Entry(root, tree, true);
    for (int i = root.getNameCount(); i < path.getNameCount(); i++) {
      if (!entry.isFolder()) {
        return Optional.empty();
      }
      try (TreeWalk walk = TreeWalk.forPath(repository, path.getName(i).toString(), entry.id())) {
        if (walk == null) {
          return Optional.empty();
        }
        Path reached = entry.path().resolve(path.getName(i));
        entry = new Entry(reached, walk.getObjectId(0), walk.isSubtree());
        if (walk.getFileMode() == FileMode.GITLINK) {
          throw new ExplainedIoException(StateText.IN_SUBMODULE.of(reached.getFileName()));
        }
        if (walk.getFileMode() == FileMode.SYMLINK) {
          Path target = sibling(reached, new String(blob(entry.id()), UTF_8));
          return find(target.resolve(reached.relativize(path)).normalize(), linksLeft - 1);
        }
      }
    }
    return Optional.of(entry);
  }

  private static Path sibling(Path path, String name) throws IOException {
    try {
      return path.resolveSibling(name);
    } catch (InvalidPathException e) {
      throw new ExplainedIoException(StateText.NAME_NOT_ALLOWED.of(name), e);
    }
  }

  /** The .glaz files beneath a folder, as a check would find them in a checkout. */
  List<Path> glazFiles(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    collect(folder, new HashSet<>(), found);
    return found.stream().sorted().toList();
  }

  private void collect(Path folder, Set<Path> above, List<Path> found) throws IOException {
    Optional<Entry> entry = find(folder).filter(at -> at.isFolder() && !at.isOutside());
    if (entry.isEmpty() || !above.add(entry.get().path())) {
      return;
    }
    try (var walk = new TreeWalk(repository)) {
      walk.addTree(entry.get().id());
      while (walk.next()) {
        String name = walk.getNameString();
        if (name.startsWith(".")) {
          continue;
        }
        if (!walk.isSubtree() && DiskState.isGlaz(name)) {
          found.add(sibling(folder.resolve("any"), name));
        } else if (walk.isSubtree() || walk.getFileMode() == FileMode.SYMLINK) {
          collect(sibling(folder.resolve("any"), name), above, found);
        }
      }
    }
    above.remove(entry.get().path());
  }

  /** A file's bytes. Those of a file in Git LFS come from the local store. */
  byte[] content(Entry file) throws IOException {
    byte[] bytes = blob(file.id());
    Matcher pointer =
        LFS_POINTER.matcher(bytes.length > LONGEST_POINTER ? "" : new String(bytes, UTF_8));
    if (!pointer.matches()) {
      return bytes;
    }
    Path stored =
        repository
            .getCommonDirectory()
            .toPath()
            .resolve(
                Path.of("lfs", "objects", pointer.group(2), pointer.group(3), pointer.group(1)));
    if (!Files.isRegularFile(stored)) {
      throw new ExplainedIoException(StateText.LFS_NOT_FETCHED.of());
    }
    requireSmall(Files.size(stored));
    return Files.readAllBytes(stored);
  }

  private byte[] blob(ObjectId id) throws IOException {
    try {
      ObjectLoader loader = repository.open(id);
      requireSmall(loader.getSize());
      return loader.getBytes(MOST_MEGABYTES << 20);
    } catch (MissingObjectException e) {
      throw new ExplainedIoException(StateText.PARTIAL_CLONE.of(), e);
    }
  }

  private static void requireSmall(long bytes) throws IOException {
    if (bytes > MOST_MEGABYTES << 20) {
      throw new ExplainedIoException(UnreadableText.TOO_LARGE.of(MOST_MEGABYTES));
    }
  }
}
