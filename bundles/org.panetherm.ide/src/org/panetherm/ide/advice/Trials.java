package org.panetherm.ide.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.StoredResults;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.validation.Place;
import org.panetherm.ide.Edit;
import org.panetherm.ide.Location;
import org.panetherm.ide.Rewrite;
import org.panetherm.ide.Setting;
import org.panetherm.ide.Span;
import org.panetherm.ide.advice.Advice.Rating;
import org.panetherm.ide.advice.Lever.Move;
import org.panetherm.model.assembly.Definition;
import org.panetherm.text.Text;

/**
 * Checks changed texts for one pane, each once. A trial leaves out the file's other checks; only
 * what is offered is checked as a whole.
 */
final class Trials {
  private static final Set<String> CALCULATED = Set.of("check", "simulation", "study");

  /** A rating, or the reason why there is none. */
  record Trial(Optional<Rating> rating, Text obstacle, StoredResults results) {
    boolean passes() {
      return rating.filter(Rating::passed).isPresent();
    }
  }

  private final Baseline baseline;
  private final Judged pane;
  private final Map<List<Move>, Trial> known = new HashMap<>();

  Trials(Baseline baseline, Judged pane) {
    this.baseline = baseline;
    this.pane = pane;
  }

  Trial of(List<Move> moves) {
    return known.computeIfAbsent(List.copyOf(moves), this::run);
  }

  /** The edits of these moves, and what the whole file gives with them. */
  Advice.Option option(List<Move> moves) {
    List<Edit> edits = edits(moves);
    Outcome changed = baseline.check(edits, of(moves).results());
    return new Consequences(baseline.outcome(), changed, pane).option(moves, edits);
  }

  private Trial run(List<Move> moves) {
    Optional<Text> obstacle =
        byDefinition(moves).keySet().stream()
            .filter(definition -> GlazResource.of(definition).isLibrary())
            .flatMap(definition -> new LibraryCopy(pane, definition).obstacle().stream())
            .findFirst();
    if (obstacle.isPresent()) {
      return new Trial(Optional.empty(), obstacle.get(), StoredResults.NONE);
    }
    List<Edit> edits = new ArrayList<>(edits(moves));
    edits.addAll(removalOfOthers());
    Outcome changed = baseline.check(edits, StoredResults.NONE);
    Optional<Rating> rating = pane.worstIn(changed);
    return new Trial(
        rating,
        Consequences.news(baseline.outcome(), changed, true).findFirst().orElse(Text.EMPTY),
        rating.filter(Rating::passed).isPresent() ? StoredResults.of(changed) : StoredResults.NONE);
  }

  private List<Edit> edits(List<Move> moves) {
    List<Edit> edits = new ArrayList<>();
    byDefinition(moves)
        .forEach(
            (definition, settings) ->
                edits.addAll(
                    GlazResource.of(definition).isLibrary()
                        ? new LibraryCopy(pane, definition).edits(settings)
                        : Rewrite.edits(settings)));
    // Two copies may go to the end of one file, where their order must not be left to the editor.
    Map<Location, String> joined = new LinkedHashMap<>();
    edits.forEach(
        edit -> joined.merge(new Location(edit.file(), edit.span()), edit.text(), String::concat));
    return joined.entrySet().stream()
        .map(entry -> new Edit(entry.getKey().file(), entry.getKey().span(), entry.getValue()))
        .toList();
  }

  private static Map<Definition, List<Setting>> byDefinition(List<Move> moves) {
    return moves.stream()
        .flatMap(move -> move.step().settings().stream())
        .collect(
            Collectors.groupingBy(
                setting -> EcoreUtil2.getContainerOfType(setting.owner(), Definition.class),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private List<Edit> removalOfOthers() {
    Place own = Place.of(pane.check());
    return own.file().structure().sketch().statements().stream()
        .filter(one -> CALCULATED.contains(one.phrase()) && one.start() != own.offset())
        .map(one -> new Edit(own.file().path(), new Span(one.start(), one.end() - one.start()), ""))
        .toList();
  }
}
