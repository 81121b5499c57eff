package org.panetherm.report.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.panetherm.report.CheckedFile;

/** Everything that is known about the files, for other programs. */
public final class JsonFormat implements MultilingualFormat {
  @Override
  public String name() {
    return "json";
  }

  @Override
  public void write(List<CheckedFile> files, Detail detail, Locale language, OutputStream out)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    new JsonDocument(new JsonWriter(text), detail, language).write(files);
    text.write('\n');
    text.flush();
  }
}
