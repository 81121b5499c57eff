package org.panetherm.analysis.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panetherm.dsl.library.LibraryFile;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.resistance.Factor;
import org.panetherm.stress.resistance.ResistanceRule;

/** What a file can call by name although the grammar does not know it. */
public record Catalogue(List<StressMethod> methods, List<ResistanceRule> rules) {
  public Catalogue {
    methods = List.copyOf(methods);
    rules = List.copyOf(rules);
  }

  public static Catalogue builtIn() {
    return new Catalogue(StressMethod.builtIn(), ResistanceRule.builtIn());
  }

  public Optional<StressMethod> method(String name) {
    return methods.stream().filter(method -> method.name().equals(name)).findFirst();
  }

  public Optional<ResistanceRule> rule(String name) {
    return rules.stream().filter(rule -> rule.name().equals(name)).findFirst();
  }

  /** Returns the built-in library, and a file that gives each rule a definition to refer to. */
  public List<LibraryFile> library() {
    StringBuilder text = new StringBuilder();
    for (ResistanceRule rule : rules) {
      text.append("// ").append(rule.source()).append('\n');
      for (Factor factor : rule.factors()) {
        text.append("//   " + factor.name() + ": " + factor.meaning() + "\n");
      }
      String name = ValueConverters.written(rule.name());
      text.append("resistance " + name + " { formula " + name + " }\n\n");
    }
    List<LibraryFile> files = new ArrayList<>(LibraryFile.builtIn());
    files.add(new LibraryFile("resistance.glaz", text.toString()));
    return files;
  }
}
