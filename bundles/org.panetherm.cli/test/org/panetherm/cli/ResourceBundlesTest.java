package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panetherm.dsl.spec.PropertySpec;
import org.panetherm.dsl.spec.PropertySpecs;
import org.panetherm.text.Key;
import org.panetherm.text.Languages;
import org.panetherm.text.Message;
import org.panetherm.text.Text;

/** Holds the resource bundles to the keys of the whole product. */
class ResourceBundlesTest {
  private static final Path BUNDLES = Path.of("../org.panetherm.text/src/org/panetherm/text");
  private static final Pattern SLOT = Pattern.compile("\\{(\\d)[}^|]");

  /** The keys of the workbench's views are not on the command line's class path. */
  private static final String OF_VIEWS = "view.";

  @Test
  void eachKeyHasAPatternAndEachPatternAKey() throws Exception {
    Set<String> keys = new TreeSet<>();
    for (Key key : keysOfEnums()) {
      assertTrue(keys.add(key.id()), () -> "Two enums have " + key.id());
    }
    for (PropertySpec spec : PropertySpecs.ALL) {
      Text help = spec.isStatement() ? spec.help() : Text.EMPTY;
      Text label = spec.isEchoed() ? spec.label() : Text.EMPTY;
      for (Text text : List.of(spec.name(), label, help, spec.otherwise().orElse(help))) {
        if (text instanceof Message message) {
          keys.add(message.key());
        }
      }
    }
    Set<String> patterns = patterns(Locale.ENGLISH).keySet();
    assertEquals(List.of(), lacking(keys, patterns), "keys without a pattern");
    patterns.removeIf(key -> key.startsWith(OF_VIEWS));
    assertEquals(List.of(), lacking(patterns, keys), "patterns without a key");
  }

  @ParameterizedTest
  @MethodSource("org.panetherm.text.Languages#available")
  void aLanguageHasThePatternsAndSlotsOfEnglish(Locale language) throws IOException {
    Map<String, String> english = patterns(Locale.ENGLISH);
    Map<String, String> own = patterns(language);
    assertEquals(List.of(), lacking(english.keySet(), own.keySet()), "missing patterns");
    assertEquals(List.of(), lacking(own.keySet(), english.keySet()), "patterns without a key");
    own.forEach((key, pattern) -> assertEquals(slots(english.get(key)), slots(pattern), key));
  }

  @Test
  void germanIsAvailable() {
    assertTrue(Languages.available().contains(Locale.GERMAN));
  }

  private static List<String> lacking(Set<String> wanted, Set<String> there) {
    return wanted.stream().filter(key -> !there.contains(key)).toList();
  }

  private static List<String> slots(String pattern) {
    return SLOT.matcher(pattern).results().map(slot -> slot.group(1)).distinct().sorted().toList();
  }

  private static Map<String, String> patterns(Locale language) throws IOException {
    Map<String, String> patterns = new TreeMap<>();
    for (String line :
        Files.readAllLines(BUNDLES.resolve("messages_" + language + ".properties"))) {
      var entry = new Properties();
      entry.load(new StringReader(line));
      for (String key : entry.stringPropertyNames()) {
        assertNull(patterns.put(key, entry.getProperty(key)), key + " stands twice");
      }
    }
    return patterns;
  }

  private static List<Key> keysOfEnums() throws IOException, ClassNotFoundException {
    Set<String> names = new TreeSet<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path path = Path.of(entry);
      if (entry.endsWith(".jar") && Files.exists(path)) {
        try (var jar = FileSystems.newFileSystem(path)) {
          names.addAll(classes(jar.getPath("/")));
        }
      } else {
        names.addAll(classes(path));
      }
    }
    List<Key> keys = new ArrayList<>();
    for (String name : names) {
      Class<?> type = Class.forName(name, false, Key.class.getClassLoader());
      if (type.isEnum() && Key.class.isAssignableFrom(type)) {
        keys.addAll(List.of(type.asSubclass(Key.class).getEnumConstants()));
      }
    }
    return keys;
  }

  /** The names of our classes beneath a root. */
  private static List<String> classes(Path root) throws IOException {
    Path ours = root.resolve("org/panetherm");
    try (Stream<Path> files = Files.isDirectory(ours) ? Files.walk(ours) : Stream.empty()) {
      return files
          .map(file -> root.relativize(file).toString())
          .filter(file -> file.endsWith(".class") && !file.contains("-"))
          .map(file -> file.replace(".class", "").replaceAll("[/\\\\]", "."))
          .toList();
    }
  }
}
