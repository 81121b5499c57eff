package org.panetherm.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panetherm.dsl.GlazResource;
import org.panetherm.model.assembly.Definition;
import org.panetherm.text.Text;

/**
 * Pairs the definitions of two sides and says how each changed. One that only moved to another file
 * has not changed.
 */
final class DefinitionChanges {
  private final Side before;
  private final Side after;
  private final List<Definition> newer;
  private final Pairing<Definition> pairing;
  private final Keys shallow = new Keys(target -> "");
  private final Map<List<Object>, Definition> origins = new HashMap<>();

  DefinitionChanges(Side before, Side after) {
    this.before = before;
    this.after = after;
    List<Definition> older = before.definitions();
    newer = after.definitions();
    pairing =
        new Pairing<>(older, newer)
            .by(old -> identity(before, old), now -> identity(after, now))
            .by(one -> List.of(Phrases.title(one), shallow.of(one)))
            .by(Phrases::title)
            .by(old -> renameKey(before, old), now -> renameKey(after, now));
    newer.forEach(
        now -> pairing.predecessor(now).ifPresent(old -> origins.put(identity(after, now), old)));
  }

  private static List<Object> identity(Side side, Definition definition) {
    return List.of(side.file(definition), Phrases.title(definition));
  }

  private Object renameKey(Side side, Definition definition) {
    return side.owns(definition) ? shallow.of(definition) : definition;
  }

  /** The new title of each definition that has only changed its name, by its old title. */
  Map<String, String> renamed() {
    Map<String, String> titles = new HashMap<>();
    for (Definition now : newer) {
      pairing
          .predecessor(now)
          .filter(old -> !old.getName().equals(now.getName()))
          .ifPresent(old -> titles.put(Phrases.title(old), Phrases.title(now)));
    }
    return titles;
  }

  List<Change> changes() {
    // A name that now means another definition is a change, though neither of the two has changed.
    var elements =
        new ElementChanges(
            new Keys(shallow::of),
            new Keys(target -> shallow.of(origins.getOrDefault(identity(after, target), target))),
            (old, now) ->
                ChangeText.NAMESAKE.of(
                    old.getName(), Side.named(before.file(old)), Side.named(after.file(now))));
    List<Change> changes = new ArrayList<>();
    for (Definition now : newer) {
      String file = after.file(now);
      Text title = Text.of(Phrases.title(now));
      Optional<Definition> old = pairing.predecessor(now);
      if (old.isEmpty()) {
        if (after.owns(now)) {
          Text what =
              before.hasErrors(file) ? ChangeText.PERHAPS_ADDED.of() : ChangeText.ADDED.of();
          changes.add(new Change(file, title, what));
        }
      } else if (isSpoilt(old.get()) || isSpoilt(now)) {
        changes.add(new Change(file, title, ChangeText.NOT_COMPARED.of()));
      } else {
        if (!old.get().getName().equals(now.getName())) {
          changes.add(
              new Change(
                  file, Text.of(Phrases.title(old.get())), ChangeText.RENAMED.of(now.getName())));
        }
        elements.between(
            old.get(), now, title, (place, what) -> changes.add(new Change(file, place, what)));
      }
    }
    for (Definition old : pairing.removed()) {
      if (before.owns(old)) {
        String file = before.file(old);
        Text what =
            after.hasErrors(file) ? ChangeText.PERHAPS_REMOVED.of() : ChangeText.REMOVED.of();
        changes.add(new Change(file, Text.of(Phrases.title(old)), what));
      }
    }
    return changes;
  }

  /** After a syntax error, the model lacks properties that the text still has. */
  private static boolean isSpoilt(Definition definition) {
    INode node = NodeModelUtils.getNode(definition);
    return GlazResource.of(definition).structure().problems().stream()
        .anyMatch(
            problem ->
                problem.spoilsFrom() < node.getEndOffset()
                    && problem.spoilsTo() > node.getOffset());
  }
}
