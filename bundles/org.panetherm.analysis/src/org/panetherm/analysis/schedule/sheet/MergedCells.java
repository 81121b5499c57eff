package org.panetherm.analysis.schedule.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.panetherm.analysis.schedule.sheet.Sheet.Cell;
import org.panetherm.analysis.schedule.sheet.Sheet.Line;

/**
 * Cells that are merged downwards. A spreadsheet shows their value beside every row, but saves it
 * in the first only, and the workbook reader tells nothing of them.
 */
final class MergedCells {
  private static final Pattern RELATIONSHIP = Pattern.compile("<(?:\\w+:)?Relationship\\s[^<>]*>");
  private static final Pattern TARGET = Pattern.compile("Target=[\"']/?(?:xl/)?([^\"']+)");
  private static final Pattern MERGE =
      Pattern.compile("<(?:\\w+:)?mergeCell\\s+ref=[\"']([A-Z]+\\d+:[A-Z]+\\d+)");

  private MergedCells() {}

  /** By its number, each line that such a cell reaches into, as the spreadsheet shows it. */
  static Map<Integer, Line> of(ZipFile zip, String sheetId, List<Line> lines) throws IOException {
    NavigableMap<Integer, Line> saved = new TreeMap<>();
    lines.forEach(line -> saved.put(line.number(), line));
    Map<Integer, Line> shown = new HashMap<>();
    for (MatchResult merge : MERGE.matcher(sheet(zip, sheetId)).results().toList()) {
      CellRangeAddress range = CellRangeAddress.valueOf(merge.group(1));
      Line top = saved.get(range.getFirstRow() + 1);
      int column = range.getFirstColumn();
      if (top == null || top.at(column).isEmpty()) {
        continue;
      }
      for (Line line : saved.subMap(top.number(), false, range.getLastRow() + 1, true).values()) {
        List<Cell> cells = new ArrayList<>(shown.getOrDefault(line.number(), line).cells());
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.EMPTY));
        cells.set(column, top.at(column));
        shown.put(line.number(), new Line(line.number(), cells, line.fault()));
      }
    }
    return shown;
  }

  private static String sheet(ZipFile zip, String id) throws IOException {
    for (MatchResult link :
        RELATIONSHIP.matcher(text(zip, "_rels/workbook.xml.rels")).results().toList()) {
      var target = TARGET.matcher(link.group());
      if (link.group().replace('\'', '"').contains("Id=\"" + id + '"') && target.find()) {
        return text(zip, target.group(1));
      }
    }
    return "";
  }

  private static String text(ZipFile zip, String name) throws IOException {
    var entry = zip.getEntry("xl/" + name);
    if (entry == null) {
      return "";
    }
    try (InputStream in = zip.getInputStream(entry)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
