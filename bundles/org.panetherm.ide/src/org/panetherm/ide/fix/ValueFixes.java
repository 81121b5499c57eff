package org.panetherm.ide.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.syntax.Lexeme;
import org.panetherm.dsl.syntax.Term;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.dsl.units.Kind;
import org.panetherm.ide.Fix;
import org.panetherm.ide.Source;
import org.panetherm.ide.Span;
import org.panetherm.ide.completion.Vocabulary;
import org.panetherm.ide.completion.Vocabulary.Measure;

/**
 * Mends numbers and units. Each reading that lies in the range is offered; none is chosen for the
 * user.
 */
record ValueFixes(Source source, Vocabulary vocabulary) {
  /** For a comma, or a point that may group thousands. */
  List<Fix> number(Term number) {
    String text = number.text();
    List<String> readings = new ArrayList<>();
    if (text.matches("[^.,/]+,[^.,/]+")) {
      readings.add(text.replace(',', '.'));
    } else if (text.matches("[1-9]\\d{0,2}\\.\\d{3}")) {
      readings.add(text);
    }
    if (text.matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
      // The further zero tells the point from one that groups.
      readings.set(0, readings.get(0) + "0");
      readings.add(text.replaceAll("[.,]", ""));
    }
    return readings.stream()
        .map(reading -> Fixes.change(source, Source.span(number), reading))
        .toList();
  }

  /** For a unit that is missing, unknown, of another kind, or that puts the value out of range. */
  List<Fix> unit(Term at) {
    List<Term> terms = source.sketch().terms();
    int index = terms.indexOf(at);
    while (index > 0
        && terms.get(index).lexeme().type() != Lexeme.Type.NUMBER
        && (terms.get(index).role() == null || terms.get(index).role().isTerminal("UNIT"))) {
      index--;
    }
    Term number = terms.get(index);
    if (!number.plays(role -> role.isTerminal("NUMBER"))
        || !source.isOneLine(number.start(), at.start())) {
      return List.of();
    }
    int end = number.end();
    for (Term next : terms.subList(index + 1, terms.size())) {
      boolean stray =
          next.role() == null
              && next.lexeme().nesting() == 0
              && (next.start() <= at.start() || next.start() == end);
      if (!stray && !next.plays(role -> role.isTerminal("UNIT"))) {
        break;
      }
      end = next.end();
    }
    String written = source.text().substring(number.end(), end).strip();
    double value = ValueConverters.number(number.text());
    List<Measure> measures = vocabulary.measures(number);
    if (measures.stream()
        .anyMatch(
            measure ->
                measure.allows(value, written.isEmpty() ? null : written)
                    // Dropping a compass letter or the minutes would move the place.
                    || measure.kind() == Kind.ANGLE
                        && !written.isEmpty()
                        && !written.matches("\\p{L}{3,}"))) {
      return List.of();
    }
    List<String> units = new ArrayList<>();
    for (Measure measure : measures) {
      (measure.kind().usualUnits().isEmpty() ? List.of("") : measure.kind().usualUnits())
          .stream()
              .filter(unit -> measure.allows(value, unit.isEmpty() ? null : unit))
              .forEach(units::add);
    }
    Span whole = Source.between(number.start(), end);
    Optional<String> nearest = Words.nearest(written, units);
    return Stream.concat(nearest.stream(), units.stream())
        .distinct()
        .map(unit -> Fixes.change(source, whole, (number.text() + " " + unit).strip()))
        .toList();
  }
}
