package org.panetherm.dsl.names;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.panetherm.dsl.library.LibraryFile;
import org.panetherm.dsl.syntax.Lexeme;
import org.panetherm.dsl.syntax.Scanner;
import org.panetherm.dsl.syntax.ValueConverters;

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

  /** The files that may define a name. */
  List<LibraryFile> defining(String name) {
    return files.stream()
        .filter(file -> names.computeIfAbsent(file, LibraryIndex::names).contains(name))
        .toList();
  }

  /** What stands before each outermost brace. Scanning for that is much quicker than parsing. */
  private static Set<String> names(LibraryFile file) {
    Set<String> found = new HashSet<>();
    String previous = "";
    int depth = 0;
    for (Lexeme lexeme : Scanner.scan(file.text())) {
      if (!lexeme.isHidden()) {
        if (depth == 0 && lexeme.is("{")) {
          found.add(ValueConverters.name(previous));
        }
        depth += lexeme.nesting();
        previous = lexeme.text();
      }
    }
    return found;
  }
}
