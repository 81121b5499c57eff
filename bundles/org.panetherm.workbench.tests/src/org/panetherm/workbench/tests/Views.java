package org.panetherm.workbench.tests;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.panetherm.builder.GlazNature;

/** Reads and works the views through their widgets. */
final class Views {
  private Views() {}

  static IViewPart show(String name) throws PartInitException {
    return Drive.page().showView("org.panetherm.views." + name, null, IWorkbenchPage.VIEW_VISIBLE);
  }

  static <T> List<T> widgets(IViewPart view, Class<T> type) {
    return below(view.getAdapter(Control.class)).filter(type::isInstance).map(type::cast).toList();
  }

  static Stream<Control> below(Control control) {
    return control instanceof Composite parent
        ? Stream.concat(Stream.of(control), Stream.of(parent.getChildren()).flatMap(Views::below))
        : Stream.of(control);
  }

  /** What a view says that it shows, or else its advice. */
  static String line(IViewPart view) {
    return widgets(view, CLabel.class).stream()
        .findFirst()
        .map(CLabel::getText)
        .orElseGet(() -> widgets(view, Label.class).get(0).getText());
  }

  static IViewPart await(String name, String start) throws PartInitException {
    IViewPart view = show(name);
    try {
      Drive.await(start, () -> line(view).startsWith(start));
    } catch (AssertionError e) {
      throw new AssertionError(name + " says \"" + line(view) + "\"", e);
    }
    return view;
  }

  static Table table() throws PartInitException {
    return widgets(show("cases"), Table.class).get(0);
  }

  static List<String> column(String title) throws PartInitException {
    Table table = table();
    int index = table.indexOf(header(title));
    return Stream.of(table.getItems()).map(item -> item.getText(index)).toList();
  }

  static TableColumn header(String title) throws PartInitException {
    return Stream.of(table().getColumns())
        .filter(column -> column.getText().equals(title))
        .findFirst()
        .orElseThrow();
  }

  static void filter(String text) throws PartInitException {
    widgets(show("cases"), Text.class).get(0).setText(text);
  }

  /** Clicks the first row that a filter leaves. */
  static void pick(String filter) throws PartInitException {
    filter(filter);
    table().setSelection(0);
    table().notifyListeners(SWT.Selection, new Event());
    filter("");
  }

  static void putCaret(ITextEditor editor, String at) {
    editor.selectAndReveal(text(editor).indexOf(at) + 1, 0);
  }

  static void replace(ITextEditor editor, String old, String replacement)
      throws BadLocationException {
    editor
        .getDocumentProvider()
        .getDocument(editor.getEditorInput())
        .replace(text(editor).indexOf(old), old.length(), replacement);
  }

  private static String text(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput()).get();
  }

  /** Opens a file in a new project that is built. */
  static ITextEditor open(String projectName, String text) throws CoreException {
    var project = Drive.project(projectName);
    GlazNature.addTo(project);
    return Drive.open(Drive.write(project, "study.glaz", text));
  }

  static void cleanUp(String projectName) throws CoreException {
    Drive.page().closeAllEditors(false);
    // A new table is neither filtered nor sorted.
    Drive.page().hideView(show("cases"));
    show("cases");
    ResourcesPlugin.getWorkspace().getRoot().getProject(projectName).delete(true, null);
  }
}
