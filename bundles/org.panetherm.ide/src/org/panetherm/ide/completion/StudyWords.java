package org.panetherm.ide.completion;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panetherm.analysis.study.InputWords;
import org.panetherm.dsl.syntax.CompletionContext;
import org.panetherm.dsl.syntax.Statement;
import org.panetherm.dsl.syntax.Term;
import org.panetherm.dsl.validation.Validation;
import org.panetherm.ide.HoverText;
import org.panetherm.ide.Source;
import org.panetherm.ide.completion.Vocabulary.Word;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.text.Text;

/** What may be written behind a study's 'vary': the inputs of its check, and their values. */
record StudyWords(Source source, Vocabulary vocabulary) {
  /** Tells whether the name of an input, or a value, may begin or go on at a place. */
  static boolean appliesTo(CompletionContext prospect) {
    return prospect.continuations().stream()
        .anyMatch(option -> option.isPartOf(Literals.WORDING__TEXT));
  }

  List<Word> at(CompletionContext prospect) {
    List<Term> before = prospect.before();
    Term last = before.get(before.size() - 1);
    List<String> path =
        last.statement().terms().stream()
            .filter(term -> term.plays(role -> role.isPartOf(Literals.VARIATION__INPUT)))
            .map(Term::name)
            .toList();
    Optional<Check> check = check(prospect);
    if (check.isEmpty()) {
      return List.of();
    }
    if (last.lexeme().is("over") || last.lexeme().is(",")) {
      return InputWords.values(source.file(), check.get(), path).stream()
          .flatMap(this::values)
          .toList();
    }
    return last.statement().terms().size() > path.size() + 1
        ? List.of()
        : InputWords.after(source.file(), check.get(), path).stream()
            .map(word -> Word.plain(word, HoverText.INPUT))
            .toList();
  }

  private Stream<Word> values(InputWords.Option option) {
    if (option.role().keyword().isEmpty()) {
      return vocabulary.names(option.role(), option.holder()).stream();
    }
    return option
        .role()
        .keyword()
        .filter(word -> word.length() > 1)
        .map(word -> Word.plain(word, Text.EMPTY))
        .stream();
  }

  /** The study's check, unless it has a mistake. The study itself is unfinished. */
  private Optional<Check> check(CompletionContext prospect) {
    return source
        .sketch()
        .statementAt(prospect.holder().start())
        .flatMap(study -> study.child("check"))
        .flatMap(Statement::name)
        .flatMap(
            name -> source.names().lookUp(source.file(), Literals.CHECK, name).stream().findFirst())
        .filter(new Validation(source.file(), List.of())::isSound)
        .map(Check.class::cast);
  }
}
