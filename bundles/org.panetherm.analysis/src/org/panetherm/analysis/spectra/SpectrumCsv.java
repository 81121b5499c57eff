package org.panetherm.analysis.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.analysis.plugin.SpectrumReader;
import org.panetherm.dsl.Words;
import org.panetherm.glazing.optics.MeasuredGlass;

/** A table whose header names its columns. Commas, semicolons, tabs or bars part them. */
public final class SpectrumCsv implements SpectrumReader {
  private static final String EXAMPLE = "'wavelength_nm,T,R_front,R_back'";
  private static final String SEPARATORS = ",;\t|";

  private static final List<String> SHARES =
      List.of(
          "t|tf|tau|transmittance",
          "rf|rfront|frontreflectance|reflectancefront",
          "rb|rback|backreflectance|reflectanceback");
  private static final String DIRECT = "dir|direct|spec|specular";
  private static final String DIFFUSE = "dif|diff|diffuse";

  /** The four columns, by the letters of their headings in lower case. */
  private static final List<Pattern> HEADINGS =
      Stream.concat(
              Stream.of(
                  "(wavelength|lambda|λ|wl)(in)?(nm|[uµμ]m|microns?|(nano|micro)met(er|re)s?)?"),
              SHARES.stream().map(share -> "(" + share + ")|" + part(share, DIRECT + "|total")))
          .map(Pattern::compile)
          .toList();

  /** Where the four columns stand, and how they are written. */
  private record Header(char separator, List<String> cells, int[] columns, int[] diffuse) {
    static Optional<Header> of(String line) {
      for (char separator : SEPARATORS.toCharArray()) {
        List<String> cells = split(line, separator);
        int[] columns =
            HEADINGS.stream()
                .flatMapToInt(
                    heading -> {
                      int[] found =
                          IntStream.range(0, cells.size())
                              .filter(i -> heading.matcher(letters(cells.get(i))).matches())
                              .toArray();
                      return found.length == 1 ? IntStream.of(found) : IntStream.empty();
                    })
                .toArray();
        if (columns.length == HEADINGS.size()) {
          int[] diffuse =
              SHARES.stream()
                  .map(share -> part(share, DIFFUSE))
                  .mapToInt(
                      heading ->
                          IntStream.range(0, cells.size())
                              .filter(i -> letters(cells.get(i)).matches(heading))
                              .findFirst()
                              .orElse(-1))
                  .toArray();
          return Optional.of(new Header(separator, cells, columns, diffuse));
        }
      }
      return Optional.empty();
    }

    OptionalDouble unit() {
      String heading = letters(cells.get(columns[0]));
      if (heading.matches(".*(nm|nano.*)")) {
        return OptionalDouble.of(Rows.NANOMETRE);
      }
      return heading.matches(".*([uµμ]m|micro.*)")
          ? OptionalDouble.of(Rows.MICROMETRE)
          : OptionalDouble.empty();
    }

    /** This header with the units of a row that holds nothing else. */
    Optional<Header> withUnits(String text) {
      List<String> row = split(text, separator);
      if (row.size() <= Arrays.stream(columns).max().orElseThrow()
          || !letters(row.get(columns[0])).matches("nm|[uµμ]m")
          || Arrays.stream(columns)
              .skip(1)
              .anyMatch(i -> !row.get(i).matches("[(\\[]?[-%]?[)\\]]?"))) {
        return Optional.empty();
      }
      List<String> joined = new ArrayList<>(cells);
      IntStream.range(0, Math.min(cells.size(), row.size()))
          .forEach(i -> joined.set(i, (cells.get(i) + " " + row.get(i)).strip()));
      return Optional.of(new Header(separator, joined, columns, diffuse));
    }

    /** Shares under a heading in percent would make clear glass black. */
    void refuseSharesInPercent(int line, Rows rows) {
      for (int column = 1; column < columns.length; column++) {
        String heading = cells.get(columns[column]);
        if (heading.contains("%") && rows.highest(column) > 0 && rows.highest(column) <= 0.01) {
          throw Rows.mistake(line, SpectrumFileText.SHARES_UNDER_PERCENT.of(Words.quoted(heading)));
        }
      }
    }

    void read(int line, String text, Rows rows) {
      List<String> row = split(text.replace("\u001A", ""), separator);
      if (row.stream().allMatch(String::isEmpty) || text.startsWith("# ")) {
        return;
      }
      int width = filled(cells);
      if (filled(row) > width || row.size() <= Arrays.stream(columns).max().orElseThrow()) {
        throw Rows.mistake(line, SpectrumFileText.VALUES_MISCOUNTED.of(filled(row), width));
      }
      rows.add(
          line,
          Rows.number(line, row.get(columns[0])),
          total(line, row, 1),
          total(line, row, 2),
          total(line, row, 3));
    }

    /** A diffuse part is added to a direct one. Beside a total it is not needed. */
    private double total(int line, List<String> row, int column) {
      double share = share(line, row, columns[column]);
      String heading = cells.get(columns[column]);
      int scattered = diffuse[column - 1];
      if (scattered < 0 || letters(heading).contains("total")) {
        return share;
      }
      if (!letters(heading).matches(part(SHARES.get(column - 1), DIRECT))) {
        throw Rows.mistake(
            line,
            SpectrumFileText.DIRECT_OR_TOTAL.of(
                Words.quoted(heading), Words.quoted(cells.get(scattered))));
      }
      return Rows.total(line, share, share(line, row, scattered));
    }

    /** A share is in percent only where its cell or its heading says so. */
    private double share(int line, List<String> row, int column) {
      String cell = column < row.size() ? row.get(column) : "";
      boolean percent = cell.endsWith("%") || cells.get(column).contains("%");
      return Rows.number(line, cell.replaceFirst("\\h*%$", "")) / (percent ? 100 : 1);
    }
  }

  @Override
  public String name() {
    return "CSV";
  }

  @Override
  public boolean accepts(String fileName, String text) {
    return fileName.matches("(?i).*\\.[ct]sv")
        || text.lines().limit(50).anyMatch(line -> Header.of(line).isPresent());
  }

  @Override
  public MeasuredGlass read(String text) {
    List<String> lines = text.lines().toList();
    var rows = new Rows();
    Optional<Header> header = Optional.empty();
    int next = 0;
    while (header.isEmpty() && next < lines.size()) {
      header = Header.of(lines.get(next++));
    }
    if (header.isEmpty()) {
      throw Rows.mistake(1, SpectrumFileText.HEADER_MISSING.of(EXAMPLE));
    }
    Optional<Header> withUnits =
        next < lines.size() ? header.get().withUnits(lines.get(next)) : Optional.empty();
    Header columns = withUnits.orElse(header.get());
    for (int i = withUnits.isPresent() ? next + 1 : next; i < lines.size(); i++) {
      columns.read(i + 1, lines.get(i), rows);
    }
    columns.refuseSharesInPercent(next, rows);
    return new GlassHeader().glass(rows, columns.unit());
  }

  /** The headings of a share with a word before or behind it. */
  private static String part(String share, String words) {
    return "(%1$s)(%2$s)|(%2$s)(%1$s)".formatted(share, words);
  }

  private static String letters(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
  }

  /** The number of cells up to the last that holds something. */
  private static int filled(List<String> cells) {
    int count = cells.size();
    while (count > 0 && cells.get(count - 1).isEmpty()) {
      count--;
    }
    return count;
  }

  private static List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    var cell = new StringBuilder();
    boolean quoted = false;
    for (char c : line.toCharArray()) {
      if (c == '"') {
        quoted = !quoted;
      } else if (c == separator && !quoted) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      } else {
        cell.append(Character.isSpaceChar(c) ? ' ' : c);
      }
    }
    cells.add(cell.toString().strip());
    return cells;
  }
}
