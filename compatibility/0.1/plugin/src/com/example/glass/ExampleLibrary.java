package com.example.glass;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.panetherm.analysis.plugin.Library;

/** Definitions that every file sees. The text could as well be made from a database. */
public final class ExampleLibrary implements Library {
  @Override
  public String name() {
    return "example.glaz";
  }

  @Override
  public String text() throws IOException {
    try (InputStream in = ExampleLibrary.class.getResourceAsStream(name())) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
