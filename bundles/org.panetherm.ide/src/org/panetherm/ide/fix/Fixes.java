package org.panetherm.ide.fix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.names.Sources;
import org.panetherm.dsl.syntax.Statement;
import org.panetherm.dsl.syntax.Term;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.ide.Edit;
import org.panetherm.ide.Fix;
import org.panetherm.ide.Source;
import org.panetherm.ide.Span;
import org.panetherm.ide.completion.ImportPaths;
import org.panetherm.ide.completion.Vocabulary;
import org.panetherm.ide.completion.Vocabulary.Word;

/** Finds the quick fixes for a finding, from its code and its place. */
public record Fixes(Source source, Vocabulary vocabulary) {
  private static final int MOST_NAMES = 9;

  public List<Fix> of(Finding finding) {
    Term term =
        source
            .sketch()
            .termAt(finding.offset())
            .filter(found -> found.start() == finding.offset())
            .or(
                () ->
                    source.sketch().terms().stream()
                        .filter(found -> found.start() == finding.offset())
                        .findFirst())
            .orElse(null);
    if (term == null || !finding.file().equals(source.file().path())) {
      return List.of();
    }
    return switch (finding.code()) {
      case Codes.DECIMAL_COMMA, Codes.NUMBER -> new ValueFixes(source, vocabulary).number(term);
      case Codes.UNIT, Codes.RANGE -> new ValueFixes(source, vocabulary).unit(term);
      case Codes.UNKNOWN_NAME -> name(term, new Span(finding.offset(), finding.length()));
      case Codes.MISSPELT_KEYWORD -> keyword(term);
      case Codes.MISSING_BRACE -> new BraceFixes(source).at(term);
      case Codes.SYNTAX -> strayText(term);
      case Codes.REPEATED -> repeat(term);
      case Codes.MISSING -> new AdditionFixes(source, vocabulary).at(finding.offset());
      default -> List.of();
    };
  }

  static Fix change(Source source, Span span, String text) {
    return new Fix(FixText.CHANGE.of(text), List.of(source.edit(span.offset(), span.end(), text)));
  }

  private List<Fix> name(Term term, Span span) {
    if (term.role() == null || span.end() > source.text().length()) {
      return List.of();
    }
    String name = ValueConverters.name(source.text(span));
    List<Word> known = vocabulary.names(term.role(), term.statement().parent());
    Optional<String> nearest = Words.nearest(name, known.stream().map(Word::name).toList());
    List<Fix> fixes = new ArrayList<>();
    term.role().refersTo().ifPresent(kind -> fixes.addAll(imports(kind, name)));
    known.stream()
        .filter(word -> nearest.map(word.name()::equals).orElse(known.size() <= MOST_NAMES))
        .forEach(word -> fixes.add(change(source, span, word.written())));
    return fixes;
  }

  /** Offers the files in this folder that define the name. */
  private List<Fix> imports(EClass kind, String name) {
    List<Fix> fixes = new ArrayList<>();
    int first = source.sketch().terms().get(0).start();
    List<Statement> present =
        source.sketch().statements().stream().filter(one -> one.phrase().equals("import")).toList();
    for (Path entry : ImportPaths.entries(source, "")) {
      if (defines(entry, kind, name)) {
        String line = "import \"" + entry.getFileName() + "\"";
        int place =
            present.isEmpty() ? first : source.behindComment(present.get(present.size() - 1).end());
        String text =
            present.isEmpty() ? line + source.lineEnd().repeat(2) : source.lineEnd() + line;
        fixes.add(new Fix(FixText.ADD.of(line), List.of(source.edit(place, place, text))));
      }
    }
    return fixes;
  }

  private boolean defines(Path path, EClass kind, String name) {
    try {
      Sources sources = source.file().sources();
      GlazResource file = sources.open(path);
      return !sources.imports(file).contains(source.file())
          && file.model().getDefinitions().stream()
              .anyMatch(one -> kind.isInstance(one) && one.getName().equals(name));
    } catch (IOException e) {
      return false;
    }
  }

  private List<Fix> keyword(Term term) {
    List<String> keywords =
        source.sketch().prospect(term.start()).all().stream()
            .flatMap(option -> option.keyword().stream())
            .toList();
    return Words.nearest(term.text(), keywords)
        .map(keyword -> change(source, Source.span(term), keyword))
        .stream()
        .toList();
  }

  private List<Fix> strayText(Term term) {
    if (term.lexeme().is("}")) {
      return new BraceFixes(source).at(term);
    }
    if (term.lexeme().is("#")) {
      return List.of(change(source, Source.span(term), "//"));
    }
    if (Stream.of("=", ":", ";", ",").anyMatch(term.lexeme()::is)) {
      boolean joins =
          term.start() > 0
              && term.end() < source.text().length()
              && !Character.isWhitespace(source.text().charAt(term.end()));
      Edit edit =
          joins
              ? source.edit(
                  term.start(),
                  term.end(),
                  Character.isWhitespace(source.text().charAt(term.start() - 1)) ? "" : " ")
              : source.removal(Source.span(term));
      return List.of(new Fix(FixText.REMOVE_SIGN.of(term.text()), List.of(edit)));
    }
    boolean takesTreatment =
        source.sketch().prospect(term.start()).block().phrases().contains("treatment");
    return takesTreatment && org.panetherm.model.assembly.Treatment.get(term.text()) != null
        ? List.of(change(source, Source.span(term), "treatment " + term.text()))
        : List.of();
  }

  private List<Fix> repeat(Term term) {
    Statement second =
        source
            .sketch()
            .statementAt(term.start())
            .filter(found -> found.parent() != null)
            .orElse(null);
    if (second == null) {
      return List.of();
    }
    List<Fix> fixes = new ArrayList<>();
    Statement first =
        second.parent().children().stream()
            .filter(
                earlier ->
                    earlier.start() < second.start()
                        && leadingKeywords(earlier).equals(leadingKeywords(second))
                        && second.block().alternatives(second.phrase()).contains(earlier.phrase())
                        && !second.block().repeats(earlier.phrase()))
            .findFirst()
            .orElse(null);
    if (first != null
        && second.terms().size() > 1
        && source.sketch().prospect(first.end()).continuations().stream()
            .anyMatch(option -> option.keyword().equals(Optional.of(",")))) {
      String items = ", " + source.text().substring(second.terms().get(1).start(), second.end());
      Edit removal = source.removal(Source.span(second));
      List<Edit> edits =
          removal.span().offset() == first.end()
              ? List.of(source.edit(first.end(), removal.span().end(), items + removal.text()))
              : List.of(source.edit(first.end(), first.end(), items), removal);
      fixes.add(
          new Fix(
              FixText.JOIN.of(
                  Words.quoted(
                      source.inOneLine(Source.span(first)) + items.replaceAll("\\s+", " "))),
              edits));
    }
    fixes.add(removal(FixText.REMOVE_THIS, second));
    if (first != null) {
      fixes.add(removal(FixText.REMOVE_EARLIER, first));
    }
    return fixes;
  }

  /** Tells 'back glass' from 'back foil'. */
  private static List<String> leadingKeywords(Statement statement) {
    return statement.phrase().equals("back")
        ? statement.head().stream().takeWhile(Term::isKeyword).map(Term::text).toList()
        : List.of();
  }

  private Fix removal(FixText title, Statement statement) {
    return new Fix(
        title.of(Words.quoted(source.inOneLine(Source.span(statement)))),
        List.of(source.removal(Source.span(statement))));
  }
}
