package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.Input;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.drawing.Drawings;

/** The test report of EN 673:2011, clause 10, and the values of EN 410. */
final class GlazingChapter {
  private static final String CONDUCTANCE = "W/(m²\u00a0K)";
  private static final int SECTION_HEIGHT = 300;

  private final Manuscript text;
  private final Wording words;
  private final Quantities quantities;
  private final SubjectResult glazing;
  private final List<CaseResult> thermal;

  /** A row of results, of the whole glazing or of one of its parts. */
  private record Line(String name, String part, String quantity, int decimals, String unit) {}

  GlazingChapter(Manuscript text, SubjectResult glazing) {
    this.text = text;
    this.glazing = glazing;
    words = text.words;
    quantities = new Quantities(words);
    thermal = cases("EN 673");
  }

  void write() {
    text.chapter(
        words.say(
            "Glazing %s: test report by EN 673",
            "Verglasung %s: Prüfbericht nach EN 673", glazing.getName()));
    text.section(
        words.say("Identification of the glazing (10.2)", "Kennzeichnung der Verglasung (10.2)"));
    text.plain(identification().grid(), "");
    text.plain(new InputTable(words).compact(glazing.getInputs()), "");
    text.section(words.say("Cross-section (10.3)", "Querschnitt der Verglasung (10.3)"));
    text.figure(
        words.say(
            "The layers to scale, numbered from the outside, which is on the left",
            "Maßstäblicher Aufbau, von der Außenseite (links) aus nummeriert"),
        Drawings.section(
            glazing.getElement(),
            Optional.empty(),
            Manuscript.WIDTH,
            SECTION_HEIGHT,
            words::translated));
    text.section(words.say("Results (10.4)", "Ergebnisse (10.4)"));
    results();
    cases("EN 410").forEach(this::optics);
    text.remarks(glazing);
  }

  private Facts identification() {
    double thickness =
        layers()
            .flatMap(layer -> layer.getParts().stream())
            .filter(part -> part.getName().equals("thickness") || part.getName().equals("width"))
            .mapToDouble(Input::getNumber)
            .sum();
    return new Facts()
        .add(
            words.say("Build-up from outside", "Aufbau von außen"),
            words.translated(glazing.getTitle()))
        .add(words.say("Total thickness", "Gesamtdicke"), words.compact(thickness, "mm"))
        .add(
            words.say("Tilt", "Neigung"),
            words.say(
                "90° to the horizontal, for the declared value",
                "90° zur Waagerechten, für den Nennwert"))
        .add(
            words.say("Other conditions", "Abweichende Zustände"),
            thermal.size() > 1
                ? words.say(
                    "Only for the design values; see below",
                    "Nur für die Bemessungswerte, siehe unten")
                : words.say(
                    "None: the standard's boundary values hold",
                    "Keine: es gelten die genormten Grenzwerte"))
        .add(
            words.say("Emissivities", "Emissionsvermögen"),
            words.say("Those below are the corrected ones", "Unten stehen die korrigierten Werte"));
  }

  private Stream<Input> layers() {
    return glazing.getInputs().stream().filter(input -> input.getName().matches("(pane|gap) \\d+"));
  }

  private void results() {
    List<Line> lines = new ArrayList<>();
    lines.add(whole(words.say("U value, declared", "U-Wert, Nennwert"), "declared_u_value", 1));
    lines.add(whole(words.say("U value, before rounding", "U-Wert, ungerundet"), "u_value", 3));
    lines.add(whole(words.say("Design U value", "Bemessungs-U-Wert"), "rounded_u_value", 1));
    lines.add(
        whole(
            words.say("Design U value, before rounding", "Bemessungs-U-Wert, ungerundet"),
            "design_u_value",
            3));
    lines.add(
        whole(
            words.say("Total thermal conductance hₜ", "Gesamter Wärmedurchlasskoeffizient hₜ"),
            "total_conductance",
            3));
    lines.add(
        whole(
            words.say(
                "External heat transfer coefficient hₑ", "Äußerer Wärmeübergangskoeffizient hₑ"),
            "outside_coefficient",
            1));
    lines.add(
        whole(
            words.say(
                "Internal heat transfer coefficient hᵢ", "Innerer Wärmeübergangskoeffizient hᵢ"),
            "inside_coefficient",
            1));
    layers()
        .map(Input::getName)
        .filter(name -> name.startsWith("gap"))
        .forEach(
            gap -> {
              String name = words.part(gap);
              lines.add(
                  new Line(
                      words.say("%s: conductance hₛ", "%s: Wärmedurchlasskoeffizient hₛ", name),
                      gap,
                      "resistance",
                      3,
                      CONDUCTANCE));
              lines.add(
                  new Line(
                      words.say("%s: temperature difference", "%s: Temperaturdifferenz", name),
                      gap,
                      "temperature_difference",
                      1,
                      "K"));
            });
    for (CaseResult result : thermal) {
      boolean declared = Objects.toString(result.getSituation(), "").isEmpty();
      text.table(
          declared
              ? words.say("Under the standard's boundary values", "Bei den genormten Grenzwerten")
              : words.say("Design %s", "Bemessungsfall %s", result.getSituation()),
          grid(lines, result));
    }
  }

  private static Line whole(String name, String quantity, int decimals) {
    return new Line(name, "", quantity, decimals, CONDUCTANCE);
  }

  private void optics(CaseResult result) {
    List<Line> lines = new ArrayList<>();
    lines.add(
        share(
            words.say("Total solar energy transmittance g", "Gesamtenergiedurchlassgrad g"),
            "",
            "g_value"));
    lines.add(
        share(
            words.say("Solar direct transmittance", "Direkter Strahlungstransmissionsgrad"),
            "",
            "solar_transmittance"));
    lines.add(
        share(
            words.say(
                "Solar direct reflectance, outside", "Direkter Strahlungsreflexionsgrad, außen"),
            "",
            "solar_reflectance"));
    lines.add(
        share(
            words.say(
                "Solar direct reflectance, inside", "Direkter Strahlungsreflexionsgrad, innen"),
            "",
            "solar_reflectance_inside"));
    lines.add(
        share(
            words.say(
                "Secondary internal heat transfer factor", "Sekundärer Wärmeabgabegrad nach innen"),
            "",
            "secondary_heat_transfer"));
    lines.add(
        share(
            words.say("Light transmittance", "Lichttransmissionsgrad"), "", "light_transmittance"));
    lines.add(
        share(
            words.say("Light reflectance, outside", "Lichtreflexionsgrad, außen"),
            "",
            "light_reflectance"));
    lines.add(
        share(
            words.say("Light reflectance, inside", "Lichtreflexionsgrad, innen"),
            "",
            "light_reflectance_inside"));
    layers()
        .map(Input::getName)
        .forEach(
            pane ->
                lines.add(
                    share(
                        words.say(
                            "%s: solar direct absorptance",
                            "%s: direkter Strahlungsabsorptionsgrad", words.part(pane)),
                        pane,
                        "absorptance")));
    text.section(words.say("Sun and light by EN 410", "Strahlung und Licht nach EN 410"));
    text.table(
        words.say(
            "As far as the data of the panes give them",
            "Soweit die Daten der Scheiben sie ergeben"),
        grid(lines, result));
  }

  private static Line share(String name, String part, String quantity) {
    return new Line(name, part, quantity, 3, "");
  }

  private Grid<Line> grid(List<Line> lines, CaseResult result) {
    return new Grid<>(
            lines.stream()
                .filter(line -> Quantities.find(result, line.part, line.quantity).isPresent())
                .toList())
        .text(words.say("Quantity", "Größe"), Line::name)
        .column(
            words.say("Value", "Wert"),
            "number",
            line -> value(line, result),
            line -> line.quantity.matches("(declared_u|rounded_u|g)_value") ? "governing" : "")
        .label(words.say("Unit", "Einheit"), Line::unit);
  }

  /** The results hold a gap's resistance, and the standard asks for its conductance. */
  private String value(Line line, CaseResult result) {
    return line.quantity.equals("resistance")
        ? words.fixed(
            1 / Quantities.find(result, line.part, line.quantity).orElseThrow().getNumber(),
            line.decimals)
        : quantities.number(result, line.part, line.quantity, line.decimals);
  }

  private List<CaseResult> cases(String method) {
    return glazing.getCases().stream().filter(result -> result.getMethod().equals(method)).toList();
  }
}
