package org.panetherm.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.panetherm.model.Floats;
import org.panetherm.model.results.Curve;
import org.panetherm.model.results.Input;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.ResultFormat.Detail;
import org.panetherm.report.format.JsonFormat;

/** Reads the JSON back with a parser. */
class JsonFormatTest {
  @Test
  void holdsInputsPanesAndFindings() {
    SubjectResult check = Samples.check("A", 12);
    Input input = Samples.FACTORY.createInput();
    input.setName("indoor");
    input.setNumber(20.0);
    input.setUnit("°C");
    check.getInputs().add(input);
    check.getWarnings().add("A short edge.");
    JsonObject root =
        json(
            Detail.NORMAL, Samples.file("job/a.glaz", List.of(Samples.error("lib/b.glaz")), check));
    assertEquals(
        JsonParser.parseString(
            """
            {"formatVersion": 1, "files": [{"file": "job/a.glaz",
              "subjects": [{"name": "A", "kind": "check", "title": "Window Office in Darmstadt",
                "rule": "EN16612", "verdict": "failed", "headline": "FAILED", "reservations": [],
                "panes": [{"part": "pane 1", "description": "4 mm annealed, cut edge", "stress": 12,
                  "governing": {"method": "1D transient", "facing": "SW",
                    "situation": "warm transition", "time": 13.3333},
                  "verdict": {"rule": "EN16612", "designStrength": 10,
                    "derivation": "0.4 x 45 / 1.8", "utilisation": 1.2, "passed": false},
                  "comparisons": []}],
                "warnings": ["A short edge."], "assumptions": ["The room is at 20 °C."],
                "inputs": [{"name": "indoor", "value": 20, "unit": "°C"}],
                "cases": [{"method": "1D transient", "facing": "SW", "situation": "warm transition",
                  "values": [{"part": "pane 1", "quantity": "edge_stress", "value": 12,
                    "unit": "MPa"}]}]}],
              "findings": [{"severity": "error", "code": "unit", "message": "Add a unit.",
                "file": "lib/b.glaz", "line": 3, "column": 7}]}]}
            """),
        root);
  }

  @Test
  void hasCurvesOnlyWhenVerbose() {
    SubjectResult check = Samples.check("A", 5);
    Curve curve = Samples.FACTORY.createCurve();
    curve.setNumbers(Floats.of(1, 1, 2.5));
    check.getCases().get(0).getCurves().add(curve);
    CheckedFile file = Samples.file(check);
    assertFalse(first(json(Detail.NORMAL, file), "files", "subjects", "cases").has("curves"));
    JsonObject written = first(json(Detail.VERBOSE, file), "files", "subjects", "cases", "curves");
    assertEquals("[1,1,2.5]", written.get("values").toString());
  }

  private static JsonObject json(Detail detail, CheckedFile file) {
    return JsonParser.parseString(Samples.written(new JsonFormat(), detail, file))
        .getAsJsonObject();
  }

  private static JsonObject first(JsonObject root, String... arrays) {
    JsonObject object = root;
    for (String array : arrays) {
      object = object.getAsJsonArray(array).get(0).getAsJsonObject();
    }
    return object;
  }
}
