package org.panetherm.workbench;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.wizards.newresource.BasicNewFolderResourceWizard;

/** Files on the left, the text in the middle with its tables below, and drawings on the right. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.panetherm.workbench.perspective";
  private static final String VIEWS = "org.panetherm.views.";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    fill(
        layout,
        layout.createFolder("files", IPageLayout.LEFT, 0.16f, editor),
        IPageLayout.ID_PROJECT_EXPLORER);
    fill(
        layout,
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.5f, "files"),
        IPageLayout.ID_OUTLINE);
    fill(
        layout,
        layout.createFolder("drawings", IPageLayout.RIGHT, 0.66f, editor),
        VIEWS + "section",
        VIEWS + "map");
    fill(
        layout,
        layout.createFolder("charts", IPageLayout.BOTTOM, 0.5f, "drawings"),
        VIEWS + "compass",
        VIEWS + "day",
        VIEWS + "year");
    IFolderLayout tables = layout.createFolder("tables", IPageLayout.BOTTOM, 0.7f, editor);
    fill(layout, tables, VIEWS + "cases", ProblemsView.ID);
    for (String id : List.of(IPageLayout.ID_PROGRESS_VIEW, "org.eclipse.pde.runtime.LogView")) {
      tables.addPlaceholder(id);
      layout.addShowViewShortcut(id);
    }
    tables.addPlaceholder("org.eclipse.search.ui.views.SearchView");
    layout.addShowInPart(IPageLayout.ID_PROJECT_EXPLORER);
    List.of(
            NewFileWizard.ID,
            NewProjectWizard.ID,
            ExamplesWizard.ID,
            BasicNewFolderResourceWizard.WIZARD_ID)
        .forEach(layout::addNewWizardShortcut);
  }

  private static void fill(IPageLayout layout, IFolderLayout folder, String... views) {
    for (String id : views) {
      folder.addView(id);
      layout.addShowViewShortcut(id);
    }
  }
}
