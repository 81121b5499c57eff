package org.panetherm.room;

import java.util.ArrayList;
import java.util.List;

/** The enclosure of one room. */
public record Room(List<Element> elements, Coefficients surfaces) {
  public Room {
    elements = List.copyOf(elements);
    Require.that(
        elements.stream().anyMatch(Element.Layered.class::isInstance),
        "A room needs at least one wall, floor or ceiling with layers.");
    elements.forEach(surfaces::admit);
  }

  /** One with the usual surface coefficients. */
  public Room(List<Element> elements) {
    this(elements, Coefficients.USUAL);
  }

  /** The same room with one more element. */
  public Room with(Element element) {
    List<Element> all = new ArrayList<>(elements);
    all.add(element);
    return new Room(all, surfaces);
  }

  /** The resistances and capacities to which the walls reduce. */
  public Network network() {
    return Reduction.of(this);
  }

  /** Sentences for the user, where this room lies outside what the model is accurate for. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (all(Element.Interior.class).isEmpty() || all(Element.Envelope.class).isEmpty()) {
      warnings.add(
          "The room has only interior or only exterior parts. Its model then has one capacity"
              + " in place of two, and lies outside the accuracy of VDI 6007-1.");
    }
    if (Reduction.losesTooLittle(this)) {
      warnings.add(
          "The room has little interior surface for so thin an envelope. Equation 28c of"
              + " VDI 6007-1 applies: the model loses less heat than the U values say.");
    }
    return List.copyOf(warnings);
  }

  <T extends Element> List<T> all(Class<T> kind) {
    return elements.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
