package org.panetherm.report.format;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.panetherm.analysis.CalendarDay;
import org.panetherm.analysis.Standing;
import org.panetherm.model.Floats;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.Curve;
import org.panetherm.model.results.EdgeProfile;
import org.panetherm.model.results.Input;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Reservation;
import org.panetherm.model.results.RowCounts;
import org.panetherm.model.results.Spot;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.report.CheckedFile;
import org.panetherm.report.Message;
import org.panetherm.report.Numbers;
import org.panetherm.report.ResultFormat.Detail;
import org.panetherm.report.Verdict;
import org.panetherm.report.internal.NamedPlace;
import org.panetherm.stress.Measure;
import org.panetherm.text.Text;

/**
 * Writes the objects of one JSON document. A member that does not apply is left out. Sentences
 * follow the language, and labels that programs compare do not.
 */
final class JsonDocument {
  /** Rises when a member is removed or changes its meaning, not when one is added. */
  private static final int FORMAT_VERSION = 1;

  private final JsonWriter json;
  private final Detail detail;
  private final Locale language;

  /** Writes a part of the document. */
  private interface Part<T> {
    void write(T item) throws IOException;
  }

  JsonDocument(JsonWriter json, Detail detail, Locale language) {
    this.json = json;
    this.detail = detail;
    this.language = language;
    json.setIndent("  ");
  }

  void write(List<CheckedFile> files) throws IOException {
    json.beginObject().name("formatVersion").value(FORMAT_VERSION);
    objects("files", files, this::file);
    json.endObject();
  }

  private void file(CheckedFile file) throws IOException {
    text("file", file.name());
    objects("subjects", file.subjects(), this::subject);
    objects("findings", file.messages(), this::finding);
  }

  private void finding(Message message) throws IOException {
    text("severity", message.severity());
    text("code", message.finding().code());
    text("message", message.finding().text());
    text("file", message.file());
    if (message.finding().line() > 0) {
      json.name("line").value(message.finding().line());
      json.name("column").value(message.finding().column());
    }
  }

  private void subject(SubjectResult subject) throws IOException {
    text("name", subject.getName());
    text("kind", subject.getKind().getLiteral());
    text("title", ResultText.TITLE.of(subject));
    text("rule", subject.getRule());
    text("verdict", Verdict.of(subject).name().toLowerCase(Locale.ROOT));
    if (subject.getKind() == SubjectKind.CHECK) {
      standing(Standing.of(subject), subject.getReservations());
    }
    objects("panes", subject.getPanes(), this::pane);
    texts("warnings", ResultText.WARNINGS.allOf(subject));
    texts("assumptions", ResultText.ASSUMPTIONS.allOf(subject));
    objects("inputs", subject.getInputs(), this::input);
    objects("cases", subject.getCases(), this::caseResult);
    if (subject.getSchedule() != null) {
      schedule(subject);
    }
  }

  private void standing(Standing standing, List<Reservation> reservations) throws IOException {
    text("headline", standing.headline());
    objects(
        "reservations",
        reservations,
        one -> {
          text("code", one.getCode());
          text("reason", ResultText.REASON.of(one));
          text("remedy", ResultText.REMEDY.of(one));
        });
  }

  private void schedule(SubjectResult check) throws IOException {
    Map<SubjectResult, Integer> indexes = new HashMap<>();
    check.getCalculations().forEach(one -> indexes.put(one, indexes.size()));
    text("schedule", check.getSchedule());
    if (check.getRows() != null) {
      rows(check.getRows());
    }
    objects(
        "positions",
        check.getPositions(),
        position -> {
          text("name", position.getName());
          json.name("row").value(position.getRow());
          text("glazing", position.getGlazing());
          number("width", position.getWidth());
          number("height", position.getHeight());
          text("facing", position.getFacing());
          if (position.getResult() == null) {
            text("problem", ResultText.POSITION_PROBLEM.of(position));
          } else {
            text("verdict", Verdict.of(position.getResult()).name().toLowerCase(Locale.ROOT));
            standing(Standing.of(position), Standing.reservations(position));
            json.name("calculation").value(indexes.get(position.getResult()));
          }
          texts("warnings", ResultText.POSITION_WARNINGS.allOf(position));
        });
    objects(
        "calculations",
        check.getCalculations(),
        one -> {
          objects("panes", one.getPanes(), this::pane);
          objects("cases", one.getCases(), this::caseResult);
        });
  }

  private void rows(RowCounts rows) throws IOException {
    json.name("rows")
        .beginObject()
        .name("total")
        .value(rows.getTotal())
        .name("headers")
        .value(rows.getHeaders());
    json.name("positions").value(rows.getPositions()).name("errors").value(rows.getErrors());
    objects(
        "skipped",
        rows.getSkipped(),
        skip -> {
          text("kind", skip.getKind().getLiteral());
          array("cells", skip.getCells(), json::value);
        });
    json.endObject();
  }

  private void pane(PaneResult pane) throws IOException {
    text("part", pane.getPart());
    text("description", ResultText.DESCRIPTION.of(pane));
    number("stress", pane.getStress());
    if (pane.getGoverning() != null) {
      json.name("governing").beginObject();
      caseKey(pane.getGoverning());
      text("date", CalendarDay.of(pane).map(CalendarDay::iso).orElse(null));
      number("time", pane.getTime());
      if (pane.getSpot() != null) {
        text("shadow", pane.getSpot().getShadow());
        number("x", pane.getSpot().getX());
        number("y", pane.getSpot().getY());
        number("meshError", pane.getSpot().getMeshError());
        json.name("atHole").value(pane.getSpot().isOnHole());
      }
      json.endObject();
    }
    if (pane.getVerdict() != null) {
      json.name("verdict").beginObject();
      assessment(pane.getVerdict());
      json.endObject();
    }
    objects("comparisons", pane.getComparisons(), this::assessment);
    if (pane.getSpot() != null && pane.getSpot().getEdge() != null) {
      json.name("edge").beginObject();
      edge(pane.getSpot().getEdge());
      json.endObject();
    }
    List<NamedPlace> places =
        pane.eContainer() instanceof SubjectResult check
            ? NamedPlace.of(check).stream().filter(place -> place.pane() == pane).toList()
            : List.of();
    if (!places.isEmpty()) {
      objects("places", places, this::place);
    }
  }

  private void place(NamedPlace place) throws IOException {
    number("x", place.value(Measure.EDGE_X).orElseThrow());
    number("y", place.value(Measure.EDGE_Y).orElseThrow());
    number("stress", place.stress());
    caseKey(place.result());
    text("date", place.date().map(CalendarDay::iso).orElse(null));
    number("time", place.value(Measure.TIME).orElse(null));
  }

  private void edge(EdgeProfile edge) throws IOException {
    number("length", edge.getLength());
    row("along", edge.getAlong());
    row("x", edge.getX());
    row("y", edge.getY());
    row("stress", edge.getStress());
    row("highest", edge.getHighest());
  }

  /** Hundreds of numbers, on one line. */
  private void row(String name, Floats numbers) throws IOException {
    json.name(name)
        .jsonValue(
            numbers.stream()
                .mapToObj(Numbers::compact)
                .collect(Collectors.joining(", ", "[", "]")));
  }

  private void assessment(Assessment assessment) throws IOException {
    text("rule", assessment.getRule());
    number("designStrength", assessment.getDesignStrength());
    text("derivation", ResultText.DERIVATION.of(assessment));
    number("utilisation", Numbers.utilisation(assessment));
    json.name("passed").value(assessment.isPassed());
  }

  private void input(Input input) throws IOException {
    text("name", input.getName());
    number("value", input.getNumber());
    text("unit", input.getUnit());
    text("text", input.getText());
    if (!input.getParts().isEmpty()) {
      objects("parts", input.getParts(), this::input);
    }
  }

  private void caseResult(CaseResult result) throws IOException {
    caseKey(result);
    objects("values", result.getValues(), this::value);
    if (detail == Detail.VERBOSE) {
      objects("curves", result.getCurves(), this::curve);
      List<Spot> spots = result.getSpots().stream().filter(spot -> spot.getEdge() != null).toList();
      if (!spots.isEmpty()) {
        objects(
            "edges",
            spots,
            spot -> {
              text("part", spot.getPart());
              edge(spot.getEdge());
            });
      }
    }
  }

  private void caseKey(CaseResult result) throws IOException {
    text("method", result.getMethod());
    text("facing", result.getFacing());
    text("situation", result.getSituation());
  }

  private void value(Value value) throws IOException {
    text("part", value.getPart());
    text("quantity", value.getQuantity());
    number("value", value.getNumber());
    text("unit", value.getUnit());
  }

  private void curve(Curve curve) throws IOException {
    text("part", curve.getPart());
    text("quantity", curve.getQuantity());
    text("unit", curve.getUnit());
    // Not rounded, because the error of a step would add up over the day.
    json.name("start").value(curve.getStart()).name("step").value(curve.getStep());
    array("values", curve.getNumbers().stream().boxed().toList(), this::number);
  }

  private <T> void objects(String name, List<T> items, Part<T> members) throws IOException {
    array(
        name,
        items,
        item -> {
          json.beginObject();
          members.write(item);
          json.endObject();
        });
  }

  private <T> void array(String name, List<T> items, Part<T> element) throws IOException {
    json.name(name).beginArray();
    for (T item : items) {
      element.write(item);
    }
    json.endArray();
  }

  private void texts(String name, List<Text> texts) throws IOException {
    array(name, texts, text -> json.value(text.in(language)));
  }

  private void text(String name, Text text) throws IOException {
    text(name, text.in(language));
  }

  private void text(String name, String text) throws IOException {
    if (text != null && !text.isEmpty()) {
      json.name(name).value(text);
    }
  }

  private void number(String name, Double number) throws IOException {
    if (number != null) {
      json.name(name);
      number(number);
    }
  }

  private void number(double number) throws IOException {
    if (Double.isFinite(number)) {
      json.jsonValue(Numbers.compact(number));
    } else {
      json.value(Double.toString(number));
    }
  }
}
