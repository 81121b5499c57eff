package org.panetherm.analysis.reservation;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.check.CheckPlan;
import org.panetherm.analysis.exposure.Exposure;
import org.panetherm.analysis.room.RoomResults;
import org.panetherm.model.assembly.Check;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Remarks;
import org.panetherm.stress.Reservation;
import org.panetherm.stress.Spot;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.resistance.PaneVerdict;
import org.panetherm.stress.resistance.Verdict;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/**
 * All reservations that a plan and its results give rise to. Only the methods that count for the
 * verdict are looked at, those of plugins like our own.
 */
public final class VerdictDoubts {
  private static final double LARGEST_MESH_ERROR = 0.1;

  private final List<MethodResult> counted;
  private final List<CaseResult> cases;
  private final List<Reservation> found = new ArrayList<>();

  private VerdictDoubts(List<MethodResult> counted) {
    this.counted = counted;
    cases = counted.stream().flatMap(result -> result.cases().stream()).toList();
  }

  public static List<Reservation> of(
      Check check, CheckPlan plan, List<MethodResult> results, Verdict verdict) {
    int dimension = verdict.panes().get(0).governing().method().dimension();
    var doubts =
        new VerdictDoubts(
            results.stream().filter(result -> result.method().dimension() == dimension).toList());
    List<StressMethod> methods = doubts.counted.stream().map(MethodResult::method).toList();
    List<Reservation> found = doubts.found;
    new ExposureDoubts(plan.exposure(), methods, found).add();
    var shadows = new ShadowDoubts(plan.setup(), dimension, found);
    shadows.add(verdict);
    shadows.addIfShareDecides(verdict);
    new SpecimenDoubts(plan.setup(), dimension, found).add();
    var limits =
        new ResistanceDoubts(
            plan.resistance().orElseThrow(), plan.setup().specimen().glasses(), found);
    limits.add(verdict);
    limits.addFrits(check);
    // A shared rule, or a schedule, has factors for glass that need not be in every unit.
    if (check.getSchedule() == null) {
      check.getResistance().getFactors().forEach(factor -> limits.addIfIdle(factor.getName()));
    }
    verdict.panes().forEach(doubts::addMeshError);
    doubts.addRange(plan.exposure());
    found.addAll(NearAbsence.reservations(check, plan, doubts.counted, verdict));
    found.addAll(verdict.reservations());
    return found;
  }

  /** A case that does not govern may still have the error that would fail the pane. */
  private void addMeshError(PaneVerdict pane) {
    PaneStress governing = pane.governing().stress();
    PaneStress highest = governing;
    for (CaseResult one : cases) {
      PaneStress stress = one.panes().get(governing.part().index());
      highest = upperBound(stress) > upperBound(highest) ? stress : highest;
    }
    if (pane.passed() && upperBound(highest) > pane.strength().value()) {
      found.add(
          DoubtText.MESH_ERROR_DECIDES.reservation(
              governing.part().phraseText(), percent(highest)));
    } else if (meshError(governing) > LARGEST_MESH_ERROR) {
      found.add(
          DoubtText.MESH_ERROR.reservation(governing.part().phraseText(), percent(governing)));
    }
  }

  private static double meshError(PaneStress stress) {
    return stress.spot().map(Spot::meshError).orElse(0.0);
  }

  private static double upperBound(PaneStress stress) {
    return stress.edgeStress() * (1 + meshError(stress));
  }

  private static Text percent(PaneStress stress) {
    return Figure.of(Math.ceil(1000 * meshError(stress)) / 10);
  }

  private void addRange(Exposure exposure) {
    if (counted.stream().allMatch(result -> result.method().isTransient())
        && cases.stream().anyMatch(one -> !Remarks.unsettled(one).isEmpty())) {
      found.add(DoubtText.STILL_RISING.reservation());
    }
    if (cases.stream().anyMatch(one -> RoomResults.mayBeTooWarm(one.loadCase(), exposure))) {
      found.add(DoubtText.ROOM_TOO_WARM.reservation());
    }
    if (!Remarks.overheated(cases).isEmpty()) {
      found.add(DoubtText.OVERHEATED_GLASS.reservation());
    }
  }
}
