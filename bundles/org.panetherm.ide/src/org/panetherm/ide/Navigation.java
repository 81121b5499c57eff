package org.panetherm.ide;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.names.Sources;
import org.panetherm.dsl.syntax.Statement;
import org.panetherm.dsl.syntax.Term;
import org.panetherm.dsl.validation.Place;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Import;

/** Leads from a name to its definition, and from there to its uses. */
record Navigation(Source source) {
  /**
   * Returns the definitions that a term names or gives their name: one, unless unknown or doubled.
   */
  List<Definition> targets(Term term) {
    return kind(term)
        .filter(kind -> !source.names().isInDoubt(source.file(), kind, term.name()))
        .map(kind -> source.names().lookUp(source.file(), kind, term.name()))
        .orElse(List.of());
  }

  Optional<Definition> target(Term term) {
    List<Definition> targets = targets(term);
    return targets.stream()
        .filter(one -> targets.size() == 1 || place(one).equals(location(term)))
        .findFirst();
  }

  /** Returns the terms that name a definition, its own name included. */
  List<Term> mentions(Definition definition) {
    return source.sketch().terms().stream()
        .filter(term -> targets(term).contains(definition))
        .toList();
  }

  Optional<Location> definition(int offset) {
    return source
        .sketch()
        .termAt(offset)
        .flatMap(
            term ->
                imported(term)
                    .map(file -> new Location(file.path(), new Span(0, 0)))
                    .or(() -> target(term).map(Navigation::place))
                    .or(() -> formula(term).map(Navigation::place)));
  }

  List<Location> references(int offset, Collection<Path> files) {
    Definition definition = source.sketch().termAt(offset).flatMap(this::target).orElse(null);
    if (definition == null) {
      return List.of();
    }
    Set<Location> found = new LinkedHashSet<>(List.of(place(definition)));
    for (Source other : scope(definition, files, new ArrayList<>())) {
      Navigation there = new Navigation(other);
      there.mentions(definition).forEach(term -> found.add(there.location(term)));
    }
    return List.copyOf(found);
  }

  /**
   * Returns those files, this one and the definition's that may see it, and notes the unreadable
   * ones.
   */
  List<Source> scope(Definition definition, Collection<Path> files, List<Path> unreadable) {
    GlazResource home = GlazResource.of(definition);
    Sources sources = source.file().sources();
    Set<GlazResource> all = new LinkedHashSet<>(List.of(home, source.file()));
    if (home.isLibrary()) {
      all.addAll(sources.library());
    }
    for (Path file : files) {
      try {
        all.add(sources.open(file));
      } catch (IOException e) {
        unreadable.add(file);
      }
    }
    return all.stream()
        .filter(
            file ->
                file == home
                    || home.isLibrary()
                    || sources.imports(file).contains(home)
                    || !file.structure().isWellFormed())
        .map(Source::of)
        .toList();
  }

  /** Returns the file that a term imports. */
  Optional<GlazResource> imported(Term term) {
    if (term.plays(role -> role.isPartOf(Literals.IMPORT__PATH))) {
      for (Import statement : source.file().model().getImports()) {
        if (statement.getPath().equals(term.name())) {
          try {
            return Optional.of(source.file().sources().open(statement));
          } catch (IOException e) {
            break;
          }
        }
      }
    }
    return Optional.empty();
  }

  static Location place(Definition definition) {
    Place name = Place.of(definition, Literals.DEFINITION__NAME);
    return new Location(name.file().path(), new Span(name.offset(), name.length()));
  }

  /** Returns the kind of definition that a term names. */
  static Optional<EClass> kind(Term term) {
    if (term.role() == null) {
      return Optional.empty();
    }
    // A constant climate is its check's only situation, and may be named as that.
    if (term.role().isPartOf(Literals.CHECK__SITUATIONS)
        && term.statement()
            .parent()
            .child("climate")
            .flatMap(Statement::name)
            .equals(Optional.of(term.name()))) {
      return Optional.of(Literals.CLIMATE);
    }
    return term.role().refersTo().or(term.role()::defines);
  }

  private Optional<Definition> formula(Term term) {
    return term.plays(role -> role.isPartOf(Literals.RESISTANCE__FORMULA))
        ? builtIn(Literals.RESISTANCE, term.name())
        : Optional.empty();
  }

  /** Returns the library's definition, whatever a file defines under that name. */
  Optional<Definition> builtIn(EClass kind, String name) {
    return source.file().sources().library().stream()
        .flatMap(file -> file.model().getDefinitions().stream())
        .filter(known -> kind.isInstance(known) && known.getName().equals(name))
        .findFirst();
  }

  private Location location(Term term) {
    return new Location(source.file().path(), Source.span(term));
  }
}
