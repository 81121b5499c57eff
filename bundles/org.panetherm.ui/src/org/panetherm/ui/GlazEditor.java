package org.panetherm.ui;

/** The editor of .glaz files: Eclipse's Generic Editor with this bundle's extensions. */
public final class GlazEditor {
  public static final String ID = "org.eclipse.ui.genericeditor.GenericEditor";

  private GlazEditor() {}
}
