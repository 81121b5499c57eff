package org.panetherm.climate.weather;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.messages.WeatherErrorText;

/** The typical years and hourly series of PVGIS, as JSON. */
final class PvgisJsonReader implements WeatherReader {
  private static final int DEEPEST = 8;

  @Override
  public String name() {
    return "PVGIS JSON";
  }

  @Override
  public boolean recognises(List<String> head) {
    String text = String.join("", head).stripLeading();
    return text.startsWith("{") && (text.contains("\"inputs\"") || text.contains("\"outputs\""));
  }

  @Override
  public WeatherData read(List<String> lines) {
    var content = new Content(lines);
    if (content.header == null) {
      throw new ClimateException(WeatherErrorText.PVGIS_ROWS_MISSING.of());
    }
    Row latitude = content.required("location.latitude");
    var table =
        new PvgisTable(
            content.header,
            latitude.site(latitude.number(0), content.required("location.longitude").number(0)),
            content
                .input("location.irradiance_time_offset")
                .map(hours -> hours.number(0))
                .orElse(0.0),
            content
                .input("mounting_system.fixed.slope.value")
                .filter(slope -> slope.number(0) == 0)
                .isPresent());
    for (int i = 0; i < content.rows.size(); i++) {
      try {
        table.add(content.rows.get(i));
      } catch (ClimateException e) {
        // As downloaded, the whole file is one line.
        throw new ClimateException(WeatherErrorText.IN_PVGIS_ROW.of(e, i + 1));
      }
    }
    return table.build();
  }

  /** The rows of a file, and its other values by their paths. */
  private static final class Content {
    private final Map<String, Row> values = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final LineByLine text;
    private Row header;

    Content(List<String> lines) {
      text = new LineByLine(lines);
      try (var json = new JsonReader(text)) {
        collect(json, "", 0);
        json.peek(); // refuses a second document
      } catch (IOException | IllegalStateException e) {
        throw Row.fault(text.line(), WeatherErrorText.DAMAGED_JSON.of());
      }
    }

    private void collect(JsonReader json, String path, int depth) throws IOException {
      if (path.equals(".outputs.tmy_hourly") || path.equals(".outputs.hourly")) {
        json.beginArray();
        while (json.hasNext()) {
          addRow(json);
        }
        json.endArray();
      } else if (json.peek() == JsonToken.BEGIN_OBJECT && depth < DEEPEST) {
        json.beginObject();
        while (json.hasNext()) {
          collect(json, path + "." + json.nextName(), depth + 1);
        }
        json.endObject();
      } else {
        String value = cell(json);
        if (!value.isEmpty()) {
          values.put(path, new Row(text.line(), List.of(value), ','));
        }
      }
    }

    private void addRow(JsonReader json) throws IOException {
      json.beginObject();
      int line = text.line();
      Map<String, String> cells = new LinkedHashMap<>();
      while (json.hasNext()) {
        String name = json.nextName();
        if (cells.put(name, cell(json)) != null) {
          throw Row.fault(line, WeatherErrorText.KEY_GIVEN_TWICE.of(name));
        }
      }
      json.endObject();
      if (header == null) {
        header = new Row(line, List.copyOf(cells.keySet()), ',');
      }
      rows.add(
          new Row(
              line,
              header.cells().stream().map(name -> cells.getOrDefault(name, "")).toList(),
              ','));
    }

    /** Empty for what is neither a number nor a text. */
    private static String cell(JsonReader json) throws IOException {
      if (json.peek() == JsonToken.NUMBER || json.peek() == JsonToken.STRING) {
        return json.nextString().strip();
      }
      json.skipValue();
      return "";
    }

    Optional<Row> input(String path) {
      return Optional.ofNullable(values.get(".inputs." + path));
    }

    Row required(String path) {
      return input(path)
          .orElseThrow(() -> new ClimateException(WeatherErrorText.PVGIS_INPUT_MISSING.of(path)));
    }
  }

  /** Hands out no more than a line at a time, and so knows in which one the parser is. */
  private static final class LineByLine extends Reader {
    private final List<String> lines;
    private int next;
    private String current = "";
    private int at;

    LineByLine(List<String> lines) {
      this.lines = lines;
    }

    int line() {
      return next;
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
      if (at == current.length()) {
        if (next == lines.size()) {
          return -1;
        }
        current = lines.get(next++) + "\n";
        at = 0;
      }
      int count = Math.min(length, current.length() - at);
      current.getChars(at, at + count, buffer, offset);
      at += count;
      return count;
    }

    @Override
    public void close() {
      // It holds nothing open.
    }
  }
}
