package org.panetherm.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.panetherm.model.ResultPart;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.GlazFile;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.ui.Focus;
import org.panetherm.ui.FocusService;

/**
 * The one choice of check, case and pane that all views share. The caret and the table both move
 * it, and the later wins. It is kept as names, so it survives recalculation. For the UI thread
 * only.
 */
final class Selection {
  static final Selection SHARED = new Selection();

  private final List<Runnable> listeners = new ArrayList<>();
  private final Consumer<Optional<Focus>> follower = this::follow;
  private Optional<Focus> focus = Optional.empty();
  private List<ShownCheck> checks = List.of();
  private Optional<Caret> caret = Optional.empty();
  private Optional<String> check = Optional.empty();
  private Optional<ResultPart> part = Optional.empty();
  private Optional<CaseKey> picked = Optional.empty();

  /** False once the table has picked a check that has nothing to do with the caret. */
  private boolean caretLeads;

  private Selection() {}

  void addListener(Runnable listener) {
    if (listeners.isEmpty()) {
      FocusService.addListener(follower);
      follow(FocusService.current());
    }
    listeners.add(listener);
  }

  void removeListener(Runnable listener) {
    if (listeners.remove(listener) && listeners.isEmpty()) {
      FocusService.removeListener(follower);
      follow(Optional.empty());
    }
  }

  void pickCase(CaseKey key, ResultPart pane) {
    picked = Optional.of(key);
    check = Optional.of(key.check());
    caretLeads = false;
    pickPart(pane);
  }

  void pickPart(ResultPart pane) {
    part = Optional.of(pane);
    tell();
  }

  /** Goes back to the governing pane and case. */
  void unpick() {
    picked = Optional.empty();
    part = Optional.empty();
    tell();
  }

  /** Empty without an editor. */
  Optional<Scene> scene() {
    Optional<Definition> definition = caret.filter(at -> caretLeads).map(Caret::definition);
    List<ShownCheck> candidates =
        checks.stream().filter(shown -> definition.map(shown::uses).orElse(true)).toList();
    Optional<ShownCheck> chosen =
        candidates.stream()
            .filter(shown -> check.equals(Optional.of(shown.name())))
            .findFirst()
            .or(() -> candidates.stream().findFirst());
    ResultPart pane =
        chosen
            .flatMap(shown -> part.filter(shown.parts()::contains).or(shown::governingPart))
            .or(() -> part)
            .orElse(ResultPart.WHOLE);
    Optional<ShownCase> pickedCase =
        picked.flatMap(
            key ->
                chosen.stream()
                    .flatMap(shown -> shown.cases().stream())
                    .filter(shown -> shown.key().equals(key))
                    .findFirst());
    return focus.map(now -> new Scene(now, checks, definition, chosen, pane, pickedCase));
  }

  private void follow(Optional<Focus> next) {
    if (!next.map(Focus::file).equals(focus.map(Focus::file))) {
      caret = Optional.empty();
      check = Optional.empty();
      part = Optional.empty();
      picked = Optional.empty();
    }
    boolean sameResults =
        next.isPresent()
            && focus.isPresent()
            && next.get().outcome() == focus.get().outcome()
            && next.get().last() == focus.get().last();
    focus = next;
    if (!sameResults || checks.isEmpty()) {
      checks = next.map(Selection::checksOf).orElse(List.of());
    }
    Optional<Caret> now = next.flatMap(Focus::element).flatMap(Caret::at);
    boolean moved = now.isPresent() && caret.filter(now.get()::isSamePlace).isEmpty();
    caret = now;
    if (moved) {
      moveTo(now.get());
    }
    tell();
  }

  /** A picked case stays while the caret is in something that its check uses. */
  private void moveTo(Caret at) {
    List<String> users =
        checks.stream().filter(shown -> shown.uses(at.definition())).map(ShownCheck::name).toList();
    picked = picked.filter(key -> users.contains(key.check()));
    check = picked.map(CaseKey::check).or(() -> users.stream().findFirst());
    if (at.part().isPresent() || picked.isEmpty()) {
      part = at.part();
    }
    caretLeads = true;
  }

  private static List<ShownCheck> checksOf(Focus focus) {
    return Stream.concat(
            focus.element().stream(),
            focus.outcome().results().getSubjects().stream().map(SubjectResult::getElement))
        .map(EcoreUtil::getRootContainer)
        .filter(GlazFile.class::isInstance)
        .limit(1)
        .flatMap(file -> ((GlazFile) file).getDefinitions().stream())
        .filter(definition -> definition instanceof Check && definition.getName() != null)
        .flatMap(definition -> ShownSchedule.of((Check) definition, focus.last()).stream())
        .toList();
  }

  private void tell() {
    List.copyOf(listeners).forEach(Runnable::run);
  }
}
