package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class VersionTest {
  @Test
  void isTheManifests() throws IOException {
    URL[] bundle = {Path.of("").toAbsolutePath().toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(bundle, null)) {
      String header = "Bundle-Version: " + Version.read(loader);
      assertTrue(Files.readAllLines(Path.of("META-INF/MANIFEST.MF")).contains(header), header);
    }
  }
}
