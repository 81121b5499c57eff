package org.panetherm.analysis.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panetherm.analysis.schedule.Sheet.Line;
import org.panetherm.climate.Facing;

/**
 * Finds a number that its decimal comma has split in a comma-separated row. Two whole numbers side
 * by side are common, so it takes a sign that later cells have moved: one too many, a compass point
 * behind the facing, or a number among the remarks.
 */
record SplitNumbers(Header header, Line line) {
  private static final Pattern WHOLE = Pattern.compile("\\d+");
  private static final Pattern DECIMALS = Pattern.compile("\\d{1,3} ?([cdm]?m|°)?");
  private static final Pattern LIKELY = Pattern.compile("\\d+,\\d\\d?(\\D.*)?|\\d,\\d{3}.*");
  private static final Pattern NUMBER = Pattern.compile("[\\d.]+ ?([cdm]?m|°)?");

  /**
   * The column of the part before the comma.
   *
   * @param commas if not, the row may once have been split at commas, but only a compass point
   *     tells
   */
  Optional<Integer> first(boolean commas) {
    List<Integer> pairs =
        IntStream.range(0, line.cells().size() - 1)
            .filter(i -> is(WHOLE, i) && is(DECIMALS, i + 1))
            .boxed()
            .toList();
    if (pairs.isEmpty()) {
      return Optional.empty();
    }
    // A position such as 7 before a quantity is the least likely pair.
    List<Integer> likely =
        pairs.stream()
            .filter(i -> i != header.index(Column.POSITION))
            .filter(i -> LIKELY.matcher(text(i) + "," + text(i + 1)).matches())
            .toList();
    if (commas && line.cells().size() > header.width()) {
      return likely.stream().findFirst();
    }
    if (compassPointFollows()) {
      return (commas && likely.isEmpty() ? pairs : likely)
          .stream().filter(i -> i < header.index(Column.FACING)).findFirst();
    }
    return likely.stream().filter(i -> commas && pushesANumberIntoTheRemarks(i)).findFirst();
  }

  private boolean compassPointFollows() {
    if (!header.has(Column.FACING)
        || !is(NUMBER, header.index(Column.FACING))
        || text(header.index(Column.FACING)).endsWith("°")) {
      return false;
    }
    int next = header.index(Column.FACING) + 1;
    while (is(WHOLE, next)) {
      next++;
    }
    List<Facing> later = Facings.ifAny(line.at(next));
    return !later.isEmpty() && !text(next).matches("[\\d.]+") && !isNamedBy(later.get(0));
  }

  /** Some lists give both the azimuth and its name. Decimals seldom have three digits. */
  private boolean isNamedBy(Facing point) {
    return Facings.ifAny(header.cell(line, Column.FACING)).stream()
        .anyMatch(
            own ->
                Math.abs(Math.IEEEremainder(own.azimuth() - point.azimuth(), 360))
                    <= (own.azimuth() < 100 ? 0 : 45));
  }

  private boolean pushesANumberIntoTheRemarks(int split) {
    if (Arrays.stream(Column.values())
        .noneMatch(one -> header.has(one) && header.index(one) >= split)) {
      return false;
    }
    for (int i = split + 1; is(NUMBER, i); i++) {
      if (header.isRemark(i)) {
        return true;
      }
    }
    return false;
  }

  private boolean is(Pattern kind, int column) {
    return kind.matcher(text(column)).matches();
  }

  private String text(int column) {
    return line.at(column).text();
  }
}
