package org.panetherm.dsl.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** A .glaz text whose definitions every file sees. */
public record LibraryFile(String name, String text) {
  /** Returns the files that ship with the language. */
  public static List<LibraryFile> builtIn() {
    return Stream.of(
            "materials", "gases", "spacers", "glasses", "glazings", "frames", "modules", "uses")
        .map(name -> resource(name + ".glaz"))
        .toList();
  }

  /** One of them. */
  public static LibraryFile resource(String name) {
    try (InputStream in = LibraryFile.class.getResourceAsStream(name)) {
      return new LibraryFile(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
