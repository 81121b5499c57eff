package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Packs plugins from classes that are compiled for the purpose, and so are on no class path. */
record PluginJar(Path classes) {
  private static final String IMPORTS =
      Stream.of(
              "java.io",
              "java.util",
              "org.panetherm.analysis.plugin",
              "org.panetherm.report",
              "org.panetherm.stress",
              "org.panetherm.stress.resistance")
          .map(name -> "import " + name + ".*;")
          .collect(Collectors.joining());

  /** Compiles classes of the package acme, each given from its name on. */
  static PluginJar compile(Path folder, String... bodies) throws IOException {
    Files.createDirectories(folder);
    List<String> args = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
    args.addAll(List.of("-cp", System.getProperty("java.class.path")));
    for (String body : bodies) {
      Path source = folder.resolve(body.split(" ")[0] + ".java");
      args.add(
          Files.writeString(source, "package acme;" + IMPORTS + "public class " + body).toString());
    }
    var log = new StringWriter();
    var writer = new PrintWriter(log);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(writer, writer, args.toArray(String[]::new));
    assertEquals(0, status, log.toString());
    return new PluginJar(folder);
  }

  /** Writes folder/NAME.jar with all classes, of which one is contributed. */
  Path pack(Path folder, String name, String point, String contributed) throws IOException {
    Path jar = Files.createDirectories(folder).resolve(name + ".jar");
    try (var out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.list(classes.resolve("acme"))) {
      out.putNextEntry(new JarEntry("META-INF/MANIFEST.MF"));
      out.write(
          ("Bundle-SymbolicName: " + name + "\nBundle-Version: 2.0.0\n")
              .getBytes(StandardCharsets.UTF_8));
      out.putNextEntry(new JarEntry("plugin.xml"));
      out.write(
          "<?eclipse version='3.4'?><plugin><extension point='org.panetherm.%s'><one class='acme.%s'/></extension></plugin>"
              .formatted(point, contributed)
              .getBytes(StandardCharsets.UTF_8));
      for (Path file : files.toList()) {
        out.putNextEntry(new JarEntry("acme/" + file.getFileName()));
        Files.copy(file, out);
      }
    }
    return jar;
  }
}
