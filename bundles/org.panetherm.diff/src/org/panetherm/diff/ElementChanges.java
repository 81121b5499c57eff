package org.panetherm.diff;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.model.assembly.DataPath;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.FrameUse;
import org.panetherm.model.assembly.Layer;
import org.panetherm.model.assembly.Slab;
import org.panetherm.text.Text;

/**
 * Says how two elements of one class differ, feature by feature. It goes down into blocks, and
 * quotes what has none, such as a size, as a whole.
 */
final class ElementChanges {
  /** Hears of a place, and of what changed there. */
  interface Sink extends BiConsumer<Text, Text> {}

  private final Keys oldKeys;
  private final Keys newKeys;
  private final BiFunction<Definition, Definition, Text> namesakes;

  /** The last says in words that a name has come to mean another definition. */
  ElementChanges(Keys oldKeys, Keys newKeys, BiFunction<Definition, Definition, Text> namesakes) {
    this.oldKeys = oldKeys;
    this.newKeys = newKeys;
    this.namesakes = namesakes;
  }

  void between(EObject old, EObject now, Text place, Sink sink) {
    for (EStructuralFeature feature : Keys.features(now)) {
      if (!oldKeys.of(old, feature).equals(newKeys.of(now, feature))) {
        feature(old, now, feature, place, sink);
      }
    }
  }

  private void feature(
      EObject old, EObject now, EStructuralFeature feature, Text place, Sink sink) {
    EObject stated = Keys.values(now, feature).isEmpty() ? old : now;
    String name = Phrases.name(stated, feature);
    List<EObject> olds = elements(old, feature);
    List<EObject> news = elements(now, feature);
    boolean contained = feature instanceof EReference reference && reference.isContainment();
    if (feature.getEType().getInstanceClass() == boolean.class) {
      sink.accept(place, stated == now ? ChangeText.NOW.of(name) : ChangeText.NO_LONGER.of(name));
    } else if (!olds.isEmpty() && !news.isEmpty() && olds.get(0) instanceof DataPath) {
      dataFiles(olds, news, name, place, sink);
    } else if (contained && feature.isMany() && Phrases.keywords(stated, feature).isEmpty()) {
      if (Keys.isOrdered(feature)) {
        sequence(olds, news, place, sink);
      } else {
        set(olds, news, place, sink);
      }
    } else if (olds.size() != 1 || news.size() != 1) {
      sink.accept(place, whole(name, Phrases.value(old, feature), Phrases.value(now, feature)));
    } else if (contained && hasParts(olds.get(0), news.get(0))) {
      between(olds.get(0), news.get(0), inside(place, name, olds.get(0), news.get(0)), sink);
    } else if (olds.get(0) instanceof Definition from
        && news.get(0) instanceof Definition to
        && !from.eIsProxy()
        && from.getName().equals(to.getName())) {
      sink.accept(place, Text.spaced(name, namesakes.apply(from, to)));
    } else {
      sink.accept(place, whole(name, Phrases.value(old, feature), Phrases.value(now, feature)));
    }
  }

  /** Spares the reader "Window Office, frame: frame Timber to Steel". */
  private static Text inside(Text place, String name, EObject old, EObject now) {
    return Phrases.head(old).equals(Phrases.head(now)) || !(now instanceof FrameUse)
        ? within(place, name)
        : place;
  }

  private static List<EObject> elements(EObject owner, EStructuralFeature feature) {
    return Keys.values(owner, feature).stream()
        .filter(EObject.class::isInstance)
        .map(EObject.class::cast)
        .toList();
  }

  static Text within(Text place, Object part) {
    return Text.of(List.of(place, part));
  }

  /** Takes its arguments as {@link Text#of} does. */
  static Text whole(Object name, Object old, Object now) {
    if (Text.of(old).equals(Text.EMPTY)) {
      return ChangeText.STATED.of(name, now);
    }
    return Text.of(now).equals(Text.EMPTY)
        ? ChangeText.UNSTATED.of(name, old)
        : ChangeText.VALUE.of(name, old, now);
  }

  private static boolean hasParts(EObject old, EObject now) {
    String before = Phrases.text(old);
    String after = Phrases.text(now);
    return old.eClass() == now.eClass()
        && (now instanceof Layer
            || now instanceof Slab
            || (before + after).contains("{")
            // Then the change lies in something that the text names.
            || before.equals(after));
  }

  private void dataFiles(
      List<EObject> olds, List<EObject> news, String name, Text place, Sink sink) {
    var pairing = new Pairing<>(olds, news).by(oldKeys::of, newKeys::of);
    List<EObject> changed = pairing.added();
    pairing.by(Phrases::text).by(any -> "");
    for (EObject now : changed) {
      String file = name + " " + Phrases.text(now);
      EObject old = pairing.predecessor(now).orElse(null);
      if (old == null) {
        sink.accept(place, ChangeText.FILE_ADDED.of(file));
        continue;
      }
      if (!Phrases.text(old).equals(Phrases.text(now))) {
        sink.accept(place, whole(name, Phrases.text(old), Phrases.text(now)));
      }
      DataContent.of((DataPath) now)
          .since(DataContent.of((DataPath) old), within(place, file), sink);
    }
    pairing
        .removed()
        .forEach(old -> sink.accept(place, ChangeText.FILE_REMOVED.of(name, Phrases.text(old))));
  }

  /** Members are known by their position. What is alike at both ends is left out first. */
  private void sequence(List<EObject> olds, List<EObject> news, Text place, Sink sink) {
    int start = 0;
    int oldEnd = olds.size();
    int newEnd = news.size();
    while (start < Math.min(oldEnd, newEnd) && same(olds.get(start), news.get(start))) {
      start++;
    }
    while (start < Math.min(oldEnd, newEnd) && same(olds.get(oldEnd - 1), news.get(newEnd - 1))) {
      oldEnd--;
      newEnd--;
    }
    for (int i = start; i < Math.max(oldEnd, newEnd); i++) {
      String member =
          i < newEnd ? Phrases.numbered(news.get(i), news) : Phrases.numbered(olds.get(i), olds);
      Text at = within(place, member);
      if (i >= oldEnd) {
        sink.accept(at, ChangeText.ADDED_AS.of(Phrases.text(news.get(i))));
      } else if (i >= newEnd) {
        sink.accept(at, ChangeText.REMOVED_WAS.of(Phrases.text(olds.get(i))));
      } else {
        member(olds.get(i), news.get(i), at, at, sink);
      }
    }
  }

  private void set(List<EObject> olds, List<EObject> news, Text place, Sink sink) {
    var pairing =
        new Pairing<>(olds, news)
            .by(oldKeys::of, newKeys::of)
            .by(Phrases::head)
            .by(Phrases::firstWord)
            .by(EObject::eClass);
    for (EObject now : news) {
      pairing
          .predecessor(now)
          .ifPresent(old -> member(old, now, within(place, Phrases.head(old)), place, sink));
    }
    pairing
        .removed()
        .forEach(old -> sink.accept(place, ChangeText.MEMBER_REMOVED.of(Phrases.text(old))));
    pairing
        .added()
        .forEach(now -> sink.accept(place, ChangeText.MEMBER_ADDED.of(Phrases.text(now))));
  }

  private void member(EObject old, EObject now, Text ownPlace, Text wholePlace, Sink sink) {
    if (hasParts(old, now)) {
      between(old, now, ownPlace, sink);
    } else if (!same(old, now)) {
      sink.accept(wholePlace, ChangeText.STEP.of(Phrases.text(old), Phrases.text(now)));
    }
  }

  private boolean same(EObject old, EObject now) {
    return oldKeys.of(old).equals(newKeys.of(now));
  }
}
