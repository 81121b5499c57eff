package org.panetherm.ui.navigation;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.panetherm.ui.live.Sessions;

/** Gives each .glaz editor its page of the Outline view. */
public final class Outlines implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object adaptable, Class<T> type) {
    return adaptable instanceof ITextEditor editor && Sessions.of(editor).isPresent()
        ? type.cast(new OutlinePage(editor))
        : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IContentOutlinePage.class};
  }
}
