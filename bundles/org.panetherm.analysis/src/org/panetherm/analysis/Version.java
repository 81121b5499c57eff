package org.panetherm.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** The product's version, from this bundle's manifest. */
public final class Version {
  private static final String BUILD = read(Version.class.getClassLoader());

  private Version() {}

  /** Major, minor and micro number. */
  public static String number() {
    return BUILD.replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1");
  }

  /** With the qualifier that differs from build to build. */
  public static String build() {
    return BUILD;
  }

  static String read(ClassLoader loader) {
    try {
      List<URL> manifests = Collections.list(loader.getResources(JarFile.MANIFEST_NAME));
      // The likely one first, since reading them all delays each start.
      manifests.sort(
          Comparator.comparing(url -> !url.getPath().contains(Version.class.getPackageName())));
      for (URL url : manifests) {
        try (InputStream in = url.openStream()) {
          Attributes headers = new Manifest(in).getMainAttributes();
          if (String.valueOf(headers.getValue("Bundle-SymbolicName"))
              .split(";")[0]
              .equals(Version.class.getPackageName())) {
            return headers.getValue("Bundle-Version");
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "(unknown version)";
  }
}
