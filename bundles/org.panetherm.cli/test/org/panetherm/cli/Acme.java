package org.panetherm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The contributions of an imagined plugin, sound and faulty. */
final class Acme {
  private static final String THROW = "throw new IllegalStateException(\"broken\");";

  private Acme() {}

  static PluginJar compile(Path folder) throws IOException {
    PluginJar jar =
        PluginJar.compile(
            folder,
            rule("Rule", "Acme", "return new Strength(50e6, \"fixed\");"),
            rule("Newer", "Acme", THROW),
            rule("RuleThrows", "Acme", THROW),
            rule("RuleCancels", "Acme", "throw new java.util.concurrent.CancellationException();"),
            rule("RuleNull", "Acme", "return null;"),
            rule("RuleInMpa", "Acme", "return new Strength(50, \"fixed\");"),
            rule("RuleTaken", "EN16612", "return new Strength(900e6, \"fixed\");"),
            "Unmade extends Rule { public Unmade() { throw new Error(\"broken\"); } }",
            method("Method", "return scaled(r, 2);"),
            method("MethodThrows", THROW),
            method("MethodEmpty", "return r.withCases(List.of());"),
            method("MethodNaN", "return scaled(r, Double.NaN);"),
            method("MethodInMpa", "return scaled(r, 1e-6);"),
            validator(
                "Validator", "if (d.getName().equals(\"Other\")) r.error(d, \"Not this one.\");"),
            validator("ValidatorThrows", THROW),
            library("LibraryThrows", THROW),
            library("LibraryMistaken", "return \"spacer {\";"),
            library("LibraryEmpty", "return \"\";"),
            library(
                "LibraryTaken",
                "return \"material Glass { conductivity 9 W/(m K)  density 900 kg/m3  heat capacity 900 J/(kg K) }\";"),
            format("FormatThrows", "acme", "out.write(65); out.flush();" + THROW),
            format("FormatSilent", "acme", ""),
            format("FormatTaken", "csv", "out.write(65);"),
            format("FormatCapital", "CSV", "out.write(65);"));
    Path newer = folder.resolve("acme/Newer.class");
    byte[] code = Files.readAllBytes(newer);
    // The high byte of the major version: Java Virtual Machine Specification, 4.1.
    code[6] = 1;
    Files.write(newer, code);
    return jar;
  }

  static String rule(String type, String name, String body) {
    return """
        %s implements ResistanceRule {
          public String name() { return "%s"; }
          public String source() { return "A test."; }
          public List<Factor> factors() { return List.of(); }
          public Strength strength(org.panetherm.glazing.Pane pane, Overrides overrides) { %s }
        }"""
        .formatted(type, name, body);
  }

  private static String method(String type, String body) {
    return """
        %s implements StressMethod {
          public String name() { return "acme steady"; }
          public int dimension() { return 1; }
          public boolean isTransient() { return false; }
          public MethodResult calculate(Window w, Conditions c, List<LoadCase> l, Progress p) {
            MethodResult r = OneDimensional.STEADY.calculate(w, c, l, p);
            %s
          }
          static MethodResult scaled(MethodResult r, double f) {
            return r.withCases(r.cases().stream().map(c -> new CaseResult(c.loadCase(),
                c.panes().stream().map(p -> new PaneStress(
                    p.part(), f * p.edgeStress(), p.temperatureDifference(), p.time())).toList(),
                c.panes().stream().map(p -> new Reading(
                    p.part(), Measure.EDGE_STRESS, f * p.edgeStress())).toList(),
                List.of())).toList());
          }
        }"""
        .formatted(type, body);
  }

  private static String validator(String type, String body) {
    return """
        %s implements AssemblyValidator {
          public String name() { return "acme"; }
          public void validate(org.panetherm.model.assembly.Definition d, Reporter r) { %s }
        }"""
        .formatted(type, body);
  }

  private static String library(String type, String body) {
    return "%s implements Library { public String name() { return \"acme.glaz\"; } public String text() { %s } }"
        .formatted(type, body);
  }

  private static String format(String type, String name, String body) {
    return """
        %s implements ResultFormat {
          public String name() { return "%s"; }
          public void write(List<CheckedFile> f, Detail d, OutputStream out) throws IOException { %s }
        }"""
        .formatted(type, name, body);
  }
}
