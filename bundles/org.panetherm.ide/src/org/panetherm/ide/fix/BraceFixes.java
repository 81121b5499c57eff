package org.panetherm.ide.fix;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Glaz;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.syntax.Statement;
import org.panetherm.dsl.syntax.Structure;
import org.panetherm.dsl.syntax.Term;
import org.panetherm.ide.Edit;
import org.panetherm.ide.Fix;
import org.panetherm.ide.Source;

/**
 * Adds, moves or removes a brace. It tries each way, and offers those that leave fewer syntax
 * errors.
 */
record BraceFixes(Source source) {
  List<Fix> at(Term found) {
    List<Term> terms = source.sketch().terms();
    int index = terms.indexOf(found);
    List<Fix> tried = new ArrayList<>();
    if (index > 0) {
      Term previous = terms.get(index - 1);
      String before = Words.quoted(found.text());
      // An error on a definition's last word is about what should follow it.
      if (!endsDefinition(terms, index)) {
        tried.add(new Fix(FixText.ADD_BEFORE.of("}", before), List.of(closing(previous, 1))));
      }
      tried.add(
          new Fix(
              FixText.ADD_BEFORE.of("{", before),
              List.of(source.edit(previous.end(), previous.end(), " {"))));
      if (previous.lexeme().is("}") && !found.lexeme().is("}")) {
        tried.add(new Fix(FixText.REMOVE_BRACE_BEFORE.of(before), List.of(removal(previous))));
      }
    }
    if (found.lexeme().is("}")) {
      tried.add(new Fix(FixText.REMOVE_THIS.of("'}'"), List.of(removal(found))));
    }
    int open =
        source.sketch().prospect(found.end()).before().stream()
            .mapToInt(term -> term.lexeme().nesting())
            .sum();
    if (open > 0 && endsDefinition(terms, index)) {
      tried.add(
          0,
          new Fix(
              open == 1 ? FixText.ADD_BRACE.of() : FixText.ADD_BRACES.of(open),
              List.of(closing(found, open))));
    }
    long errors = errors(source.file().structure());
    return tried.stream()
        .filter(fix -> errors(Glaz.structure(source.after(fix.edits()))) < errors)
        .toList();
  }

  private boolean endsDefinition(List<Term> terms, int index) {
    return index + 1 == terms.size()
        || source.sketch().statements().stream()
            .anyMatch(next -> next.start() == terms.get(index + 1).start());
  }

  /** Closes the blocks that are open behind a term, each in the style in which it began. */
  private Edit closing(Term last, int count) {
    Statement open = source.sketch().prospect(last.end()).holder();
    StringBuilder braces = new StringBuilder();
    for (int i = 0; i < count; i++) {
      boolean spread = open != null && !source.isOneLine(open.start(), last.end());
      braces.append(spread ? source.lineEnd() + source.indent(open.start()) : " ").append('}');
      open = open == null ? null : open.parent();
    }
    int place = braces.charAt(0) == ' ' ? last.end() : source.behindComment(last.end());
    return source.edit(place, place, braces.toString());
  }

  private Edit removal(Term brace) {
    return source.removal(Source.span(brace));
  }

  private static long errors(Structure structure) {
    return structure.problems().stream()
        .filter(problem -> !problem.code().equals(Codes.REPEATED))
        .count();
  }
}
