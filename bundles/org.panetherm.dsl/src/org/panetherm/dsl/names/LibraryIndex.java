package org.panetherm.dsl.names;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.library.LibraryFile;
import org.panetherm.model.assembly.Definition;

/**
 * The library's files and the names in each. Every load needs a model of its own, also at each
 * keystroke; with this it parses only the files that it takes a name from. Safe for several
 * threads.
 */
public final class LibraryIndex {
  private final List<LibraryFile> files;
  private final Map<LibraryFile, Set<String>> names = new ConcurrentHashMap<>();

  public LibraryIndex(List<LibraryFile> files) {
    this.files = List.copyOf(files);
  }

  List<LibraryFile> files() {
    return files;
  }

  /** The files that define a name. The first call parses them all. */
  List<LibraryFile> defining(String name, Function<LibraryFile, GlazResource> parser) {
    for (LibraryFile file : files) {
      if (!names.containsKey(file)) {
        names.put(
            file,
            parser.apply(file).model().getDefinitions().stream()
                .map(Definition::getName)
                .collect(Collectors.toSet()));
      }
    }
    return files.stream().filter(file -> names.get(file).contains(name)).toList();
  }
}
