package org.panetherm.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;

/** What a property means, what holds without it, and where that comes from. */
record Meaning(
    EClass owner,
    String phrase,
    String sentence,
    Optional<String> otherwise,
    Optional<String> source) {
  /** A row for a subclass stands before the row for its superclass. */
  static List<Meaning> all() {
    return Stream.of(
            PlacementMeanings.ROWS,
            StudyMeanings.ROWS,
            ProjectMeanings.ROWS,
            NearMeanings.ROWS,
            RoomMeanings.ROWS,
            SkyMeanings.ROWS,
            ModuleMeanings.ROWS,
            CheckMeanings.ROWS,
            GlazingMeanings.ROWS)
        .flatMap(List::stream)
        .toList();
  }

  static Optional<Meaning> find(EClass owner, String phrase) {
    return all().stream()
        .filter(row -> row.phrase.equals(phrase) && row.owner.isSuperTypeOf(owner))
        .findFirst();
  }

  static Meaning of(EClass owner, String phrase, String sentence) {
    return new Meaning(owner, phrase, sentence, Optional.empty(), Optional.empty());
  }

  Meaning byDefault(String value) {
    return new Meaning(owner, phrase, sentence, Optional.of(value), source);
  }

  Meaning required() {
    return byDefault("none; it is required");
  }

  Meaning from(String publication) {
    return new Meaning(owner, phrase, sentence, otherwise, Optional.of(publication));
  }

  Meaning fromLibrary() {
    return from("given with that definition in the library");
  }

  List<String> paragraphs() {
    List<String> paragraphs = new ArrayList<>(List.of(sentence));
    otherwise.ifPresent(value -> paragraphs.add("Default: " + value + "."));
    source.ifPresent(publication -> paragraphs.add("Source: " + publication + "."));
    return paragraphs;
  }
}
