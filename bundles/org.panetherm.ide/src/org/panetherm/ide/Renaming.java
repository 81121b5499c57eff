package org.panetherm.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.syntax.Lexeme;
import org.panetherm.dsl.syntax.Structure;
import org.panetherm.dsl.syntax.SyntaxProblem;
import org.panetherm.dsl.syntax.Term;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.dsl.validation.NameText;
import org.panetherm.model.assembly.Definition;
import org.panetherm.text.Refusal;

/**
 * Renames a definition and its uses, or refuses where any name could come to mean something else.
 */
record Renaming(Source source) {
  Span target(int offset) throws Refusal {
    definition(offset);
    return Source.span(source.sketch().termAt(offset).orElseThrow());
  }

  List<Edit> edits(int offset, String typed, Collection<Path> files) throws Refusal {
    Definition definition = definition(offset);
    String name = name(typed);
    if (name.equals(definition.getName())) {
      return List.of();
    }
    EClass kind = definition.eClass();
    if (new Navigation(source).builtIn(kind, name).isPresent()) {
      throw new Refusal(RenamingText.TAKEN_BY_LIBRARY.of(describe(kind, name)));
    }
    List<Path> unreadable = new ArrayList<>();
    List<Source> scope = new Navigation(source).scope(definition, files, unreadable);
    if (!unreadable.isEmpty()) {
      throw new Refusal(RenamingText.FILE_UNREADABLE.of(unreadable.get(0).getFileName()));
    }
    List<Edit> edits = new ArrayList<>();
    for (Source other : scope) {
      refuseHiddenUse(other, definition, definition.getName());
      refuseHiddenUse(other, definition, name);
      List<Term> mentions = new Navigation(other).mentions(definition);
      refuseClash(other, definition, name, mentions);
      for (Term term : mentions) {
        edits.add(other.edit(term.start(), term.end(), spell(other, term, kind, name)));
      }
    }
    return edits;
  }

  private Definition definition(int offset) throws Refusal {
    Term term =
        source
            .sketch()
            .termAt(offset)
            .filter(found -> Navigation.kind(found).isPresent())
            .orElseThrow(() -> new Refusal(RenamingText.NO_NAME_HERE.of()));
    List<Definition> targets = new Navigation(source).targets(term);
    String subject = describe(Navigation.kind(term).orElseThrow(), term.name());
    if (targets.size() != 1) {
      throw new Refusal(
          targets.isEmpty()
              ? RenamingText.NOT_FOUND.of(subject)
              : RenamingText.DEFINED_TWICE.of(subject));
    }
    if (GlazResource.of(targets.get(0)).isLibrary()) {
      throw new Refusal(RenamingText.OF_LIBRARY.of(subject));
    }
    return targets.get(0);
  }

  /** The user may type the name with or without its quotation marks. */
  private static String name(String typed) throws Refusal {
    String bare = typed.strip().replaceFirst("^\"(.*)\"$", "$1");
    if (bare.isBlank()) {
      throw new Refusal(NameText.EMPTY.of());
    }
    if (bare.chars().anyMatch(c -> c == '"' || Character.isISOControl(c))) {
      throw new Refusal(RenamingText.FORBIDDEN_SIGN.of());
    }
    return ValueConverters.name('"' + bare + '"');
  }

  private static String spell(Source file, Term term, EClass kind, String name) {
    // Without its quotation marks, a name could run into the word beside it.
    boolean crowded =
        term.lexeme().type() == Lexeme.Type.STRING
            && (isWordAt(file, term.start() - 1) || isWordAt(file, term.end()));
    return crowded ? '"' + name + '"' : file.spell(kind, name);
  }

  private static boolean isWordAt(Source file, int offset) {
    return offset < file.text().length() && Character.isLetterOrDigit(file.text().charAt(offset));
  }

  private static void refuseHiddenUse(Source file, Definition definition, String name)
      throws Refusal {
    Structure structure = file.file().structure();
    if (!sees(file, definition)
        && !structure.hasLostImport()
        && structure.lexemes().stream()
            .noneMatch(lexeme -> lexeme.type() == Lexeme.Type.UNCLOSED)) {
      return;
    }
    for (SyntaxProblem problem : structure.problems()) {
      for (Term term : file.sketch().terms()) {
        boolean spoilt =
            structure.hasLostImport()
                || problem.spoilsFrom() <= term.start() && term.start() < problem.spoilsTo();
        boolean spells =
            term.lexeme().type() == Lexeme.Type.UNCLOSED
                ? term.text().contains(name)
                : term.name().equals(name);
        if (spoilt && spells && !problem.code().equals(Codes.REPEATED)) {
          long line = (file.text().substring(0, problem.place().start()) + " ").lines().count();
          throw new Refusal(
              RenamingText.HIDDEN_USE.of(
                  line, file.file().path().getFileName(), Words.quoted(name)));
        }
      }
    }
  }

  private static void refuseClash(
      Source file, Definition definition, String name, List<Term> mentions) throws Refusal {
    if (!sees(file, definition)) {
      return;
    }
    Navigation navigation = new Navigation(file);
    EClass kind = definition.eClass();
    Path here = file.file().path().getFileName();
    if (mentions.stream().anyMatch(term -> navigation.targets(term).size() > 1)) {
      throw new Refusal(RenamingText.AMBIGUOUS.of(here, Words.quoted(definition.getName())));
    }
    if (file.names().isInDoubt(file.file(), kind, name)
        && file.sketch().terms().stream()
            .anyMatch(
                term ->
                    Navigation.kind(term).equals(Optional.of(kind)) && term.name().equals(name))) {
      throw new Refusal(RenamingText.PERHAPS_TAKEN.of(here, Words.quoted(name)));
    }
    boolean isHome = file.file() == GlazResource.of(definition);
    for (Definition rival : file.names().lookUp(file.file(), kind, name)) {
      // A file's own definition goes before an imported one.
      boolean isOwn = GlazResource.of(rival) == file.file();
      boolean takesOurUses = isOwn ? !mentions.isEmpty() : !isHome && !mentions.isEmpty();
      boolean losesItsUses = !isOwn && !navigation.mentions(rival).isEmpty();
      if (takesOurUses || losesItsUses) {
        throw new Refusal(
            RenamingText.TAKEN.of(
                here,
                Words.quoted(name),
                Words.keyword(kind),
                GlazResource.of(rival).path().getFileName()));
      }
    }
  }

  private static boolean sees(Source file, Definition definition) {
    GlazResource home = GlazResource.of(definition);
    return file.file() == home || home.sources().imports(file.file()).contains(home);
  }

  private static String describe(EClass kind, String name) {
    return Words.keyword(kind) + " " + Words.quoted(name);
  }
}
