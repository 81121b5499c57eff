package org.panetherm.report.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.panetherm.analysis.Version;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.report.CheckedFile;
import org.panetherm.report.format.Failures.PullRequestText;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Panes;
import org.panetherm.report.internal.Phrases;
import org.panetherm.text.Text;

/** Failed verdicts, reservations, errors and warnings on their lines, after OASIS SARIF 2.1.0. */
public final class SarifFormat implements MultilingualFormat {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  /** A finding, and for a failed pane the check that it fails. */
  private record Result(Finding finding, Optional<Finding> related) {}

  @Override
  public String name() {
    return "sarif";
  }

  @Override
  public void write(List<CheckedFile> files, Detail detail, Locale language, OutputStream out)
      throws IOException {
    List<Result> results = results(files);
    List<String> rules =
        results.stream().map(result -> result.finding().code()).distinct().sorted().toList();
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    var json = new JsonWriter(text);
    json.setIndent("  ");
    json.beginObject().name("$schema").value(SCHEMA).name("version").value("2.1.0");
    json.name("runs").beginArray().beginObject();
    tool(json, rules, language);
    json.name("columnKind").value("utf16CodeUnits");
    json.name("results").beginArray();
    var paths = new RepositoryPaths();
    for (Result result : results) {
      result(json, result, rules, paths, language);
    }
    json.endArray().endObject().endArray().endObject();
    text.write('\n');
    text.flush();
  }

  private static List<Result> results(List<CheckedFile> files) {
    Set<Result> results = new LinkedHashSet<>();
    for (CheckedFile file : files) {
      for (JudgedPane pane : JudgedPane.in(file)) {
        if (Panes.fails(pane.pane())) {
          Finding check = Failures.atSubject(file, pane.check(), pane.title());
          results.add(new Result(pane.finding(), Optional.of(check)));
        }
      }
      ReservationLines.in(file)
          .forEach(one -> results.add(new Result(one.finding(), Optional.empty())));
      JudgedPane.findings(file)
          .forEach(finding -> results.add(new Result(finding, Optional.empty())));
    }
    return new ArrayList<>(results);
  }

  private static void tool(JsonWriter json, List<String> rules, Locale language)
      throws IOException {
    json.name("tool").beginObject().name("driver").beginObject();
    json.name("name").value("Panetherm").name("version").value(Version.number());
    json.name("rules").beginArray();
    for (String rule : rules) {
      json.beginObject().name("id").value(rule);
      Text description =
          switch (rule) {
            case Failures.CODE -> PullRequestText.RULE_FAILED.of();
            case Codes.RESERVATION -> PullRequestText.RULE_RESERVATION.of();
            default -> Phrases.labelled(HeadingText.INPUT, rule.replace('-', ' '));
          };
      message(json, "shortDescription", description.in(language));
      json.endObject();
    }
    json.endArray().endObject().endObject();
  }

  private static void result(
      JsonWriter json, Result result, List<String> rules, RepositoryPaths paths, Locale language)
      throws IOException {
    Finding finding = result.finding();
    json.beginObject().name("ruleId").value(finding.code());
    json.name("ruleIndex").value(rules.indexOf(finding.code()));
    json.name("level").value(finding.isError() ? "error" : "warning");
    message(json, "message", finding.text().in(language));
    json.name("locations").beginArray().beginObject();
    place(json, finding, paths);
    json.endObject().endArray();
    if (result.related().isPresent()) {
      json.name("relatedLocations").beginArray().beginObject().name("id").value(1);
      place(json, result.related().get(), paths);
      message(json, "message", result.related().get().text().in(language));
      json.endObject().endArray();
    }
    json.endObject();
  }

  private static void place(JsonWriter json, Finding finding, RepositoryPaths paths)
      throws IOException {
    json.name("physicalLocation").beginObject().name("artifactLocation").beginObject();
    json.name("uri").value(paths.uri(finding.file()));
    if (!paths.of(finding.file()).isAbsolute()) {
      json.name("uriBaseId").value("%SRCROOT%");
    }
    json.endObject();
    // A pull request shows only what has a line, so what concerns a whole file gets its first.
    json.name("region").beginObject().name("startLine").value(Math.max(1, finding.line()));
    if (finding.line() > 0 && finding.column() > 0 && finding.length() > 0) {
      json.name("startColumn").value(finding.column());
    }
    json.endObject().endObject();
  }

  /** Keeps a user's text from being read as a placeholder (clause 3.11.5) or a link (3.11.6). */
  private static void message(JsonWriter json, String name, String text) throws IOException {
    String plain = text.contains("](") ? text.replaceAll("[\\\\\\[\\]]", "\\\\$0") : text;
    json.name(name).beginObject();
    json.name("text").value(plain.replace("{", "{{").replace("}", "}}")).endObject();
  }
}
