package org.panetherm.workbench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditor;
import org.eclipse.jface.preference.IPersistentPreferenceStore;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;
import org.panetherm.ui.EditorPreferences;

/** The few settings that a user of Panetherm is likely to change. */
public final class SettingsPage extends PreferencePage implements IWorkbenchPreferencePage {
  public static final String ID = "org.panetherm.workbench.preferences";
  private final List<FieldEditor> fields = new ArrayList<>();
  private Button onSave;

  @Override
  public void init(IWorkbench workbench) {
    // Each setting has its own store.
  }

  @Override
  protected Control createContents(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(page);
    onSave = new Button(page, SWT.CHECK);
    onSave.setText("&Calculate when a file is saved");
    onSave.setSelection(ResourcesPlugin.getWorkspace().isAutoBuilding());
    IPreferenceStore editor =
        new ScopedPreferenceStore(InstanceScope.INSTANCE, EditorPreferences.NODE);
    editor.setDefault(EditorPreferences.SHOW_RESULTS, true);
    toggle(page, editor, EditorPreferences.SHOW_RESULTS, "Show &results in the text");
    toggle(
        page,
        EditorsUI.getPreferenceStore(),
        AbstractDecoratedTextEditorPreferenceConstants.EDITOR_LINE_NUMBER_RULER,
        "Show &line numbers");
    return page;
  }

  private void toggle(Composite page, IPreferenceStore store, String key, String label) {
    FieldEditor field = new BooleanFieldEditor(key, label, new Composite(page, SWT.NONE));
    field.setPreferenceStore(store);
    field.load();
    fields.add(field);
  }

  @Override
  protected void performDefaults() {
    onSave.setSelection(true);
    fields.forEach(FieldEditor::loadDefault);
    super.performDefaults();
  }

  @Override
  public boolean performOk() {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IWorkspaceDescription description = workspace.getDescription();
    description.setAutoBuilding(onSave.getSelection());
    try {
      workspace.setDescription(description);
      for (FieldEditor field : fields) {
        field.store();
        if (field.getPreferenceStore() instanceof IPersistentPreferenceStore store) {
          store.save();
        }
      }
      return true;
    } catch (CoreException | IOException e) {
      setErrorMessage("Cannot save the settings: " + e.getMessage());
      return false;
    }
  }
}
