package org.panetherm.workbench;

import java.util.stream.Stream;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.ui.views.markers.MarkerSupportView;

/**
 * The markers as one list. The platform's view folds them into groups, and cuts their messages
 * short.
 */
public final class ProblemsView extends MarkerSupportView {
  static final String ID = "org.panetherm.workbench.problems";
  private static final int NARROWEST_MESSAGE = 300;

  public ProblemsView() {
    super("org.panetherm.workbench.problemList");
  }

  @Override
  @SuppressWarnings("restriction") // The API class inherits this method from an internal one.
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    if (getSite().getSelectionProvider() instanceof TreeViewer viewer) {
      Tree tree = viewer.getTree();
      // Later, for the platform sets the widths when it lays the tree out.
      tree.addListener(SWT.Resize, event -> event.display.asyncExec(() -> widenMessage(tree)));
    }
  }

  private static void widenMessage(Tree tree) {
    if (!tree.isDisposed() && tree.getColumnCount() > 0) {
      int others = Stream.of(tree.getColumns()).skip(1).mapToInt(TreeColumn::getWidth).sum();
      tree.getColumn(0).setWidth(Math.max(NARROWEST_MESSAGE, tree.getClientArea().width - others));
    }
  }
}
