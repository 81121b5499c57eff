package org.panetherm.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Reads the product's version from this bundle's manifest. */
final class Version {
  private Version() {}

  /** Major, minor and micro number, without the qualifier that differs from build to build. */
  static String read(ClassLoader loader) throws IOException {
    for (URL url : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
      try (InputStream in = url.openStream()) {
        Attributes headers = new Manifest(in).getMainAttributes();
        String bundle = String.valueOf(headers.getValue("Bundle-SymbolicName")).split(";")[0];
        if (bundle.equals(Version.class.getPackageName())) {
          return headers.getValue("Bundle-Version").replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1");
        }
      }
    }
    return "(unknown version)";
  }
}
