package org.panetherm.analysis.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panetherm.analysis.schedule.sheet.Sheet;
import org.panetherm.analysis.schedule.sheet.Sheet.Line;
import org.panetherm.climate.Facing;

/**
 * Finds a number that its decimal comma has split in a comma-separated row. Two whole numbers side
 * by side are common, so it takes a sign that later cells have moved: one too many, a compass point
 * behind the facing, a number among the remarks, or a bearing where the rows around have none.
 */
record SplitNumbers(Sheet sheet, Header header, Line line) {
  private static final int ROWS_AROUND = 50;
  private static final Pattern SMALL = Pattern.compile("\\d{1,3}");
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
            .filter(i -> i != header.index(ScheduleColumn.POSITION))
            .filter(i -> LIKELY.matcher(text(i) + "," + text(i + 1)).matches())
            .toList();
    if (commas && line.cells().size() > header.width()) {
      return likely.stream().findFirst();
    }
    if (compassPointFollows()) {
      return (commas && likely.isEmpty() ? pairs : likely)
          .stream().filter(i -> i < header.index(ScheduleColumn.FACING)).findFirst();
    }
    return likely.stream()
        .filter(i -> commas && (pushesANumberIntoTheRemarks(i) || pushesTheFacingOn(i)))
        .findFirst();
  }

  private boolean compassPointFollows() {
    if (!header.has(ScheduleColumn.FACING)
        || !is(NUMBER, header.index(ScheduleColumn.FACING))
        || text(header.index(ScheduleColumn.FACING)).endsWith("°")) {
      return false;
    }
    int next = header.index(ScheduleColumn.FACING) + 1;
    while (is(WHOLE, next)) {
      next++;
    }
    List<Facing> later = Facings.ifAny(line.at(next));
    return !later.isEmpty() && !text(next).matches("[\\d.]+") && !isNamedBy(later.get(0));
  }

  /** Some lists give both the azimuth and its name. Decimals seldom have three digits. */
  private boolean isNamedBy(Facing point) {
    return Facings.ifAny(header.cell(line, ScheduleColumn.FACING)).stream()
        .anyMatch(
            own ->
                Math.abs(Math.IEEEremainder(own.azimuth() - point.azimuth(), 360))
                    <= (own.azimuth() < 100 ? 0 : 45));
  }

  private boolean pushesANumberIntoTheRemarks(int split) {
    if (Arrays.stream(ScheduleColumn.values())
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

  /** As in 1400,5,180 under height, facing and quantity. */
  private boolean pushesTheFacingOn(int split) {
    if (!header.has(ScheduleColumn.FACING)
        || split >= header.index(ScheduleColumn.FACING)
        || Arrays.stream(ScheduleColumn.values())
            .noneMatch(one -> one.isLength() && header.has(one) && header.index(one) == split)
        || !mayHaveAPushedFacing(line)) {
      return false;
    }
    int facing = header.index(ScheduleColumn.FACING);
    List<Line> lines = sheet.lines();
    List<Line> others =
        lines
            .subList(
                Math.max(0, line.number() - ROWS_AROUND),
                Math.min(lines.size(), line.number() + ROWS_AROUND))
            .stream()
            .filter(
                other -> !Facings.ifAny(other.at(facing)).isEmpty() && !mayHaveAPushedFacing(other))
            .toList();
    boolean fillsMore = others.stream().allMatch(other -> other.at(facing + 1).isEmpty());
    boolean facesOddly =
        whole(line, facing) != 0
            && whole(line, facing + 1) % 45 == 0
            && others.stream()
                .flatMap(other -> Facings.ifAny(other.at(facing)).stream())
                .allMatch(Facing::isOneOfEight);
    return !others.isEmpty() && (fillsMore || facesOddly);
  }

  /** Whether the quantity or room behind the facing looks more like a bearing than that does. */
  private boolean mayHaveAPushedFacing(Line row) {
    int facing = header.index(ScheduleColumn.FACING);
    int own = whole(row, facing);
    int next = whole(row, facing + 1);
    return header.isHarmless(facing + 1)
        && own >= 0
        && own < 100
        && next <= 360
        && (own % 45 != 0 ? next == 0 || next >= 45 : own == 0 && next > 0 && next % 45 == 0);
  }

  /** Or -1. */
  private static int whole(Line row, int column) {
    String text = row.at(column).text();
    return SMALL.matcher(text).matches() ? Integer.parseInt(text) : -1;
  }

  private boolean is(Pattern kind, int column) {
    return kind.matcher(text(column)).matches();
  }

  private String text(int column) {
    return line.at(column).text();
  }
}
