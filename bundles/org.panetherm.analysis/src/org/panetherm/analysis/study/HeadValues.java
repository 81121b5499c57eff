package org.panetherm.analysis.study;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.panetherm.dsl.syntax.Expected;
import org.panetherm.dsl.syntax.Statement;
import org.panetherm.dsl.syntax.Term;

/**
 * The values that stand before a statement's block and have no keyword, such as a pane's thickness.
 * A study names them as the model does.
 */
final class HeadValues {
  private static final Set<String> NAMED =
      Set.of(
          "thickness",
          "width",
          "height",
          "depth",
          "diameter",
          "elevation",
          "time",
          "columns",
          "rows",
          "side",
          "position",
          "area",
          "power",
          "flow",
          "temperature",
          "highest",
          "x",
          "y",
          "u",
          "z",
          "shape",
          "edge",
          "mirrored",
          "inverted");

  private HeadValues() {}

  /** The names of the values that a statement has or could go on with. */
  static List<String> names(VariantSource draft, Statement statement) {
    return Stream.concat(
            statement.head().stream().map(Term::role), draft.continuations(statement).stream())
        .flatMap(HeadValues::features)
        .filter(name -> !name.equals(statement.phrase()))
        .distinct()
        .toList();
  }

  /** Writes one of these values. */
  static VariantSource write(VariantSource draft, Statement statement, String name, String value) {
    List<Term> terms =
        statement.head().stream()
            .filter(term -> features(term.role()).anyMatch(name::equals))
            .toList();
    String text = value.equals(InputPath.NO) ? "" : value.equals(InputPath.YES) ? name : value;
    int end = VariantSource.headEnd(statement);
    return terms.isEmpty()
        ? draft.replace(end, end, text)
        : draft.replace(terms.get(0).start(), terms.get(terms.size() - 1).end(), text);
  }

  private static Stream<String> features(Expected role) {
    return Stream.iterate(role, Objects::nonNull, Expected::caller)
        .map(step -> GrammarUtil.containingAssignment(step.element()))
        .filter(Objects::nonNull)
        .map(Assignment::getFeature)
        .filter(NAMED::contains);
  }
}
