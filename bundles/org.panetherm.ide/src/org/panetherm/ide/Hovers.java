package org.panetherm.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.spec.PropertySpec;
import org.panetherm.dsl.spec.PropertySpecs;
import org.panetherm.dsl.syntax.Lexeme;
import org.panetherm.dsl.syntax.Statement;
import org.panetherm.dsl.syntax.Term;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.ide.completion.Vocabulary;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Definition;
import org.panetherm.stress.resistance.Factor;
import org.panetherm.stress.resistance.ResistanceRule;
import org.panetherm.text.Text;

/** Explains the word under the pointer. */
public record Hovers(Source source, Vocabulary vocabulary) {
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
    List<Text> paragraphs = new ArrayList<>(Text.allOf(lines.stream().limit(MOST_LINES).toList()));
    if (lines.size() > MOST_LINES) {
      paragraphs.add(HoverText.MORE_LINES.of(lines.size() - MOST_LINES));
    }
    vocabulary.origin(definition).ifPresent(paragraphs::add);
    HoverText where = home.isLibrary() ? HoverText.DEFINED_IN_LIBRARY : HoverText.DEFINED_IN;
    paragraphs.add(where.of(home.path().getFileName().toString(), node.getStartLine()));
    return new Hover(Source.span(term), Text.of(title(definition)), paragraphs);
  }

  private static Hover file(Term term, GlazResource file) {
    List<String> titles = file.model().getDefinitions().stream().map(Hovers::title).toList();
    Text content =
        titles.size() > MOST_LINES
            ? HoverText.DEFINES_MORE.of(titles.subList(0, MOST_LINES), titles.size() - MOST_LINES)
            : HoverText.DEFINES.of(titles);
    return new Hover(
        Source.span(term),
        Text.of(file.path().getFileName().toString()),
        List.of(titles.isEmpty() ? HoverText.DEFINES_NOTHING.of() : content));
  }

  private Hover factor(Term term, Factor factor) {
    ResistanceRule rule = vocabulary.rule(term.statement().parent()).orElseThrow();
    return new Hover(
        Source.span(term),
        HoverText.FACTOR_OF.of(factor.name(), rule.name()),
        List.of(
            Vocabulary.sentence(factor.meaningText().capitalised()),
            HoverText.FACTOR_DEFAULT.of(),
            HoverText.SOURCE.of(rule.sourceText()),
            HoverText.FACTOR_RANGE.of(factor.rangeText())));
  }

  private static Optional<Hover> property(Term term) {
    Statement statement = term.statement();
    // A gas's share has no keyword of its own; its gap explains it.
    Statement named = statement.terms().get(0).isKeyword() ? statement : statement.parent();
    Optional<Text> range =
        Stream.concat(Stream.of(term), statement.head().stream())
            .filter(
                part ->
                    part.role().isPartOf(Literals.QUANTITY__NUMBER)
                        || part.role().isPartOf(Literals.QUANTITY__UNIT))
            .findFirst()
            .flatMap(part -> Vocabulary.quantity(part.role()))
            .filter(
                spec ->
                    spec.feature() != Literals.COATING__POSITION
                        && spec.feature() != Literals.APPLIED__POSITION)
            .map(spec -> HoverText.RANGE.of(spec.name(), spec.least(), spec.most()));
    return PropertySpecs.statement(named.block().owner(), named.phrase())
        .map(spec -> Stream.concat(help(spec).stream(), range.stream()).toList())
        .map(paragraphs -> new Hover(Source.span(term), Text.of(named.phrase()), paragraphs));
  }

  /** What a property means, what holds without it, and where that comes from. */
  public static List<Text> help(PropertySpec spec) {
    List<Text> paragraphs = new ArrayList<>(List.of(spec.help()));
    spec.otherwise().map(HoverText.DEFAULT::of).ifPresent(paragraphs::add);
    spec.source()
        .map(source -> Vocabulary.sentence(HoverText.SOURCE.of(source)))
        .ifPresent(paragraphs::add);
    return paragraphs;
  }

  private static String title(Definition definition) {
    return Words.keyword(definition.eClass()) + " " + ValueConverters.written(definition.getName());
  }
}
