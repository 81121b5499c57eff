package org.panetherm.dsl.validation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Words;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Import;
import org.panetherm.text.Text;

/** Follows a file's imports, and finds those that are missing or circular. */
final class ImportValidator {
  private static final int DEEPEST = 100;

  private final Findings findings;
  private final Set<GlazResource> reached = new LinkedHashSet<>();
  private final List<GlazResource> chain = new ArrayList<>();

  private ImportValidator(Findings findings) {
    this.findings = findings;
  }

  /** Returns the file and all that it imports, directly or not. */
  static Set<GlazResource> follow(GlazResource file, Findings findings) {
    ImportValidator validator = new ImportValidator(findings);
    validator.visit(file);
    return validator.reached;
  }

  private void visit(GlazResource file) {
    if (reached.add(file)) {
      chain.add(file);
      file.model().getImports().forEach(statement -> check(file, statement));
      chain.remove(file);
    }
  }

  private void check(GlazResource file, Import statement) {
    Place place = Place.of(statement, Literals.IMPORT__PATH);
    try {
      GlazResource imported = file.sources().open(statement);
      if (chain.contains(imported)) {
        findings.error(place, Codes.IMPORT, NameText.CIRCULAR_IMPORTS.of(cycleFrom(imported)));
      } else if (chain.size() >= DEEPEST) {
        findings.error(place, Codes.IMPORT, NameText.IMPORTS_TOO_DEEP.of(DEEPEST));
      } else {
        visit(imported);
      }
    } catch (IOException e) {
      findings.error(
          place, Codes.IMPORT, NameText.IMPORT_UNREADABLE.of(Words.quoted(statement.getPath()), e));
    }
  }

  private Text cycleFrom(GlazResource first) {
    Text cycle = Text.of(first.path().getFileName().toString());
    for (int i = chain.size() - 1; i >= chain.indexOf(first); i--) {
      cycle = NameText.IMPORTS.of(chain.get(i).path().getFileName().toString(), cycle);
    }
    return cycle;
  }
}
