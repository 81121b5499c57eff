package org.panetherm.workbench;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** The window's size, trim and title. */
final class MainWindow extends WorkbenchWindowAdvisor {
  private static final Point LARGEST = new Point(1600, 1000);
  private static final List<String> UNWANTED_ACTION_SETS =
      List.of(
          "org.eclipse.search.searchActionSet",
          "org.eclipse.ui.actionSet.openFiles",
          "org.eclipse.ui.edit.text.actionSet.annotationNavigation",
          "org.eclipse.ui.edit.text.actionSet.convertLineDelimitersTo");

  MainWindow(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new Menus(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    configurer.setInitialSize(
        new Point(Math.min(LARGEST.x, screen.width), Math.min(LARGEST.y, screen.height)));
    configurer.setShowPerspectiveBar(false);
    configurer.setShowProgressIndicator(true);
    configurer.setTitle("Panetherm");
    configurer
        .getWindow()
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partActivated(IWorkbenchPartReference part) {
                showTitle();
              }

              @Override
              public void partBroughtToTop(IWorkbenchPartReference part) {
                showTitle();
              }

              @Override
              public void partInputChanged(IWorkbenchPartReference part) {
                showTitle();
              }

              @Override
              public void partClosed(IWorkbenchPartReference part) {
                // The closing editor still counts as the active one.
                Display.getCurrent().asyncExec(MainWindow.this::showTitle);
              }
            });
  }

  @Override
  public void postWindowOpen() {
    UNWANTED_ACTION_SETS.forEach(getWindowConfigurer().getWindow().getActivePage()::hideActionSet);
    showTitle();
  }

  private void showTitle() {
    IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
    if (page != null) {
      IEditorPart editor = page.getActiveEditor();
      boolean onFile = editor != null && !(editor instanceof Welcome);
      getWindowConfigurer()
          .setTitle(onFile ? editor.getEditorInput().getName() + " – Panetherm" : "Panetherm");
    }
  }
}
