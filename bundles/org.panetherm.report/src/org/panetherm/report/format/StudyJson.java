package org.panetherm.report.format;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.panetherm.analysis.Studied;
import org.panetherm.analysis.StudyRows;
import org.panetherm.analysis.study.StudyReservations;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.Regression;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.Threshold;
import org.panetherm.model.results.Variant;
import org.panetherm.model.results.VariantPane;
import org.panetherm.model.results.VariedInput;
import org.panetherm.report.Message;
import org.panetherm.stress.Reservation;
import org.panetherm.text.Text;

/** All that is known of a file's studies, for other programs. Stresses are in MPa. */
public final class StudyJson {
  private static final int FORMAT_VERSION = 1;

  @FunctionalInterface
  private interface Members<T> {
    void write(T element) throws IOException;
  }

  private final JsonWriter json;
  private final Locale language;

  private StudyJson(Writer text, Locale language) {
    this.language = language;
    json = new JsonWriter(text);
    json.setIndent("  ");
    json.setSerializeNulls(false);
  }

  public static void write(Studied studied, Locale language, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    new StudyJson(text, language).file(studied);
    text.write('\n');
    text.flush();
  }

  private void file(Studied studied) throws IOException {
    json.beginObject().name("formatVersion").value(FORMAT_VERSION);
    json.name("file").value(Message.display(studied.file()));
    objects("studies", studied.studies(), this::study);
    texts(
        "messages",
        studied.findings().stream()
            .map(one -> Message.of(one, studied.file()).text(language))
            .toList());
    json.endObject();
  }

  private void study(StudyResult study) throws IOException {
    json.name("name").value(study.getName()).name("check").value(study.getCheck());
    json.name("fingerprint").value(study.getFingerprint());
    objects("inputs", study.getInputs(), this::input);
    objects("variants", study.getVariants(), this::variant);
    objects("thresholds", study.getThresholds(), this::threshold);
    objects("regressions", study.getRegressions(), this::regression);
    texts("notes", ResultText.STUDY_NOTES.allOf(study));
  }

  private void input(VariedInput input) throws IOException {
    json.name("name").value(input.getName());
    texts("values", input.getValues());
    if (!input.getNumbers().isEmpty()) {
      json.name("unit").value(input.getUnit());
      numbers("numbers", input.getNumbers());
    }
  }

  private void variant(Variant variant) throws IOException {
    texts("values", variant.getValues());
    json.name("passed").value(StudyRows.passes(variant).orElse(null));
    objects("panes", variant.getPanes(), this::pane);
    texts("errors", ResultText.VARIANT_ERRORS.allOf(variant));
    texts("warnings", ResultText.VARIANT_WARNINGS.allOf(variant));
    objects("reservations", StudyReservations.of(variant), this::reservation);
  }

  private void reservation(Reservation reservation) throws IOException {
    json.name("code")
        .value(reservation.code())
        .name("reason")
        .value(reservation.reason().in(language));
    json.name("remedy").value(reservation.remedy().in(language));
  }

  private void pane(VariantPane pane) throws IOException {
    json.name("part").value(pane.getPart()).name("stress").value(pane.getStress());
    json.name("method").value(pane.getMethod()).name("facing").value(pane.getFacing());
    json.name("situation").value(pane.getSituation());
    Assessment verdict = pane.getVerdict();
    if (verdict != null) {
      json.name("rule").value(verdict.getRule());
      json.name("designStrength").value(verdict.getDesignStrength());
      json.name("utilisation").value(verdict.getUtilisation());
      json.name("passed").value(verdict.isPassed());
    }
  }

  private void threshold(Threshold threshold) throws IOException {
    json.name("input").value(threshold.getInput().getName());
    texts("held", threshold.getHeld());
    objects(
        "turns",
        threshold.getTurns(),
        turn -> {
          json.name("passing").value(turn.getPassing()).name("failing").value(turn.getFailing());
          json.name("part").value(turn.getPart());
        });
    json.name("passed").value(threshold.getPassed()).name("failed").value(threshold.getFailed());
    json.name("refused").value(threshold.getRefused());
    objects("reservations", StudyReservations.of(threshold), this::reservation);
  }

  private void regression(Regression regression) throws IOException {
    json.name("part").value(regression.getPart());
    texts("held", regression.getHeld());
    texts("inputs", regression.getInputs().stream().map(VariedInput::getName).toList());
    json.name("constant").value(regression.getConstant());
    numbers("slopes", regression.getSlopes());
    json.name("points").value(regression.getPoints());
    json.name("rSquared").value(regression.getDetermination());
    json.name("standardError").value(regression.getStandardError());
    json.name("largestResidual").value(regression.getLargestResidual());
  }

  private <T> void objects(String name, List<T> elements, Members<T> members) throws IOException {
    json.name(name).beginArray();
    for (T element : elements) {
      json.beginObject();
      members.write(element);
      json.endObject();
    }
    json.endArray();
  }

  private void texts(String name, List<?> texts) throws IOException {
    json.name(name).beginArray();
    for (Text text : Text.allOf(texts)) {
      json.value(text.in(language));
    }
    json.endArray();
  }

  private void numbers(String name, List<Double> numbers) throws IOException {
    json.name(name).beginArray();
    for (double number : numbers) {
      json.value(number);
    }
    json.endArray();
  }
}
