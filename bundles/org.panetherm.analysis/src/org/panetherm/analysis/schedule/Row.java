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
 * @param cell of its name, such as A5
 * @param problems whole messages; with any, the position is not calculated
 * @param empty the columns that the schedule has and this row does not fill
 */
public record Row(
    String name,
    int number,
    String file,
    String cell,
    Optional<Glazing> glazing,
    Optional<Double> width,
    Optional<Double> height,
    List<Facing> facings,
    List<Text> problems,
    List<Text> warnings,
    List<ScheduleColumn> empty,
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
        file,
        cell,
        glazing,
        width,
        height,
        facings,
        problems,
        warnings,
        empty,
        Stream.concat(unread.stream(), more.stream()).distinct().toList());
  }

  /** A sentence on this row, with its place in front. */
  public Text at(Text sentence) {
    return ScheduleErrorText.IN_CELL.of(cell, file, sentence);
  }
}
