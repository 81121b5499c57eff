package org.panetherm.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Finds what became of each old item, by one likeness after another, the surest first. */
final class Pairing<T> {
  private final List<T> newer;
  private final Map<T, T> predecessors = new IdentityHashMap<>();
  private List<T> removed;

  Pairing(List<T> older, List<T> newer) {
    this.newer = newer;
    removed = older;
  }

  /** Pairs those still single whose keys are equal, in their order. */
  Pairing<T> by(Function<T, Object> key) {
    return by(key, key);
  }

  Pairing<T> by(Function<T, Object> oldKey, Function<T, Object> newKey) {
    Map<Object, Deque<T>> waiting = new HashMap<>();
    for (T item : added()) {
      waiting.computeIfAbsent(newKey.apply(item), any -> new ArrayDeque<>()).add(item);
    }
    List<T> single = new ArrayList<>();
    for (T item : removed) {
      Deque<T> like = waiting.get(oldKey.apply(item));
      if (like == null || like.isEmpty()) {
        single.add(item);
      } else {
        predecessors.put(like.remove(), item);
      }
    }
    removed = single;
    return this;
  }

  Optional<T> predecessor(T item) {
    return Optional.ofNullable(predecessors.get(item));
  }

  List<T> removed() {
    return removed;
  }

  List<T> added() {
    return newer.stream().filter(item -> !predecessors.containsKey(item)).toList();
  }
}
