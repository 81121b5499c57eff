package org.panetherm.ui.navigation;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IEncodedStorage;
import org.eclipse.core.resources.IStorage;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IStorageEditorInput;
import org.panetherm.dsl.library.LibraryFile;
import org.panetherm.ui.Icons;

/** A file of the built-in library, to be read in an editor. */
record LibraryInput(LibraryFile file) implements IStorageEditorInput, IEncodedStorage {
  @Override
  public String getName() {
    return file.name();
  }

  @Override
  public String getToolTipText() {
    return file.name() + " of the built-in library (read-only)";
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.FILE.descriptor();
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public IStorage getStorage() {
    return this;
  }

  @Override
  public InputStream getContents() {
    return new ByteArrayInputStream(file.text().getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public String getCharset() {
    return StandardCharsets.UTF_8.name();
  }

  @Override
  public IPath getFullPath() {
    return null;
  }

  @Override
  public boolean isReadOnly() {
    return true;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }
}
