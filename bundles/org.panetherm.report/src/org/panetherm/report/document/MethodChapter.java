package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;

/** The methods that were used, each with its clauses, and the editions of their sources. */
record MethodChapter(Manuscript text, Dossier dossier) {
  private record Basis(String subject, String source, String account) {}

  void write() {
    Wording words = text.words;
    List<SubjectResult> checks = dossier.subjects(SubjectKind.CHECK);
    text.chapter(words.say("Method and sources", "Verfahren und Grundlagen"));
    if (!checks.isEmpty()) {
      text.paragraph(
          words.say(
              "The sun warms the middle of a pane more than its covered or shaded edge, which is thereby stretched. For each glass, the highest tensile stress at the edge over all facings and situations is compared with the limit. Where a check uses several methods, those of the highest dimension decide.",
              "Die Sonne erwärmt die Scheibenmitte stärker als den abgedeckten oder verschatteten Rand, der dadurch unter Zug gerät. Für jedes Glas wird die größte Zugspannung an der Kante über alle Ausrichtungen und Situationen mit dem Grenzwert verglichen. Verwendet ein Nachweis mehrere Verfahren, so entscheiden die der höchsten Dimension."));
    }
    List<Basis> bases = new ArrayList<>();
    dossier
        .cases(SubjectKind.CHECK)
        .map(CaseResult::getMethod)
        .distinct()
        .forEach(method -> bases.add(method(method)));
    checks.stream()
        .map(SubjectResult::getRule)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(rule -> bases.add(rule(rule)));
    addStandards(bases);
    text.table(
        words.say("What the calculation follows", "Grundlagen der Berechnung"),
        new Grid<>(bases)
            .text(words.say("Subject", "Gegenstand"), Basis::subject)
            .text(words.say("Source and clause", "Quelle und Abschnitt"), Basis::source)
            .text(words.say("In short", "Kurzbeschreibung"), Basis::account));
    if (!checks.isEmpty() || !dossier.declarations().isEmpty()) {
      text.note(
          words.say(
              "The draft is chapters 16 and 18 of the Thermobruch report: Ensslen, Schwind, Elstner, Erban et al., “%s”, final report of the WIPANO project 03TN0007A-D, 2020 to 2022. Its boundary conditions are in 16.7 to 16.9.",
              "Der Normentwurf steht in den Kapiteln 16 und 18 des Thermobruch-Berichts: Ensslen, Schwind, Elstner, Erban u. a., „%s“, Schlussbericht zum WIPANO-Projekt 03TN0007A-D, 2020 bis 2022. Seine Randbedingungen stehen in 16.7 bis 16.9.",
              "Normentwurf zur Ermittlung der thermischen Beanspruchung von Glas und Glas-PV-Modulen (BIPV) im Bauwesen (Thermobruch)"));
    }
  }

  private Basis method(String method) {
    Wording words = text.words;
    String name = words.method(method);
    String time =
        method.endsWith("transient")
            ? words.say(
                " The glass stores heat, and the worst moment counts.",
                " Das Glas speichert Wärme; der ungünstigste Zeitpunkt zählt.")
            : words.say(" The state is steady.", " Der Zustand ist stationär.");
    String heat = method.endsWith("transient") ? "3" : "2";
    return switch (method) {
      case "1D steady", "1D transient" ->
          new Basis(
              name,
              draft("16.10." + heat + ", 16.10.4, 16.10.5"),
              words.say(
                      "Heat balance of the edge, the sunlit and the shaded zone. The stress follows from the largest difference of their temperatures.",
                      "Wärmebilanz der Temperaturzonen am Rand, in der Sonne und im Schatten. Die Spannung folgt aus ihrer größten Temperaturdifferenz.")
                  + time);
      case "2D steady", "2D transient" ->
          new Basis(
              name,
              draft("16.11." + heat + ", 16.11.4"),
              words.say(
                      "Temperatures and stresses by finite elements in two dimensions.",
                      "Temperaturen und Spannungen mit zweidimensionalen finiten Elementen.")
                  + time);
      case "3D steady", "3D transient" ->
          new Basis(
              name,
              draft("16.12." + heat + ", 16.12.4"),
              words.say(
                      "Temperatures by finite elements in three dimensions, and the stresses that they cause in each glass.",
                      "Temperaturen mit dreidimensionalen finiten Elementen und die daraus folgenden Spannungen in jedem Glas.")
                  + time);
      case "NF-DTU-39 steady", "NF-DTU-39 simplified" ->
          new Basis(
              name,
              "NF DTU 39 P3",
              words.say(
                  "The French method, as the Thermobruch report describes it.",
                  "Das französische Verfahren, wie es der Thermobruch-Bericht wiedergibt."));
      default -> new Basis(name, words.say("Plugin", "Plug-in"), seeAssumptions());
    };
  }

  private Basis rule(String rule) {
    Wording words = text.words;
    String source =
        switch (rule) {
          case "EN16612" -> "EN 16612";
          case "DIN18008" -> "DIN 18008";
          case "Characteristic" ->
              words.say(
                  "Characteristic strengths, without a safety factor",
                  "Charakteristische Festigkeiten, ohne Sicherheitsbeiwert");
          default -> words.say("The input, or a plugin", "Eingabe oder Plug-in");
        };
    return new Basis(
        words.say("Limit by %s", "Grenzwert nach %s", rule),
        source,
        words.say(
                "Each limit is derived beside its result.",
                "Jeder Grenzwert ist beim Ergebnis hergeleitet.")
            + " "
            + seeAssumptions());
  }

  private void addStandards(List<Basis> bases) {
    Wording words = text.words;
    if (has("u_value")) {
      bases.add(
          new Basis(
              words.say("U value", "U-Wert"),
              words.say(
                  "EN 673:2011, clauses 5 to 10, annex A",
                  "EN 673:2011, Abschnitte 5 bis 10, Anhang A"),
              words.say(
                  "Radiation, conduction and convection in the centre of the glass.",
                  "Strahlung, Leitung und Konvektion in der Glasmitte.")));
    }
    if (has("secondary_heat_transfer")) {
      bases.add(
          new Basis(
              words.say("Sun and light", "Strahlung und Licht"),
              words.say(
                  "EN 410, with the spectral weights of its 1998 edition",
                  "EN 410, mit den spektralen Gewichten der Ausgabe 1998"),
              words.say(
                  "At normal incidence, as far as the data of the panes allow.",
                  "Bei senkrechtem Einfall, soweit die Daten der Scheiben reichen.")));
    }
    if (has("frame_u_value")) {
      bases.add(
          new Basis(
              words.say("U value of a frame", "U-Wert eines Rahmens"),
              "EN ISO 10077-2:2012",
              words.say("Finite elements in the section.", "Finite Elemente im Querschnitt.")));
    }
    if (has("air_temperature") || has("min_room_temperature")) {
      bases.add(
          new Basis(
              words.say("Room", "Raum"),
              "VDI 6007-1:2015",
              words.say(
                  "A model of the room with two heat capacities.",
                  "Zwei-Kapazitäten-Modell des Raums.")));
    }
    if (!dossier.declarations().isEmpty()) {
      bases.add(
          new Basis(
              words.say("BIPV module", "BIPV-Modul"),
              draft("18.2"),
              words.say(
                  "Endurance under partial shade, proposed for EN 50583-1.",
                  "Beständigkeit bei Teilverschattung, vorgeschlagen für EN 50583-1.")));
    }
  }

  private boolean has(String quantity) {
    return Stream.of(SubjectKind.values())
        .flatMap(dossier::cases)
        .flatMap(result -> result.getValues().stream())
        .anyMatch(value -> value.getQuantity().equals(quantity));
  }

  private String draft(String clauses) {
    return text.words.say("Draft, %s", "Normentwurf, %s", clauses);
  }

  private String seeAssumptions() {
    return text.words.say(
        "See the assumptions of the check.", "Siehe die Annahmen des Nachweises.");
  }
}
