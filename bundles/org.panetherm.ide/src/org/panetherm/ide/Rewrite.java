package org.panetherm.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.syntax.Statement;
import org.panetherm.dsl.validation.Place;

/** Turns settings into edits that leave the rest of the text, and its comments, as they are. */
public final class Rewrite {
  private Rewrite() {}

  /** Each edit concerns the file of its element, which may be one of the library. */
  public static List<Edit> edits(List<Setting> settings) {
    List<Edit> edits = new ArrayList<>();
    settings.stream()
        .collect(Collectors.groupingBy(Setting::owner, LinkedHashMap::new, Collectors.toList()))
        .forEach((owner, own) -> edits.addAll(edits(owner, own)));
    return edits;
  }

  /** Returns a file's text as those of the edits that concern it leave it. */
  public static String after(Path file, String text, List<Edit> edits) {
    StringBuilder edited = new StringBuilder(text);
    edits.stream()
        .filter(edit -> edit.file().equals(file))
        .sorted(Comparator.comparingInt(edit -> -edit.span().offset()))
        .forEach(edit -> edited.replace(edit.span().offset(), edit.span().end(), edit.text()));
    return edited.toString();
  }

  private static List<Edit> edits(EObject owner, List<Setting> settings) {
    Source source = Source.of(GlazResource.of(owner));
    Statement statement =
        source.sketch().termAt(Place.of(owner).offset()).orElseThrow().statement();
    List<Edit> edits = new ArrayList<>();
    List<String> added = new ArrayList<>();
    List<Statement> removed = new ArrayList<>();
    for (Setting setting : settings) {
      Optional<Statement> present = statement.child(setting.keyword());
      Optional<String> written = setting.value().map(value -> setting.keyword() + " " + value);
      if (written.isEmpty()) {
        present.ifPresent(removed::add);
      } else if (present.isPresent()) {
        edits.add(source.edit(present.get().start(), present.get().end(), written.get()));
      } else {
        added.add(written.get());
      }
    }
    if (!added.isEmpty()) {
      String text = String.join("  ", added);
      // An insertion could fall into a line that is removed, so it takes that place instead.
      Statement replaced = removed.isEmpty() ? null : removed.remove(removed.size() - 1);
      edits.add(
          replaced == null
              ? source.insertion(statement, text)
              : source.edit(replaced.start(), replaced.end(), text));
    }
    removed.forEach(gone -> edits.add(source.removal(Source.span(gone))));
    return edits;
  }
}
