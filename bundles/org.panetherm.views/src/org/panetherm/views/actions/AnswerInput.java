package org.panetherm.views.actions;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** An answer, with what gave it. It is not kept when the workbench closes. */
record AnswerInput(Task task, SavedFiles reading, Answer answer) implements IEditorInput {
  @Override
  public String getName() {
    return task.label();
  }

  @Override
  public String getToolTipText() {
    return task.title() + ": " + task.subject().file();
  }

  /** The list of recent editors and the navigation history pass over what does not exist. */
  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return ResourceLocator.imageDescriptorFromBundle(
            Answer.class, "icons/" + answer.icon() + ".png")
        .orElseGet(ImageDescriptor::getMissingImageDescriptor);
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }
}
