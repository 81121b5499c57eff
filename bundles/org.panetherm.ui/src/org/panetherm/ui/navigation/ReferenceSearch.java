package org.panetherm.ui.navigation;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.panetherm.ide.Document;
import org.panetherm.ide.Location;
import org.panetherm.ide.Span;
import org.panetherm.ui.Icons;
import org.panetherm.ui.live.Buffers;

/** One search for the uses of a name, and what it found. */
public final class ReferenceSearch extends AbstractTextSearchResult implements ISearchQuery {
  private final Document document;
  private final Span word;
  private final String name;

  /** A line with a use. */
  record Line(Path file, int number, String text) {}

  ReferenceSearch(Document document, Span word) {
    this.document = document;
    this.word = word;
    name = document.text().substring(word.offset(), word.end());
  }

  @Override
  public IStatus run(IProgressMonitor monitor) {
    try {
      for (Location use :
          document.references(word.offset(), Places.around(document.resource().path()))) {
        String text =
            use.isInLibrary() ? Places.library(use.file()).text() : Buffers.READER.read(use.file());
        int offset = Math.min(use.span().offset(), text.length());
        int number = (int) (text.substring(0, offset) + ".").lines().count();
        String line = text.lines().skip(number - 1L).findFirst().orElse("");
        addMatch(
            new Match(new Line(use.file(), number, line.strip()), offset, use.span().length()));
      }
      return Status.OK_STATUS;
    } catch (CoreException | IOException e) {
      return Status.error(e.getMessage(), e);
    }
  }

  @Override
  public String getLabel() {
    return "'%s' – %d %s"
        .formatted(name, getMatchCount(), getMatchCount() == 1 ? "occurrence" : "occurrences");
  }

  @Override
  public String getTooltip() {
    return getLabel();
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.FILE.descriptor();
  }

  @Override
  public boolean canRerun() {
    return false;
  }

  @Override
  public boolean canRunInBackground() {
    return true;
  }

  @Override
  public ISearchResult getSearchResult() {
    return this;
  }

  @Override
  public ISearchQuery getQuery() {
    return this;
  }

  @Override
  public IEditorMatchAdapter getEditorMatchAdapter() {
    return null;
  }

  @Override
  public IFileMatchAdapter getFileMatchAdapter() {
    return null;
  }
}
