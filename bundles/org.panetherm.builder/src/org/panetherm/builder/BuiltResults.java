package org.panetherm.builder;

import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.panetherm.analysis.StoredResults;
import org.panetherm.builder.internal.Ledger;
import org.panetherm.builder.internal.Store;

/** The results that the builder has stored. */
public final class BuiltResults {
  /** The family of the jobs that run the 2D and 3D methods, and that verify stored results. */
  public static final Object JOB_FAMILY = new Object();

  private BuiltResults() {}

  /**
   * The last results of a file, or {@link StoredResults#NONE}. They may be those of an earlier
   * text, which their fingerprints tell. It may read the disk.
   */
  public static StoredResults of(IFile file) {
    return Store.results(file);
  }

  /** The listener hears, on any thread, of each file that was built or lost its results. */
  public static void addListener(Consumer<IFile> listener) {
    Ledger.LISTENERS.add(listener);
  }

  public static void removeListener(Consumer<IFile> listener) {
    Ledger.LISTENERS.remove(listener);
  }
}
