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

/**
 * Says how two elements of one class differ, feature by feature. It goes down into blocks, and
 * quotes what has none, such as a size, as a whole.
 */
final class ElementChanges {
  /** Hears of a place, and of what changed there. */
  interface Sink extends BiConsumer<String, String> {}

  private final Keys oldKeys;
  private final Keys newKeys;
  private final BiFunction<Definition, Definition, String> namesakes;

  /** The last says in words that a name has come to mean another definition. */
  ElementChanges(Keys oldKeys, Keys newKeys, BiFunction<Definition, Definition, String> namesakes) {
    this.oldKeys = oldKeys;
    this.newKeys = newKeys;
    this.namesakes = namesakes;
  }

  void between(EObject old, EObject now, String place, Sink sink) {
    for (EStructuralFeature feature : Keys.features(now)) {
      if (!oldKeys.of(old, feature).equals(newKeys.of(now, feature))) {
        feature(old, now, feature, place, sink);
      }
    }
  }

  private void feature(
      EObject old, EObject now, EStructuralFeature feature, String place, Sink sink) {
    EObject stated = Keys.values(now, feature).isEmpty() ? old : now;
    String name = Phrases.name(stated, feature);
    List<EObject> olds = elements(old, feature);
    List<EObject> news = elements(now, feature);
    boolean contained = feature instanceof EReference reference && reference.isContainment();
    if (feature.getEType().getInstanceClass() == boolean.class) {
      sink.accept(place, (stated == now ? "now " : "no longer ") + name);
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
      sink.accept(place, name + " " + namesakes.apply(from, to));
    } else {
      sink.accept(place, whole(name, Phrases.value(old, feature), Phrases.value(now, feature)));
    }
  }

  /** Spares the reader "Window Office, frame: frame Timber to Steel". */
  private static String inside(String place, String name, EObject old, EObject now) {
    return Phrases.head(old).equals(Phrases.head(now)) || !(now instanceof FrameUse)
        ? place + ", " + name
        : place;
  }

  private static List<EObject> elements(EObject owner, EStructuralFeature feature) {
    return Keys.values(owner, feature).stream()
        .filter(EObject.class::isInstance)
        .map(EObject.class::cast)
        .toList();
  }

  static String whole(String name, String old, String now) {
    if (old.isEmpty()) {
      return name + " now " + now + " (was not stated)";
    }
    return now.isEmpty()
        ? name + " no longer stated (was " + old + ")"
        : name + " " + old + " to " + now;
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
      List<EObject> olds, List<EObject> news, String name, String place, Sink sink) {
    var pairing = new Pairing<>(olds, news).by(oldKeys::of, newKeys::of);
    List<EObject> changed = pairing.added();
    pairing.by(Phrases::text).by(any -> "");
    for (EObject now : changed) {
      String file = name + " " + Phrases.text(now);
      EObject old = pairing.predecessor(now).orElse(null);
      if (old == null) {
        sink.accept(place, file + " added");
        continue;
      }
      if (!Phrases.text(old).equals(Phrases.text(now))) {
        sink.accept(place, whole(name, Phrases.text(old), Phrases.text(now)));
      }
      DataContent.of((DataPath) now)
          .since(DataContent.of((DataPath) old), place + ", " + file, sink);
    }
    pairing
        .removed()
        .forEach(old -> sink.accept(place, name + " " + Phrases.text(old) + " removed"));
  }

  /** Members are known by their position. What is alike at both ends is left out first. */
  private void sequence(List<EObject> olds, List<EObject> news, String place, Sink sink) {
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
      String at = place + ", " + member;
      if (i >= oldEnd) {
        sink.accept(at, "added, " + Phrases.text(news.get(i)));
      } else if (i >= newEnd) {
        sink.accept(at, "removed, was " + Phrases.text(olds.get(i)));
      } else {
        member(olds.get(i), news.get(i), at, at, sink);
      }
    }
  }

  private void set(List<EObject> olds, List<EObject> news, String place, Sink sink) {
    var pairing =
        new Pairing<>(olds, news)
            .by(oldKeys::of, newKeys::of)
            .by(Phrases::head)
            .by(Phrases::firstWord)
            .by(EObject::eClass);
    for (EObject now : news) {
      pairing
          .predecessor(now)
          .ifPresent(old -> member(old, now, place + ", " + Phrases.head(old), place, sink));
    }
    pairing.removed().forEach(old -> sink.accept(place, "removed " + Phrases.text(old)));
    pairing.added().forEach(now -> sink.accept(place, "added " + Phrases.text(now)));
  }

  private void member(EObject old, EObject now, String ownPlace, String wholePlace, Sink sink) {
    if (hasParts(old, now)) {
      between(old, now, ownPlace, sink);
    } else if (!same(old, now)) {
      sink.accept(wholePlace, Phrases.text(old) + " to " + Phrases.text(now));
    }
  }

  private boolean same(EObject old, EObject now) {
    return oldKeys.of(old).equals(newKeys.of(now));
  }
}
