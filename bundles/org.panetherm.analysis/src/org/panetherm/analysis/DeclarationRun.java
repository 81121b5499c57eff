package org.panetherm.analysis;

import static org.panetherm.dsl.Properties.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.input.FaultLocator;
import org.panetherm.analysis.module.ModuleReader;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Finding.Severity;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.validation.Validation;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.SolarModule;
import org.panetherm.stress.Progress;
import org.panetherm.stress.declaration.Declaration;
import org.panetherm.stress.declaration.Statement;

/** Declares the modules of one file. One that fails does not stop the others. */
record DeclarationRun(GlazResource file, Catalogue catalogue) {
  Declared declare(Progress progress) {
    Validation validation = FileRun.validate(file, catalogue);
    List<SolarModule> modules =
        file.model().getDefinitions().stream()
            .filter(validation::isSound)
            .flatMap(DeclarationRun::module)
            .distinct()
            .toList();
    List<Finding> findings = new ArrayList<>(validation.findings());
    // A file of modules alone has nothing to check, but something to declare.
    findings.removeIf(finding -> finding.code().equals(Codes.NO_EFFECT) && finding.length() == 0);
    if (modules.isEmpty() && findings.stream().noneMatch(Finding::isError)) {
      findings.add(
          new Finding(
              Severity.ERROR,
              RunText.NO_MODULE_TO_DECLARE.code(),
              RunText.NO_MODULE_TO_DECLARE.of(),
              file.path(),
              0,
              0,
              0,
              0));
    }
    List<Declaration> declarations = new ArrayList<>();
    for (SolarModule module : modules) {
      try {
        declarations.add(
            Declaration.of(
                module.getName(),
                ModuleReader.read(module),
                statement(module),
                progress.scaled(1.0 / modules.size())));
      } catch (CalculationException e) {
        findings.add(new FaultLocator(module, catalogue).error(e));
      }
    }
    return new Declared(declarations, findings);
  }

  private static Stream<SolarModule> module(Definition definition) {
    if (definition instanceof Check check) {
      return Stream.ofNullable(check.getModule());
    }
    return definition instanceof SolarModule module ? Stream.of(module) : Stream.empty();
  }

  private static Statement statement(SolarModule module) {
    return new Statement(
        text(module.getManufacturer()),
        text(module.getSource()),
        optional(module.getProcessTemperature()),
        optional(module.getSensorDistance()));
  }

  private static Optional<String> text(String text) {
    return Optional.ofNullable(text).filter(given -> !given.isBlank());
  }

  private static OptionalDouble optional(Quantity quantity) {
    return quantity == null ? OptionalDouble.empty() : OptionalDouble.of(value(quantity));
  }
}
