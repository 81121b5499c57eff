package org.panetherm.report.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.panetherm.analysis.plugin.Extension;
import org.panetherm.analysis.registry.PluginText;
import org.panetherm.report.CheckedFile;
import org.panetherm.report.ResultFormat;

/** A plugin's format. Its document is held back until it is complete. */
public record GuardedFormat(Extension<ResultFormat> extension) implements MultilingualFormat {
  @Override
  public String name() {
    return extension.name();
  }

  @Override
  public void write(List<CheckedFile> files, Detail detail, Locale language, OutputStream out)
      throws IOException {
    byte[] document =
        extension.call(
            format -> {
              var held = new ByteArrayOutputStream();
              try {
                format.write(List.copyOf(files), detail, language, held);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
              return held.toByteArray();
            });
    extension.require(
        document.length > 0 || files.stream().allMatch(file -> file.subjects().isEmpty()),
        PluginText.WROTE_NOTHING.of());
    out.write(document);
    out.flush();
  }
}
