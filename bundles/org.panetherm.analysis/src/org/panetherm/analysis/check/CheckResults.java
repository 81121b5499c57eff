package org.panetherm.analysis.check;

import static org.panetherm.analysis.output.Elements.FACTORY;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.panetherm.analysis.geometry.Geometries;
import org.panetherm.analysis.glazing.GlazingInputs;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.output.Courses;
import org.panetherm.analysis.output.Elements;
import org.panetherm.analysis.output.OutputText;
import org.panetherm.analysis.output.Reservations;
import org.panetherm.analysis.reservation.VerdictDoubts;
import org.panetherm.analysis.room.RoomResults;
import org.panetherm.glazing.Pane;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Spot;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reading;
import org.panetherm.stress.resistance.Governing;
import org.panetherm.stress.resistance.Overrides;
import org.panetherm.stress.resistance.PaneVerdict;
import org.panetherm.stress.resistance.ResistanceRule;
import org.panetherm.stress.resistance.Verdict;
import org.panetherm.text.Text;

/** Puts what the methods found for one check, and its verdict, into the results model. */
public final class CheckResults {
  private static final double MEGA = 1e6;

  private final Check check;
  private final CheckPlan plan;
  private final Catalogue catalogue;
  private final Definition owner;
  private final List<Pane> glasses;
  private final CheckInputs inputs;
  private final SubjectResult subject;
  private final Map<LoadCase, CaseResult> cases = new IdentityHashMap<>();
  private final Set<Text> assumptions = new LinkedHashSet<>();
  private final Set<Text> warnings = new LinkedHashSet<>();

  public CheckResults(Check check, CheckPlan plan, Catalogue catalogue) {
    this.check = check;
    this.plan = plan;
    this.catalogue = catalogue;
    owner = plan.owner();
    glasses = plan.setup().specimen().glasses();
    inputs = new CheckInputs(check, plan);
    subject = Elements.subject(check, SubjectKind.CHECK, inputs.title());
  }

  public SubjectResult of(List<MethodResult> results) {
    inputsOnly();
    return calculated(results);
  }

  /** For a check with a schedule, whose positions hold the results. */
  public SubjectResult inputsOnly() {
    subject.getInputs().addAll(inputs.inputs());
    subject.setGeometry(Geometries.of(check, plan));
    plan.resistance().ifPresent(resistance -> subject.setRule(resistance.name()));
    return subject;
  }

  /** For a position of a schedule: no inputs, and nothing to draw. */
  public SubjectResult brief(List<MethodResult> results) {
    return calculated(
        results.stream()
            .map(
                method ->
                    method.withCases(
                        method.cases().stream()
                            .map(
                                one ->
                                    new org.panetherm.stress.CaseResult(
                                        one.loadCase(), one.panes(), one.readings(), List.of()))
                            .toList()))
            .toList());
  }

  private SubjectResult calculated(List<MethodResult> results) {
    assumptions.addAll(inputs.assumptions());
    warnings.addAll(inputs.weatherWarnings());
    warnings.addAll(inputs.warnings());
    results.forEach(this::addCases);
    List<Governing> governing = Governing.of(results);
    governing.forEach(this::addPane);
    int deciding = governing.get(0).method().dimension();
    subject.getCases().forEach(one -> one.setCounted(one.getDimension() == deciding));
    plan.resistance()
        .ifPresentOrElse(resistance -> judge(results, resistance), () -> compare(results));
    ResultText.ASSUMPTIONS.addAll(subject, assumptions);
    ResultText.WARNINGS.addAll(subject, warnings);
    return subject;
  }

  private void addCases(MethodResult method) {
    assumptions.addAll(method.assumptionTexts());
    warnings.addAll(method.warningTexts());
    for (var calculated : method.cases()) {
      LoadCase load = calculated.loadCase();
      var places = new EdgePlaces(check);
      List<Reading> readings = new ArrayList<>(calculated.readings());
      calculated.panes().forEach(pane -> readings.addAll(places.readings(pane, load.climate())));
      places.doubt(plan.setup().modelling(), load.climate()).ifPresent(warnings::add);
      CaseResult result =
          Elements.caseResult(method.method().text(), load.situationText(), readings, owner);
      result.setDimension(method.method().dimension());
      result.setTransient(method.method().isTransient());
      load.facing()
          .ifPresent(
              facing -> {
                ResultText.FACING.set(result, facing.text());
                result.setAzimuth(facing.azimuth());
              });
      calculated.curves().forEach(curve -> result.getCurves().add(Courses.curve(curve)));
      for (var year : calculated.years()) {
        load.climate()
            .timeline()
            .ifPresent(dates -> result.getYears().add(Courses.year(year, dates)));
      }
      calculated.fields().forEach(field -> result.getFields().add(Courses.field(field)));
      for (PaneStress pane : calculated.panes()) {
        pane.spot()
            .ifPresent(
                found -> {
                  Spot spot = Courses.spot(pane.part(), found, plan.setup());
                  spot.setOnHole(
                      calculated.value(pane.part(), Measure.HOLE_STRESS).orElse(Double.NaN)
                          > calculated.value(pane.part(), Measure.EDGE_STRESS).orElse(Double.NaN));
                  if (subject.getGeometry() != null) {
                    found.edge().map(Courses::profile).ifPresent(spot::setEdge);
                  }
                  result.getSpots().add(spot);
                });
      }
      RoomResults.of(load, plan.exposure())
          .ifPresent(
              room -> {
                result.getValues().addAll(room.values());
                assumptions.addAll(room.assumptions());
                warnings.addAll(room.warnings());
              });
      subject.getCases().add(result);
      cases.put(load, result);
    }
  }

  private void addPane(Governing governing) {
    Part part = governing.stress().part();
    PaneResult pane = FACTORY.createPaneResult();
    Elements.part(part).assignTo(pane);
    ResultText.DESCRIPTION.set(pane, GlazingInputs.describe(glasses.get(part.index())));
    pane.setElement(Elements.element(owner, part));
    pane.setStress(governing.stress().edgeStress() / MEGA);
    pane.setGoverning(cases.get(governing.loadCase()));
    pane.getGoverning().getSpots().stream()
        .filter(ResultPart.of(pane)::owns)
        .forEach(pane::setSpot);
    if (subject.getGeometry() != null) {
      governing
          .stress()
          .spot()
          .ifPresent(
              spot ->
                  spot.frames()
                      .forEach(frame -> pane.getSpot().getFrames().add(Courses.frame(frame))));
    }
    boolean dated = governing.loadCase().climate().timeline().isPresent();
    pane.setTime(
        governing
            .stress()
            .time()
            .map(time -> Courses.hours(dated ? time.minusDays(time.toDays()) : time))
            .orElse(null));
    subject.getPanes().add(pane);
  }

  private void judge(List<MethodResult> results, CheckPlan.Resistance resistance) {
    Verdict verdict = Verdict.of(glasses, results, resistance.rule(), resistance.overrides());
    subject.setRule(resistance.name());
    for (int i = 0; i < verdict.panes().size(); i++) {
      subject.getPanes().get(i).setVerdict(assessment(resistance.name(), verdict.panes().get(i)));
    }
    assumptions.addAll(verdict.noteTexts());
    assumptions.add(OutputText.RESISTANCE.of(resistance.name(), resistance.rule().sourceText()));
    warnings.addAll(verdict.warningTexts());
    subject
        .getReservations()
        .addAll(Reservations.stored(VerdictDoubts.of(check, plan, results, verdict)));
  }

  private void compare(List<MethodResult> results) {
    for (ResistanceRule rule : catalogue.builtInRules()) {
      Verdict verdict = Verdict.of(glasses, results, rule, Overrides.NONE);
      for (int i = 0; i < verdict.panes().size(); i++) {
        subject
            .getPanes()
            .get(i)
            .getComparisons()
            .add(assessment(rule.name(), verdict.panes().get(i)));
      }
    }
  }

  private static Assessment assessment(String rule, PaneVerdict verdict) {
    Assessment assessment = FACTORY.createAssessment();
    assessment.setRule(rule);
    assessment.setDesignStrength(verdict.strength().value() / MEGA);
    ResultText.DERIVATION.set(assessment, verdict.strength().derivationText());
    assessment.setUtilisation(verdict.utilisation());
    assessment.setPassed(verdict.passed());
    return assessment;
  }
}
