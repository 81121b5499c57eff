package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.jupiter.api.Test;

class NavigationTest extends EditorFixture {
  private static final String RENAME = "org.panetherm.ui.rename";

  @Test
  void renamesInDirtyAndClosedFilesAndUndoesIt() throws Exception {
    IFile closed = write("closed.glaz", IMPORTER);
    Typist glass = open("glass.glaz", GLAZING);
    glass.replace("glazing", "/* unsaved */ glazing");
    String unsaved = glass.text();
    Typist study = open("study.glaz", IMPORTER);
    study.select("Double");
    study.run(RENAME, Map.of(RENAME + ".name", "Twin"));
    assertEquals(unsaved.replace("Double", "Twin"), glass.text());
    assertTrue(glass.editor().isDirty());
    assertEquals(IMPORTER.replace("Double", "Twin"), study.text());
    assertEquals(study.text(), closed.readString());

    // Eclipse asks whether the undo may change other files.
    Display display = Display.getCurrent();
    Listener agree =
        event -> {
          if (event.widget instanceof Shell shell && shell.getData() instanceof MessageDialog) {
            display.asyncExec(
                () -> shell.getDefaultButton().notifyListeners(SWT.Selection, new Event()));
          }
        };
    display.addFilter(SWT.Show, agree);
    try {
      study.run(IWorkbenchCommandConstants.EDIT_UNDO);
    } finally {
      display.removeFilter(SWT.Show, agree);
    }
    assertEquals(unsaved, glass.text());
    assertEquals(IMPORTER, study.text());
    assertEquals(IMPORTER, closed.readString());
  }

  @Test
  void renamesInAFileOfAnotherEncoding() throws Exception {
    byte[] western = IMPORTER.getBytes(StandardCharsets.ISO_8859_1);
    IFile old = write("old.glaz", "");
    old.write(western, true, false, false, null);
    Typist glass = open("glass.glaz", GLAZING);
    glass.select("Double");
    glass.run(RENAME, Map.of(RENAME + ".name", "Twin"));
    assertEquals(GLAZING.replace("Double", "Twin"), glass.text());
    assertEquals(IMPORTER.replace("Double", "Twin"), old.readString());
  }

  @Test
  void opensTheLibraryReadOnlyAndColoured() throws Exception {
    Typist typist = open("a.glaz", GLAZING);
    typist.select("WarmEdge");
    typist.run("org.eclipse.ui.edit.text.open.hyperlink");
    var library = new Typist((ITextEditor) Drive.page().getActiveEditor());
    library.settle();
    assertEquals("spacers.glaz", library.editor().getTitle());
    StyledText widget = library.viewer().getTextWidget();
    assertEquals("WarmEdge", widget.getSelectionText());
    assertEquals(SWT.BOLD, widget.getStyleRangeAtOffset(widget.getSelection().x).fontStyle);
    String before = library.text();
    library.type("x");
    assertEquals(before, library.text());
  }

  @Test
  void findsReferencesInOtherFiles() throws Exception {
    write("one.glaz", IMPORTER);
    write("unrelated.glaz", GLAZING + CHECK);
    Typist glass = open("glass.glaz", GLAZING);
    glass.select("Double");
    glass.run("org.eclipse.ui.genericeditor.findReferences");
    ISearchQuery query = NewSearchUI.getQueries()[0];
    Drive.await(
        "the search",
        () -> !NewSearchUI.isQueryRunning(query) && !query.getLabel().contains(" 0 "));
    assertEquals("'Double' – 2 occurrences", query.getLabel());
    Drive.page().hideView(NewSearchUI.getSearchResultView());
  }

  @Test
  void linksTheOutlineBothWays() throws Exception {
    Typist typist = open("a.glaz", GLAZING + CHECK);
    var view = (ContentOutline) Drive.page().showView(IPageLayout.ID_OUTLINE);
    Drive.page().activate(typist.editor());
    var tree = (Tree) view.getCurrentPage().getControl();
    typist.caretAfter("pane 5");
    Drive.await(
        "the pane's entry",
        () -> tree.getSelectionCount() == 1 && tree.getSelection()[0].getText().contains("5 mm"));
    tree.setSelection(tree.getItem(3));
    tree.notifyListeners(SWT.Selection, new Event());
    assertTrue(typist.viewer().getTextWidget().getSelectionText().contains("Trial"));
  }
}
