package org.panetherm.analysis.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.StudyRows;
import org.panetherm.analysis.glazing.StaleDataSheet;
import org.panetherm.analysis.output.Reservations;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.names.Names;
import org.panetherm.dsl.syntax.Term;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.AssemblyPackage;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Study;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Variant;
import org.panetherm.model.results.VariantPane;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Reservation;
import org.panetherm.text.Refusal;
import org.panetherm.text.Text;

/** Writes each variant of a study as a file of its own, and has it checked as any other. */
final class Variants {
  private final Check check;
  private final GlazResource home;
  private final Names names;
  private final List<Axis> axes;
  private final Predicate<Definition> sound;
  private final StudyRun.Checker checker;
  private final Set<String> valueWords;
  private final Excerpt excerpt;
  private final VariantSource base;
  private final List<String> targets = new ArrayList<>();
  private final StringBuilder fingerprints = new StringBuilder();

  Variants(Study study, List<Axis> axes, Predicate<Definition> sound, StudyRun.Checker checker)
      throws Refusal {
    check = study.getCheck();
    home = GlazResource.of(study);
    names = home.sources().names();
    this.axes = axes;
    this.sound = sound;
    this.checker = checker;
    valueWords =
        study.getVariations().stream()
            .flatMap(variation -> variation.getValues().stream())
            .flatMap(value -> Axis.lexemes(value).stream())
            .map(word -> ValueConverters.name(word.text()))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    excerpt =
        new Excerpt(
            home,
            study.getCheck(),
            valueWords.stream()
                .flatMap(word -> named(word).stream())
                .filter(definition -> !(definition instanceof Study || definition instanceof Check))
                .filter(sound)
                .toList());
    base = new VariantSource(excerpt.text());
    for (Axis axis : axes) {
      targets.add(new InputPath(excerpt, axis.path()).locate(base).get(0));
    }
  }

  /** The fingerprints of all that was calculated so far. */
  String fingerprints() {
    return fingerprints.toString();
  }

  /** Calculates the variant with one value for each input. */
  Variant calculate(List<String> values, Progress progress) {
    progress.checkCancelled();
    Variant variant = ResultsFactory.eINSTANCE.createVariant();
    variant.getValues().addAll(values);
    try {
      Outcome outcome = checker.check(write(values), progress);
      for (Finding finding : outcome.findings()) {
        (finding.isError() ? ResultText.VARIANT_ERRORS : ResultText.VARIANT_WARNINGS)
            .addAll(variant, List.of(finding.text()));
      }
      for (SubjectResult subject : outcome.results().getSubjects()) {
        if (subject.getKind() == SubjectKind.CHECK && !outcome.hasErrors()) {
          fingerprints.append(subject.getFingerprint());
          subject.getPanes().forEach(pane -> variant.getPanes().add(answer(pane)));
          addReservations(subject, variant);
        }
      }
    } catch (Refusal unfit) {
      ResultText.VARIANT_ERRORS.addAll(variant, List.of(unfit.text()));
    }
    if (variant.getPanes().isEmpty() && variant.getErrors().isEmpty()) {
      ResultText.VARIANT_ERRORS.addAll(variant, List.of(VariationText.NO_STRESS.of()));
    }
    return variant;
  }

  private void addReservations(SubjectResult subject, Variant variant) {
    List<Reservation> reservations = new ArrayList<>(Reservations.plain(subject.getReservations()));
    for (StaleDataSheet stale : StaleDataSheet.between(check, subject)) {
      ResultText.VARIANT_WARNINGS.addAll(variant, List.of(stale.warning().text()));
      reservations.add(stale.reservation());
    }
    if (StudyRows.passes(variant).isPresent()) {
      variant.getReservations().addAll(Reservations.stored(reservations));
    }
  }

  /**
   * A glazing is chosen before its panes are changed. What is left out goes last and from behind,
   * so that numbers such as that of 'blind 2' keep their meaning.
   */
  private String write(List<String> values) throws Refusal {
    List<Integer> order = IntStream.range(0, axes.size()).boxed().toList();
    Predicate<Integer> removes = i -> values.get(i).equals(InputPath.NO);
    Comparator<Integer> byPlace = Comparator.comparing(targets::get);
    VariantSource draft = base;
    for (int i :
        Stream.concat(
                order.stream().filter(removes.negate()).sorted(byPlace),
                order.stream().filter(removes).sorted(byPlace.reversed()))
            .toList()) {
      draft = new InputPath(excerpt, axes.get(i).path()).write(draft, values.get(i));
      for (Term reference : draft.references()) {
        if (values.get(i).contains(reference.text()) && valueWords.contains(reference.name())) {
          requireUsable(VariantSource.refersTo(reference).orElseThrow(), reference.name());
        }
      }
    }
    return draft.inUse();
  }

  /** A faulty definition is not in the excerpt, and the library's must not stand in for it. */
  private void requireUsable(EClass kind, String name) throws Refusal {
    List<Definition> found = names.lookUp(home, kind, name);
    String keyword = Words.keyword(kind);
    String quoted = Words.quoted(name);
    if (names.isInDoubt(home, kind, name) || !found.stream().allMatch(sound)) {
      throw new Refusal(VariationText.FAULTY_DEFINITION.of(keyword, quoted));
    }
    if (found.size() > 1) {
      throw new Refusal(VariationText.DEFINED_TWICE.of(keyword, quoted));
    }
    if (found.isEmpty()) {
      List<String> known = names.visible(home, kind).stream().map(Definition::getName).toList();
      throw new Refusal(
          Text.spaced(
              VariationText.UNDEFINED.of(keyword, quoted),
              known.isEmpty() ? VariationText.DEFINE_IT : Words.suggestionText(name, known)));
    }
  }

  /** Each kind of definition has names of its own. */
  private List<Definition> named(String word) {
    return AssemblyPackage.eINSTANCE.getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast)
        .filter(
            kind -> !kind.isAbstract() && AssemblyPackage.Literals.DEFINITION.isSuperTypeOf(kind))
        .flatMap(kind -> names.lookUp(home, kind, word).stream())
        .toList();
  }

  private static VariantPane answer(PaneResult pane) {
    VariantPane answer = ResultsFactory.eINSTANCE.createVariantPane();
    ResultPart.of(pane).assignTo(answer);
    answer.setStress(pane.getStress());
    var governing = pane.getGoverning();
    ResultText.VARIANT_METHOD.set(answer, ResultText.METHOD.of(governing));
    ResultText.VARIANT_FACING.set(answer, ResultText.FACING.of(governing));
    ResultText.VARIANT_SITUATION.set(answer, ResultText.SITUATION.of(governing));
    answer.setDimension(governing.getDimension());
    answer.setTransient(governing.isTransient());
    answer.setAzimuth(governing.getAzimuth());
    answer.setVerdict(EcoreUtil.copy(pane.getVerdict()));
    return answer;
  }
}
