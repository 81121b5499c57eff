package org.panetherm.analysis.registry;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.panetherm.analysis.plugin.Origin;

/**
 * Finds the plugins. Under OSGi the installed ones are in the platform's registry. Those on a plain
 * class path, and dropped-in jars in either case, go into a registry of our own, so that one jar
 * behaves alike everywhere.
 */
public final class Registries {
  static final String PREFIX = "org.panetherm.";
  private static final List<String> BUILT_IN =
      List.of("org.panetherm.analysis", "org.panetherm.report");

  private Registries() {}

  /**
   * The built-in plugins first, then the installed ones, then those of each folder by file name.
   */
  public static List<Contributor> read(
      ClassLoader product, List<Path> folders, Consumer<String> problems) {
    List<Contributor> found = new ArrayList<>();
    IExtensionRegistry platform = RegistryFactory.getRegistry();
    var plain = new PlainRegistry();
    try {
      if (platform != null) {
        found.addAll(installed(platform));
      } else {
        for (URL xml : Collections.list(product.getResources("plugin.xml"))) {
          plain.add(xml, product, true, found, problems);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    found.sort(
        Comparator.comparing((Contributor one) -> !one.origin().isBuiltIn())
            .thenComparing(one -> one.origin().plugin()));
    for (Path folder :
        folders.stream().map(path -> path.toAbsolutePath().normalize()).distinct().toList()) {
      try (Stream<Path> files = Files.list(folder)) {
        dropIn(
            files.filter(file -> file.toString().endsWith(".jar")).sorted().toList(),
            product,
            plain,
            found,
            problems);
      } catch (IOException e) {
        problems.accept("The plugin folder " + folder + " cannot be read.");
      }
    }
    return found;
  }

  static boolean isBuiltIn(String plugin) {
    return BUILT_IN.contains(plugin);
  }

  private static List<Contributor> installed(IExtensionRegistry platform) {
    List<Contributor> found = new ArrayList<>();
    for (Bundle bundle :
        FrameworkUtil.getBundle(RegistryFactory.class).getBundleContext().getBundles()) {
      String name = String.valueOf(bundle.getSymbolicName());
      List<IExtension> own =
          Arrays.stream(platform.getExtensions(name))
              .filter(extension -> extension.getExtensionPointUniqueIdentifier().startsWith(PREFIX))
              .toList();
      if (!own.isEmpty()) {
        found.add(
            new Contributor(
                new Origin(
                    name,
                    bundle.getVersion().toString(),
                    "its bundle from the installation",
                    isBuiltIn(name)),
                name + bundle.getVersion(),
                own));
      }
    }
    return found;
  }

  /**
   * The jars of one folder share a class loader, so one without a plugin.xml serves the others as a
   * library.
   */
  @SuppressWarnings("resource") // The classes are needed as long as the process runs.
  private static void dropIn(
      List<Path> jars,
      ClassLoader product,
      PlainRegistry plain,
      List<Contributor> found,
      Consumer<String> problems)
      throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      urls.add(jar.toUri().toURL());
    }
    ClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), product);
    for (Path jar : jars) {
      try (var file = new JarFile(jar.toFile())) {
        if (file.getEntry("plugin.xml") != null) {
          plain.add(
              new URL("jar:" + jar.toUri().toString().replace("!", "%21") + "!/plugin.xml"),
              loader,
              false,
              found,
              problems);
        }
      } catch (IOException e) {
        problems.accept(jar + " is not a readable jar, and is left out.");
      }
    }
  }
}
