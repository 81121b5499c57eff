package org.panetherm.ui.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.IStartup;
import org.panetherm.analysis.StoredResults;
import org.panetherm.builder.Engine;
import org.panetherm.ide.Document;

/** Previews a small file at the start, so that the first keystroke finds the engine loaded. */
public final class WarmUp implements IStartup {
  private static final String SAMPLE =
      """
      site Town { latitude 50 °  longitude 9 ° }
      glazing Double {
          pane 4 mm { absorptance 8 % }
          gap 16 mm { argon 90 % }
          pane 4 mm { absorptance 8 % }
          spacer WarmEdge
      }
      window Front { glazing Double  size 1000 mm x 2000 mm  frame Timber }
      check Trial { window Front  site Town  resistance EN16612 }
      """;

  @Override
  public void earlyStartup() {
    try {
      Snapshot.of(
          Document.open(Engine.analysis(), Path.of("sample.glaz").toAbsolutePath(), file -> SAMPLE),
          StoredResults.NONE,
          List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
