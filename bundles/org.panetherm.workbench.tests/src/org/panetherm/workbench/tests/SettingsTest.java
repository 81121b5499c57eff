package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;
import org.junit.jupiter.api.Test;
import org.panetherm.ui.EditorPreferences;
import org.panetherm.workbench.SettingsPage;

class SettingsTest {
  @Test
  void eachSettingReachesWhatItControls() {
    assertEquals(List.of(true, true, true), effects());
    try {
      setAll(false);
      assertEquals(List.of(false, false, false), effects());
    } finally {
      setAll(true);
    }
    assertEquals(List.of(true, true, true), effects());
  }

  private static List<Boolean> effects() {
    return List.of(
        ResourcesPlugin.getWorkspace().isAutoBuilding(),
        EditorPreferences.showsResults(),
        EditorsUI.getPreferenceStore()
            .getBoolean(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_LINE_NUMBER_RULER));
  }

  private static void setAll(boolean checked) {
    Shell shell = new Shell();
    try {
      SettingsPage page = new SettingsPage();
      page.createControl(shell);
      check(shell, checked);
      assertTrue(page.performOk());
    } finally {
      shell.dispose();
    }
  }

  private static void check(Control control, boolean checked) {
    if (control instanceof Button button && (button.getStyle() & SWT.CHECK) != 0) {
      button.setSelection(checked);
    } else if (control instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(child -> check(child, checked));
    }
  }
}
