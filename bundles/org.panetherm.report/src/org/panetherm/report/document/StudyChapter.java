package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.panetherm.analysis.StudyRows;
import org.panetherm.analysis.study.StudyReservations;
import org.panetherm.model.results.Regression;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.Threshold;
import org.panetherm.model.results.Turn;
import org.panetherm.model.results.Variant;
import org.panetherm.model.results.VariantPane;
import org.panetherm.model.results.VariedInput;
import org.panetherm.report.drawing.StudyChart;

/** A study: its chart, one line for each variant, and what was searched for or fitted. */
record StudyChapter(Manuscript text, StudyResult study, StudyWords terms) {
  private static final int CHART_HEIGHT = 420;

  StudyChapter(Manuscript text, StudyResult study) {
    this(text, study, new StudyWords(text.words, study));
  }

  void write() {
    Wording words = text.words;
    text.chapter(words.say("Study %s", "Parameterstudie %s", study.getName()));
    text.paragraph(
        words.say(
            "Variants of the check %s. They show what its inputs do, and are no part of the verdict in chapter 1.",
            "Varianten des Nachweises %s. Sie zeigen den Einfluss seiner Eingaben und gehen nicht in das Ergebnis in Kapitel 1 ein.",
            study.getCheck()));
    text.figure(
        words.say("The variants", "Die Varianten"),
        StudyChart.of(study, Manuscript.WIDTH, CHART_HEIGHT, terms::label));
    variants();
    reservations();
    thresholds();
    regressions();
    text.sentences(words.say("Notes", "Hinweise"), study.getNotes(), "");
  }

  private void variants() {
    Wording words = text.words;
    var reservations = StudyReservations.of(study);
    Grid<Variant> grid = new Grid<>(study.getVariants());
    study.getInputs().forEach(input -> grid.text(name(input), variant -> value(variant, input)));
    study.getVariants().stream()
        .flatMap(variant -> variant.getPanes().stream())
        .map(VariantPane::getPart)
        .distinct()
        .forEach(
            part ->
                grid.number(
                    words.part(part).replace(' ', '\u00a0') + "\nMPa",
                    variant -> stress(variant, part)));
    grid.number(
            words.say("Utilisation", "Ausnutzung"),
            variant ->
                StudyRows.governing(variant)
                    .map(pane -> words.utilisation(pane.getVerdict()))
                    .orElse(""))
        .column(
            words.say("Verdict", "Nachweis"),
            "label verdict",
            variant -> verdict(variant, reservations),
            variant -> "")
        .failing(
            variant -> !variant.getErrors().isEmpty() || !StudyRows.passes(variant).orElse(true));
    text.table(
        words.say(
            "Edge stress and the highest utilisation in each variant",
            "Kantenspannung und größte Ausnutzung je Variante"),
        grid);
  }

  private String verdict(Variant variant, StudyReservations reservations) {
    Wording words = text.words;
    if (StudyReservations.qualifyThePassOf(variant)) {
      return words.say(
          "passes with reservations (%s)",
          "erfüllt mit Vorbehalt (%s)", reservations.numbers(StudyReservations.of(variant)));
    }
    return variant.getErrors().isEmpty()
        ? StudyRows.passes(variant).map(words::passes).orElse("")
        : words.notCalculated();
  }

  private void reservations() {
    Wording words = text.words;
    var reservations = StudyReservations.of(study);
    text.table(
        words.say("Reservations of the variants", "Vorbehalte der Varianten"),
        new Grid<>(reservations.all())
            .number(words.say("No.", "Nr."), one -> Integer.toString(reservations.number(one)))
            .text(words.say("Reason", "Grund"), one -> words.translated(one.reason().english()))
            .text(
                words.say("What would lift it", "Abhilfe"),
                one -> words.translated(one.remedy().english())));
  }

  private String name(VariedInput input) {
    return terms.name(input);
  }

  private String value(Variant variant, VariedInput input) {
    return input.getNumbers().isEmpty()
        ? terms.value(input, StudyRows.value(variant, input))
        : text.words.compact(StudyRows.number(variant, input), input.getUnit());
  }

  private String stress(Variant variant, String part) {
    return variant.getPanes().stream()
        .filter(pane -> pane.getPart().equals(part))
        .map(pane -> text.words.fixed(pane.getStress(), 1))
        .findFirst()
        .orElse("");
  }

  private void thresholds() {
    Wording words = text.words;
    text.table(
        words.say("Where the verdict turns", "Wo der Nachweis umschlägt"),
        new Grid<>(study.getThresholds())
            .text(words.say("With", "Bei"), threshold -> held(threshold.getHeld()))
            .text(words.say("Input", "Eingabe"), threshold -> name(threshold.getInput()))
            .text(words.say("Finding", "Befund"), this::finding));
  }

  private String finding(Threshold threshold) {
    Wording words = text.words;
    String unit = threshold.getInput().getUnit();
    List<String> lines = new ArrayList<>();
    for (Turn turn : threshold.getTurns()) {
      lines.add(
          words.say(
              "Passes at %s; %s fails at %s.",
              "Erfüllt bei %s; %s versagt bei %s.",
              words.exact(turn.getPassing(), unit),
              words.part(turn.getPart()),
              words.exact(turn.getFailing(), unit)));
    }
    if (lines.isEmpty() && threshold.getPassed() + threshold.getFailed() > 0) {
      lines.add(
          threshold.getFailed() == 0
              ? words.say("Every calculated value passes.", "Bei jedem berechneten Wert erfüllt.")
              : words.say("Every calculated value fails.", "Bei keinem berechneten Wert erfüllt."));
    }
    if (threshold.getPassed() > 0 && !StudyReservations.of(threshold).isEmpty()) {
      lines.add(
          words.say(
              "This holds with reservations: %s.",
              "Dies gilt mit Vorbehalt: %s.",
              StudyReservations.of(study).numbers(StudyReservations.of(threshold))));
    }
    if (threshold.getRefused() > 0) {
      lines.add(
          words.say(
              "Values without a verdict: %s.",
              "Werte ohne Beurteilung: %s.", threshold.getRefused()));
    }
    return String.join("\n", lines);
  }

  private void regressions() {
    Wording words = text.words;
    text.table(
        words.say(
            "Linear regression, valid only within the values above",
            "Lineare Regression, nur innerhalb der obigen Werte gültig"),
        new Grid<>(study.getRegressions())
            .text(words.say("With", "Bei"), fit -> held(fit.getHeld()))
            .label(words.say("Glass", "Glas"), fit -> words.part(fit.getPart()))
            .text(words.say("Stress in MPa", "Spannung in MPa"), this::equation)
            .number(
                "R²",
                fit -> fit.getDetermination() == null ? "" : words.fixed(fit.getDetermination(), 4))
            .number(
                words.say("Largest\nresidual\nMPa", "Größtes\nResiduum\nMPa"),
                fit -> words.fixed(fit.getLargestResidual(), 2)));
  }

  private String equation(Regression fit) {
    var equation = new StringBuilder(text.words.compact(fit.getConstant(), ""));
    for (int i = 0; i < fit.getInputs().size(); i++) {
      VariedInput input = fit.getInputs().get(i);
      double slope = fit.getSlopes().get(i);
      equation.append(slope < 0 ? "\n− " : "\n+ ").append(text.words.compact(Math.abs(slope), ""));
      equation
          .append(" × ")
          .append(name(input))
          .append(input.getUnit().isEmpty() ? "" : " [" + input.getUnit() + "]");
    }
    return equation.toString();
  }

  private String held(List<String> held) {
    return held.stream().map(terms::label).collect(Collectors.joining("; "));
  }
}
