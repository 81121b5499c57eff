package org.panetherm.room;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.room.wall.Element;
import org.panetherm.room.wall.Reduction;
import org.panetherm.text.Text;

/** The enclosure of one room. */
public record Room(List<Element> elements, Coefficients surfaces) {
  public Room {
    elements = List.copyOf(elements);
    Require.that(
        elements.stream().anyMatch(Element.Layered.class::isInstance),
        RoomErrorText.ROOM_WITHOUT_MASS);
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
  public List<Text> warningTexts() {
    List<Text> warnings = new ArrayList<>();
    if (all(Element.Interior.class).isEmpty() || all(Element.Envelope.class).isEmpty()) {
      warnings.add(RoomWarningText.ONE_CAPACITY.of());
    }
    if (Reduction.losesTooLittle(this)) {
      warnings.add(RoomWarningText.LITTLE_INTERIOR.of());
    }
    return List.copyOf(warnings);
  }

  public <T extends Element> List<T> all(Class<T> kind) {
    return elements.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
