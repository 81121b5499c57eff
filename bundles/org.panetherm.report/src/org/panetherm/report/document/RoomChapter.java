package org.panetherm.report.document;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;

/** The simulation of a room by VDI 6007-1: its extremes, and its warmest day by the hour. */
record RoomChapter(Manuscript text, SubjectResult simulation) {
  private static final String AIR = "air_temperature";
  private static final String OPERATIVE = "operative_temperature";
  private static final String LOAD = "load";

  void write() {
    Wording words = text.words;
    text.chapter(words.say("Room simulation %s", "Raumsimulation %s", simulation.getName()));
    text.paragraph(words.translated(simulation.getTitle()));
    List<CaseResult> days = simulation.getCases();
    text.table(
        words.say("Extremes of the hourly means", "Extremwerte der Stundenmittel"),
        new Grid<>(List.of(AIR, OPERATIVE, LOAD))
            .text(words.say("Quantity", "Größe"), quantity -> heading(quantity).replace("\n", ", "))
            .number(
                words.say("Lowest", "Tiefstwert"),
                quantity -> words.fixed(range(days, quantity).getMin(), decimals(quantity)))
            .number(
                words.say("Highest", "Höchstwert"),
                quantity -> words.fixed(range(days, quantity).getMax(), decimals(quantity))));
    text.section(words.say("Inputs", "Eingaben"));
    text.plain(new InputTable(words).of(simulation.getInputs()), "");
    text.section(words.say("The warmest day", "Der wärmste Tag"));
    days.stream()
        .max(Comparator.comparingDouble(day -> range(List.of(day), AIR).getMax()))
        .ifPresent(this::hours);
    text.remarks(simulation);
  }

  private void hours(CaseResult day) {
    Wording words = text.words;
    Grid<String> grid =
        new Grid<>(day.getValues().stream().map(Value::getPart).distinct().toList())
            .label(words.say("Hour", "Stunde"), hour -> hour.replace("hour ", ""));
    for (String quantity : List.of(AIR, OPERATIVE, LOAD)) {
      grid.number(
          heading(quantity),
          hour -> new Quantities(words).number(day, hour, quantity, decimals(quantity)));
    }
    text.table(
        words.say(
            "Means of the hour that ends then, %s",
            "Mittel der jeweils endenden Stunde, %s", words.translated(day.getSituation())),
        grid);
  }

  private String heading(String quantity) {
    return switch (quantity) {
      case AIR -> text.words.say("Air temperature\n°C", "Lufttemperatur\n°C");
      case OPERATIVE -> text.words.say("Operative temperature\n°C", "Operative Temperatur\n°C");
      default -> text.words.say("Load (heating positive)\nW", "Last (Heizen positiv)\nW");
    };
  }

  private static int decimals(String quantity) {
    return quantity.equals(LOAD) ? 0 : 1;
  }

  private static DoubleSummaryStatistics range(List<CaseResult> days, String quantity) {
    return days.stream()
        .flatMap(day -> day.getValues().stream())
        .filter(value -> value.getQuantity().equals(quantity))
        .collect(Collectors.summarizingDouble(Value::getNumber));
  }
}
