package org.panetherm.ide.advice;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.panetherm.dsl.Finding;
import org.panetherm.ide.Edit;
import org.panetherm.ide.advice.Advice.ForCheck;
import org.panetherm.ide.advice.Advice.ForPane;
import org.panetherm.ide.advice.Advice.Option;
import org.panetherm.ide.advice.Advice.Rating;
import org.panetherm.report.Message;
import org.panetherm.stress.Reservation;
import org.panetherm.text.Text;

/** The advice for programs. Stresses are in MPa, and an edit counts UTF-16 units from 0. */
public final class AdviceJson {
  private static final int FORMAT_VERSION = 1;

  private final Path named;
  private final Locale language;

  private AdviceJson(Path named, Locale language) {
    this.language = language;
    this.named = named;
  }

  public static String of(Advice advice, Locale language) {
    var writer = new AdviceJson(advice.outcome().file(), language);
    var json = new JsonObject();
    json.addProperty("formatVersion", FORMAT_VERSION);
    json.addProperty("file", Message.display(writer.named));
    json.add("checks", array(advice.checks(), writer::check));
    json.add("findings", array(advice.outcome().findings(), writer::finding));
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json) + "\n";
  }

  private JsonObject check(ForCheck check) {
    var json = new JsonObject();
    json.addProperty("name", check.name());
    check.rule().ifPresent(rule -> json.addProperty("rule", rule));
    json.add("panes", array(check.panes(), this::pane));
    json.add("notes", array(check.notes(), this::words));
    return json;
  }

  private JsonObject pane(ForPane pane) {
    JsonObject json = rating(pane.rating());
    json.addProperty("owner", pane.owner());
    json.addProperty("conclusion", pane.conclusion().in(language));
    json.add("options", array(pane.options(), this::option));
    json.add("notes", array(pane.notes(), this::words));
    return json;
  }

  private JsonObject option(Option option) {
    var json = new JsonObject();
    json.addProperty("title", option.title().in(language));
    json.add(
        "kinds",
        array(option.kinds(), kind -> new JsonPrimitive(kind.name().toLowerCase(Locale.ROOT))));
    json.add("result", rating(option.rating()));
    json.add("harms", array(option.harms(), this::words));
    json.add("stillFailing", array(option.stillFailing(), this::rating));
    json.add("remarks", array(option.remarks(), this::words));
    json.add("edits", array(option.edits(), this::edit));
    json.add("addedReservations", array(option.added(), this::reservation));
    return json;
  }

  private JsonObject rating(Rating rating) {
    var json = new JsonObject();
    json.addProperty("subject", rating.subject());
    json.addProperty("part", rating.part().label());
    json.addProperty("stress", rating.stress());
    json.addProperty("designStrength", rating.designStrength());
    json.addProperty("utilisation", rating.utilisation());
    json.addProperty("reserve", rating.reserve());
    json.addProperty("passed", rating.passed());
    json.add("reservations", array(rating.reservations(), this::reservation));
    return json;
  }

  private JsonObject reservation(Reservation reservation) {
    var json = new JsonObject();
    json.addProperty("code", reservation.code());
    json.addProperty("reason", reservation.reason().in(language));
    json.addProperty("remedy", reservation.remedy().in(language));
    return json;
  }

  private JsonObject edit(Edit edit) {
    var json = new JsonObject();
    Path folder = named.toAbsolutePath().normalize().getParent();
    boolean related = folder.getRoot().equals(edit.file().getRoot());
    json.addProperty(
        "file",
        Message.display(
            related
                ? named.resolveSibling(folder.relativize(edit.file())).normalize()
                : edit.file()));
    json.addProperty("offset", edit.span().offset());
    json.addProperty("length", edit.span().length());
    json.addProperty("text", edit.text());
    return json;
  }

  private JsonObject finding(Finding finding) {
    var json = new JsonObject();
    json.addProperty("severity", finding.isError() ? "error" : "warning");
    json.addProperty("code", finding.code());
    json.addProperty("message", finding.text().in(language));
    json.addProperty("file", Message.of(finding, named).file());
    if (finding.line() > 0) {
      json.addProperty("line", finding.line());
      json.addProperty("column", finding.column());
    }
    return json;
  }

  private JsonElement words(Text text) {
    return new JsonPrimitive(text.in(language));
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonElement> writer) {
    var array = new JsonArray();
    items.forEach(item -> array.add(writer.apply(item)));
    return array;
  }
}
