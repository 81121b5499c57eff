package org.panetherm.analysis.registry;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.panetherm.text.Text;

/**
 * The jars directly in one folder. Each with a plugin.xml gets a class loader of its own, so that
 * two plugins never run each other's classes. The others serve all of them as libraries.
 */
final class JarFolder {
  private final List<Path> plugins = new ArrayList<>();
  private final List<Path> libraries = new ArrayList<>();
  private final Consumer<Text> problems;

  /** Sorts the jars into the two kinds. */
  JarFolder(Path folder, Consumer<Text> problems) throws IOException {
    this.problems = problems;
    try (Stream<Path> files = Files.list(folder)) {
      files.filter(JarFolder::isJar).sorted().forEach(this::add);
    }
    if (plugins.isEmpty()) {
      libraries.forEach(jar -> problems.accept(PluginText.JAR_WITHOUT_PLUGIN.of(jar)));
    }
  }

  /** Hidden files are what some systems leave beside a copy. */
  private static boolean isJar(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".");
  }

  private void add(Path jar) {
    try (var file = new JarFile(jar.toFile())) {
      (file.getEntry("plugin.xml") == null ? libraries : plugins).add(jar);
    } catch (IOException e) {
      problems.accept(PluginText.UNREADABLE_JAR.of(jar));
    }
  }

  void register(ClassLoader product, PlainRegistry registry, List<Contributor> found)
      throws IOException {
    for (Path plugin : plugins) {
      List<URL> urls = new ArrayList<>();
      StringBuilder stamp = new StringBuilder();
      for (Path jar : Stream.concat(Stream.of(plugin), libraries.stream()).toList()) {
        urls.add(new URL(jar.toUri().toString().replace("!", "%21")));
        stamp.append(" " + Files.size(jar) + "@" + Files.getLastModifiedTime(jar));
      }
      registry.add(
          new URL("jar:" + urls.get(0) + "!/plugin.xml"),
          new URLClassLoader(urls.toArray(URL[]::new), product),
          Optional.of(stamp.toString()),
          found,
          problems);
    }
  }
}
