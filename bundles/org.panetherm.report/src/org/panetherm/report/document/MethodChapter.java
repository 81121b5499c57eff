package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.internal.Cases;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.text.Key;
import org.panetherm.text.Plain;
import org.panetherm.text.Text;

/** The methods that were used, each with its clauses, and the editions of their sources. */
record MethodChapter(Manuscript text, Dossier dossier) {
  private enum BasisText implements Key {
    TITLE,
    PRINCIPLE,
    CAPTION,
    SUBJECT,
    SOURCE,
    ACCOUNT,
    CITATION,
    PLUGIN,
    SEE_ASSUMPTIONS,
    ZONES,
    PLANE,
    SPATIAL,
    FRENCH,
    DRAFT,
    TRANSIENT,
    STEADY,
    CHARACTERISTIC,
    OWN_RULE,
    DERIVED,
    U_VALUE,
    U_VALUE_SOURCE,
    U_VALUE_ACCOUNT,
    OPTICS,
    OPTICS_SOURCE,
    OPTICS_ACCOUNT,
    FRAME,
    FRAME_ACCOUNT,
    ROOM,
    ROOM_ACCOUNT,
    MODULE,
    MODULE_ACCOUNT
  }

  private record Basis(Object subject, Object source, Object account) {}

  void write() {
    List<SubjectResult> checks = dossier.subjects(SubjectKind.CHECK);
    text.chapter(BasisText.TITLE);
    if (!checks.isEmpty()) {
      text.paragraph(BasisText.PRINCIPLE);
    }
    List<Basis> bases = new ArrayList<>();
    dossier.cases(SubjectKind.CHECK).map(MethodChapter::method).distinct().forEach(bases::add);
    checks.stream()
        .map(SubjectResult::getRule)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(rule -> bases.add(rule(rule)));
    addStandards(bases);
    text.table(
        BasisText.CAPTION,
        text.grid(bases)
            .text(BasisText.SUBJECT, Basis::subject)
            .text(BasisText.SOURCE, Basis::source)
            .text(BasisText.ACCOUNT, Basis::account));
    if (!checks.isEmpty() || !dossier.declarations().isEmpty()) {
      text.note(BasisText.CITATION);
    }
  }

  private static Basis method(CaseResult result) {
    Text name = ResultText.METHOD.of(result);
    // Only our own methods have keyed names.
    if (name instanceof Plain) {
      return new Basis(name, BasisText.PLUGIN, BasisText.SEE_ASSUMPTIONS);
    }
    return switch (result.getDimension()) {
      case 1 -> ofDraft(result, "16.10.%d, 16.10.4, 16.10.5", BasisText.ZONES);
      case 2 -> ofDraft(result, "16.11.%d, 16.11.4", BasisText.PLANE);
      case 3 -> ofDraft(result, "16.12.%d, 16.12.4", BasisText.SPATIAL);
      default -> new Basis(name, "NF DTU 39 P3", BasisText.FRENCH);
    };
  }

  private static Basis ofDraft(CaseResult result, String clauses, Key account) {
    return new Basis(
        ResultText.METHOD.of(result),
        BasisText.DRAFT.of(String.format(Locale.ROOT, clauses, result.isTransient() ? 3 : 2)),
        Text.spaced(account, result.isTransient() ? BasisText.TRANSIENT : BasisText.STEADY));
  }

  private static Basis rule(String rule) {
    Object source =
        switch (rule) {
          case "EN16612" -> "EN 16612";
          case "DIN18008" -> "DIN 18008";
          case "Characteristic" -> BasisText.CHARACTERISTIC;
          default -> BasisText.OWN_RULE;
        };
    return new Basis(
        HeadingText.LIMIT_BY.of(rule),
        source,
        Text.spaced(BasisText.DERIVED, BasisText.SEE_ASSUMPTIONS));
  }

  private void addStandards(List<Basis> bases) {
    if (has("u_value")) {
      bases.add(new Basis(BasisText.U_VALUE, BasisText.U_VALUE_SOURCE, BasisText.U_VALUE_ACCOUNT));
    }
    if (has("secondary_heat_transfer")) {
      bases.add(new Basis(BasisText.OPTICS, BasisText.OPTICS_SOURCE, BasisText.OPTICS_ACCOUNT));
    }
    if (has("frame_u_value")) {
      bases.add(new Basis(BasisText.FRAME, "EN ISO 10077-2:2012", BasisText.FRAME_ACCOUNT));
    }
    if (has(Cases.AIR) || has(Cases.LOWEST_ROOM)) {
      bases.add(new Basis(BasisText.ROOM, "VDI 6007-1:2015", BasisText.ROOM_ACCOUNT));
    }
    if (!dossier.declarations().isEmpty()) {
      bases.add(new Basis(BasisText.MODULE, BasisText.DRAFT.of("18.2"), BasisText.MODULE_ACCOUNT));
    }
  }

  private boolean has(String quantity) {
    return Cases.values(Stream.of(SubjectKind.values()).flatMap(dossier::cases).toList(), quantity)
        .findAny()
        .isPresent();
  }
}
