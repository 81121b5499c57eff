package org.panetherm.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;

/** Everything that is known about the files, for other programs. */
final class JsonFormat implements ResultFormat {
  @Override
  public String name() {
    return "json";
  }

  @Override
  public void write(List<CheckedFile> files, Detail detail, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    new JsonDocument(new JsonWriter(text), detail).write(files);
    text.write('\n');
    text.flush();
  }
}
