package org.panetherm.analysis.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Group;
import org.panetherm.dsl.Glaz;
import org.panetherm.dsl.syntax.Block;
import org.panetherm.dsl.syntax.CompletionContext;
import org.panetherm.dsl.syntax.Expected;
import org.panetherm.dsl.syntax.Statement;
import org.panetherm.dsl.syntax.Structure;
import org.panetherm.dsl.syntax.SyntaxProblem;
import org.panetherm.dsl.syntax.Term;
import org.panetherm.dsl.syntax.TolerantOutline;
import org.panetherm.text.Text;

/**
 * The text of a variant while it is written. Immutable. A statement's address is its index at each
 * level; what is added comes last, so addresses last from draft to draft. The check is the first.
 */
final class VariantSource {
  static final List<Integer> CHECK = List.of(0);

  private final String text;
  private final Structure structure;
  private final TolerantOutline sketch;

  VariantSource(String text) {
    this.text = text;
    structure = Glaz.structure(text);
    sketch = structure.sketch();
  }

  static List<Integer> child(List<Integer> address, int index) {
    return Stream.concat(address.stream(), Stream.of(index)).toList();
  }

  static Optional<EClass> refersTo(Term term) {
    return term.role() == null ? Optional.empty() : term.role().refersTo();
  }

  Optional<Text> mistake() {
    return structure.problems().stream().findFirst().map(SyntaxProblem::text);
  }

  Statement at(List<Integer> address) {
    Statement statement = sketch.statements().get(address.get(0));
    for (int index : address.subList(1, address.size())) {
      statement = statement.children().get(index);
    }
    return statement;
  }

  /** What could go on at the end of a statement's head. */
  List<Expected> continuations(Statement statement) {
    return sketch.prospect(headEnd(statement)).continuations();
  }

  /** What could stand where a sign does. */
  Optional<CompletionContext> inPlaceOf(String sign) {
    return sketch.terms().stream()
        .filter(term -> term.lexeme().is(sign))
        .findFirst()
        .map(term -> sketch.prospect(term.start()));
  }

  /** The block that a statement has, or could have. */
  Optional<Block> block(Statement statement) {
    return continuations(statement).stream()
        .filter(option -> option.keyword().equals(Optional.of("{")))
        .findFirst()
        .map(
            brace -> {
              List<AbstractElement> parts = ((Group) brace.element().eContainer()).getElements();
              return new Block(
                  statement.phrase(), parts.get(parts.indexOf(brace.element()) + 1), null);
            });
  }

  static int headEnd(Statement statement) {
    List<Term> head = statement.head();
    return head.get(head.size() - 1).end();
  }

  VariantSource replace(int start, int end, String replacement) {
    return new VariantSource(
        text.substring(0, start) + " " + replacement + " " + text.substring(end));
  }

  /** Writes a property as the last of a statement's block. */
  VariantSource add(Statement holder, String property) {
    return holder.hasBlock()
        ? replace(holder.end() - 1, holder.end() - 1, property)
        : replace(holder.end(), holder.end(), "{ " + property + " }");
  }

  VariantSource append(String definition) {
    return new VariantSource(text + "\n" + definition);
  }

  int definitionCount() {
    return sketch.statements().size();
  }

  /** The index of the definition that a reference means, unless that is in the library. */
  OptionalInt find(EClass kind, String name) {
    return IntStream.range(0, definitionCount())
        .filter(
            index -> {
              Term own = sketch.statements().get(index).terms().get(1);
              return own.name().equals(name)
                  && own.role().defines().filter(kind::isSuperTypeOf).isPresent();
            })
        .findFirst();
  }

  List<Term> references() {
    return sketch.terms().stream().filter(term -> refersTo(term).isPresent()).toList();
  }

  String textOf(Statement statement) {
    return text.substring(statement.start(), statement.end());
  }

  /** The text without the definitions that the check no longer uses. */
  String inUse() {
    List<Integer> used = new ArrayList<>(CHECK);
    var kept = new StringBuilder();
    for (int i = 0; i < used.size(); i++) {
      Statement definition = sketch.statements().get(used.get(i));
      kept.append(textOf(definition)).append('\n');
      for (Term term : references()) {
        if (term.start() >= definition.start() && term.end() <= definition.end()) {
          find(refersTo(term).orElseThrow(), term.name()).stream()
              .filter(index -> !used.contains(index))
              .forEach(used::add);
        }
      }
    }
    return kept.toString();
  }
}
