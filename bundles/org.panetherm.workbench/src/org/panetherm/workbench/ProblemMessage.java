package org.panetherm.workbench;

import java.util.Comparator;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;

/** The first column of Problems. Unlike the platform's, it sorts errors to the top. */
public final class ProblemMessage extends MarkerField {
  @Override
  public String getValue(MarkerItem item) {
    return item.getAttributeValue(IMarker.MESSAGE, "");
  }

  @Override
  public int compare(MarkerItem first, MarkerItem second) {
    return Comparator.comparingInt(ProblemMessage::severity)
        .reversed()
        .thenComparing(this::getValue)
        .compare(first, second);
  }

  @Override
  public void update(ViewerCell cell) {
    super.update(cell);
    String icon =
        switch (severity((MarkerItem) cell.getElement())) {
          case IMarker.SEVERITY_ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
          case IMarker.SEVERITY_WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
          default -> ISharedImages.IMG_OBJS_INFO_TSK;
        };
    cell.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(icon));
  }

  private static int severity(MarkerItem item) {
    return item.getAttributeValue(IMarker.SEVERITY, IMarker.SEVERITY_INFO);
  }
}
