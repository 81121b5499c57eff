package org.panetherm.analysis.schedule;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panetherm.climate.Facing;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.text.Text;

/**
 * One position as the schedule states it, with sizes in mm. What it leaves out, the check gives.
 *
 * @param place such as "Cell A5 of east.csv"
 * @param problems whole messages; with any, the position is not calculated
 * @param empty the columns that the schedule has and this row does not fill
 */
public record Row(
    String name,
    int number,
    String place,
    Optional<Glazing> glazing,
    Optional<Double> width,
    Optional<Double> height,
    List<Facing> facings,
    List<String> problems,
    List<String> warnings,
    List<Column> empty,
    List<Unread> unread) {
  /**
   * A column that the row fills, and that is neither read nor known to be without bearing.
   *
   * @param column its title, or else its letter
   */
  public record Unread(String column, boolean titled) {}

  /** With the cells of a row that continues this one. */
  Row with(List<Unread> more) {
    return new Row(
        name,
        number,
        place,
        glazing,
        width,
        height,
        facings,
        problems,
        warnings,
        empty,
        Stream.concat(unread.stream(), more.stream()).distinct().toList());
  }

  public List<Text> problemTexts() {
    return Text.allOf(problems());
  }

  public List<Text> warningTexts() {
    return Text.allOf(warnings());
  }

  /** A sentence on this row, with its place in front. */
  public Text at(Text sentence) {
    return Text.of(place + ": " + sentence.english());
  }
}
