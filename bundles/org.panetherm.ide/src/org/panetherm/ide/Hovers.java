package org.panetherm.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.syntax.Lexeme;
import org.panetherm.dsl.syntax.Statement;
import org.panetherm.dsl.syntax.Term;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Definition;
import org.panetherm.stress.resistance.Factor;
import org.panetherm.stress.resistance.ResistanceRule;

/** Explains the word under the pointer. */
record Hovers(Source source, Vocabulary vocabulary) {
  private static final int MOST_LINES = 12;

  Optional<Hover> at(int offset) {
    return source
        .sketch()
        .termAt(offset)
        .filter(term -> term.role() != null && term.lexeme().type() != Lexeme.Type.SIGN)
        .flatMap(this::explain);
  }

  private Optional<Hover> explain(Term term) {
    Navigation navigation = new Navigation(source);
    if (Navigation.kind(term).isPresent()) {
      return navigation.target(term).map(definition -> definition(term, definition));
    }
    return navigation
        .imported(term)
        .map(file -> file(term, file))
        .or(() -> vocabulary.factor(term.statement()).map(factor -> factor(term, factor)))
        .or(() -> property(term));
  }

  private Hover definition(Term term, Definition definition) {
    GlazResource home = GlazResource.of(definition);
    Source there = home == source.file() ? source : Source.of(home);
    INode node = NodeModelUtils.getNode(definition);
    List<String> lines =
        there.sketch().statementAt(node.getOffset()).stream()
            .flatMap(statement -> statement.children().stream())
            .filter(child -> !child.phrase().equals("source"))
            .map(child -> there.inOneLine(Source.span(child)))
            .toList();
    List<String> paragraphs = new ArrayList<>(lines.stream().limit(MOST_LINES).toList());
    if (lines.size() > MOST_LINES) {
      paragraphs.add("… and " + (lines.size() - MOST_LINES) + " more.");
    }
    vocabulary.origin(definition).ifPresent(paragraphs::add);
    paragraphs.add(
        "Defined in %s%s, line %d."
            .formatted(
                home.isLibrary() ? "the library's " : "",
                home.path().getFileName(),
                node.getStartLine()));
    return new Hover(Source.span(term), title(definition), paragraphs);
  }

  private static Hover file(Term term, GlazResource file) {
    List<String> titles = file.model().getDefinitions().stream().map(Hovers::title).toList();
    String listed = String.join(", ", titles.stream().limit(MOST_LINES).toList());
    String rest =
        titles.size() > MOST_LINES ? " and " + (titles.size() - MOST_LINES) + " more." : ".";
    return new Hover(
        Source.span(term),
        file.path().getFileName().toString(),
        List.of(titles.isEmpty() ? "It defines nothing." : "It defines " + listed + rest));
  }

  private Hover factor(Term term, Factor factor) {
    ResistanceRule rule = vocabulary.rule(term.statement().parent()).orElseThrow();
    return new Hover(
        Source.span(term),
        factor.name() + " of " + rule.name(),
        List.of(
            Words.capitalised(factor.meaning()).replaceFirst("\\.?$", "."),
            "Default: the rule's own value.",
            "Source: " + rule.source(),
            "It must lie in the range " + factor.range() + "."));
  }

  private static Optional<Hover> property(Term term) {
    Statement statement = term.statement();
    // A gas's share has no keyword of its own; its gap explains it.
    Statement named = statement.terms().get(0).isKeyword() ? statement : statement.parent();
    return Meaning.find(named.block().owner(), named.phrase())
        .map(
            meaning -> {
              List<String> paragraphs = meaning.paragraphs();
              Stream.concat(Stream.of(term), statement.head().stream())
                  .filter(
                      part ->
                          part.role().isPartOf(Literals.QUANTITY__NUMBER)
                              || part.role().isPartOf(Literals.QUANTITY__UNIT))
                  .findFirst()
                  .flatMap(part -> part.role().property())
                  .filter(
                      property ->
                          property.kind() != null
                              && property.feature() != Literals.COATING__POSITION
                              && property.feature() != Literals.APPLIED__POSITION)
                  .ifPresent(
                      property ->
                          paragraphs.add(
                              "The %s must lie between %s."
                                  .formatted(property.name(), property.range())));
              return new Hover(Source.span(term), meaning.phrase(), paragraphs);
            });
  }

  private static String title(Definition definition) {
    return Words.keyword(definition.eClass()) + " " + ValueConverters.written(definition.getName());
  }
}
