package org.panetherm.diff.state;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.eclipse.jgit.lib.Repository;
import org.panetherm.diff.DiffException;
import org.panetherm.diff.state.RevisionTree.Entry;
import org.panetherm.dsl.DataFile;
import org.panetherm.dsl.TextReader;
import org.panetherm.dsl.names.UnreadableText;
import org.panetherm.text.ExplainedIoException;
import org.panetherm.text.Text;

/** A file or folder as it was in a commit. Imports and data files come from that commit too. */
final class RevisionState implements State, TextReader {
  private final Repository repository;
  private final RevisionTree tree;
  private final String revision;
  private final Text label;
  private final Path path;
  private final Optional<Entry> entry;
  private final Set<Path> borrowed = new ConcurrentSkipListSet<>();

  /** Takes the repository over, and closes it at the end. */
  RevisionState(Repository repository, RevisionTree tree, String revision, Text label, Path path)
      throws IOException {
    this.repository = repository;
    this.tree = tree;
    this.revision = revision;
    this.label = label;
    this.path = path;
    entry = tree.find(path).filter(found -> !found.isOutside());
  }

  @Override
  public Text label() {
    return label;
  }

  @Override
  public Path path() {
    return path;
  }

  @Override
  public boolean exists() {
    return entry.isPresent();
  }

  @Override
  public boolean isFolder() {
    return entry.filter(Entry::isFolder).isPresent();
  }

  @Override
  public List<Path> files() throws DiffException {
    try {
      return exists() && !isFolder() ? List.of(path) : tree.glazFiles(path);
    } catch (IOException e) {
      throw new DiffException(StateText.UNREADABLE.of(label, e), e);
    }
  }

  @Override
  public TextReader reader() {
    return this;
  }

  @Override
  public String prefix() {
    return revision + ":";
  }

  @Override
  public List<Path> borrowed() {
    return List.copyOf(borrowed);
  }

  @Override
  public String read(Path file) throws IOException {
    return readData(file).text();
  }

  @Override
  public DataFile readData(Path file) throws IOException {
    Entry found =
        tree.find(file)
            .orElseThrow(() -> new ExplainedIoException(StateText.NOT_IN_REVISION.of(revision)));
    if (found.isFolder()) {
      throw new ExplainedIoException(UnreadableText.NOT_A_FILE.of());
    }
    if (found.isOutside()) {
      DataFile data = DataFile.read(found.path());
      borrowed.add(found.path());
      return data;
    }
    return new DataFile(tree.content(found));
  }

  @Override
  public void close() {
    repository.close();
  }
}
