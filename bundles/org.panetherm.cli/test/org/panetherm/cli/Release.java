package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The fixtures of one release; see docs/compatibility.md. */
record Release(Path folder) {
  static final Path ROOT = Path.of("../..");

  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(ROOT.resolve("compatibility"))) {
      return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
    }
  }

  static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  boolean isBeingPinned() {
    return toString().equals(System.getenv("PANETHERM_PIN"));
  }

  /** The lines of a listing. Pinning adds what is offered today, and never takes a line away. */
  List<String> pinned(String listing, Collection<String> offered) throws IOException {
    Path file = file(listing);
    if (isBeingPinned()) {
      Set<String> lines = new TreeSet<>(offered);
      if (Files.exists(file)) {
        lines.addAll(Files.readAllLines(file));
      }
      Files.writeString(file, String.join("\n", lines) + "\n");
    }
    List<String> lines = Files.readAllLines(file);
    assertFalse(String.join("", lines).isBlank(), file + " pins nothing.");
    return lines;
  }

  void assertStillOffered(String listing, Set<String> offered) throws IOException {
    assertEquals(
        List.of(),
        pinned(listing, offered).stream().filter(line -> !offered.contains(line)).toList(),
        "Release " + this + " offered these lines of " + listing + ", and they are gone");
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
