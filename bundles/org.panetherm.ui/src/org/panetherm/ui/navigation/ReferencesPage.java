package org.panetherm.ui.navigation;

import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.PartInitException;
import org.panetherm.ide.Location;
import org.panetherm.ide.Span;
import org.panetherm.ui.Icons;
import org.panetherm.ui.navigation.ReferenceSearch.Line;

/** Shows a {@link ReferenceSearch} in the Search view, one row for each line. */
public final class ReferencesPage extends AbstractTextSearchViewPage {
  public ReferencesPage() {
    super(FLAG_LAYOUT_FLAT);
  }

  @Override
  protected void configureTableViewer(TableViewer viewer) {
    viewer.setContentProvider(
        (IStructuredContentProvider)
            input ->
                Stream.of(((ReferenceSearch) input).getElements())
                    .map(Line.class::cast)
                    .sorted(Comparator.comparing(Line::file).thenComparingInt(Line::number))
                    .toArray());
    viewer.setLabelProvider(
        LabelProvider.createTextImageProvider(row -> label((Line) row), row -> Icons.FILE.image()));
  }

  private static String label(Line line) {
    return "%s, line %d:  %s".formatted(line.file().getFileName(), line.number(), line.text());
  }

  @Override
  protected void configureTreeViewer(TreeViewer viewer) {
    throw new IllegalStateException("This page has only the flat layout.");
  }

  @Override
  protected void elementsChanged(Object[] elements) {
    clear();
  }

  @Override
  protected void clear() {
    getViewer().refresh();
  }

  @Override
  protected void showMatch(Match match, int offset, int length, boolean activate)
      throws PartInitException {
    Places.show(
        new Location(((Line) match.getElement()).file(), new Span(offset, length)), activate);
  }
}
