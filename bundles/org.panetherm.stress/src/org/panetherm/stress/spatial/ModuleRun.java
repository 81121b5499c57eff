package org.panetherm.stress.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Part;
import org.panetherm.stress.Progress;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.body.Resolution;
import org.panetherm.stress.spatial.result.GlassReport;
import org.panetherm.stress.spatial.result.MeshRemarks;
import org.panetherm.stress.spatial.result.ModuleRemarks;
import org.panetherm.stress.spatial.result.PaneReport;
import org.panetherm.stress.spatial.solve.CoarseAndFineRun;
import org.panetherm.stress.spatial.solve.GlassHistory;
import org.panetherm.stress.spatial.solve.ModuleModel;
import org.panetherm.text.Text;

/** The 2D plate or the layered 3D model of a module, for all its shadows and load cases. */
public record ModuleRun(
    FiniteElements method, PvModule module, ModuleConditions conditions, Progress progress) {
  MethodResult calculate(List<LoadCase> cases) {
    if (conditions.mounting() instanceof Mounting.Insulating
        && (module.frame().isPresent() || module.plies().size() == 1)) {
      throw new CalculationException(StressErrorText.MODULE_NOT_FOR_UNITS.of());
    }
    List<Shadow> shadows = conditions.modelling().shadowsOr(Shadow.Shape.DOUBLE_DIAGONAL);
    var meshes =
        new CoarseAndFineRun(
            Resolution.of(conditions.modelling().accuracy()),
            progress,
            1.0 / shadows.size(),
            conditions.modelling().reduced());
    List<List<List<PaneReport>>> byShadow = new ArrayList<>();
    for (Shadow shadow : shadows) {
      Text label = shadow.textOn(module.width(), module.height());
      byShadow.add(
          meshes.run(
              cases,
              resolution -> model(shadow, resolution),
              (model, loadCase) -> GlassHistory.run(model, loadCase, progress::checkCancelled),
              (loadCase, coarse, fine) ->
                  IntStream.range(0, module.plies().size())
                      .mapToObj(
                          glass -> {
                            int sheet = Math.min(glass, fine.size() - 1);
                            return new GlassReport(
                                    Part.glass(glass),
                                    module.plies().get(glass).material().stressPerKelvin(),
                                    loadCase,
                                    coarse.get(sheet),
                                    fine.get(sheet))
                                .report(label);
                          })
                      .toList()));
    }
    List<CaseResult> results =
        PaneReport.joinAll(cases, byShadow).stream().map(CaseResult::withModuleSummary).toList();
    var remarks =
        new ModuleRemarks(
            method,
            module,
            conditions,
            new MeshRemarks(method, module, conditions.modelling(), shadows));
    return new MethodResult(
        method, results, remarks.assumptions(cases), remarks.warnings(results), List.of());
  }

  public ModuleModel model(Shadow shadow, Resolution resolution) {
    return new ModuleModel(
        module,
        conditions,
        shadow.on(module.width(), module.height()),
        method.dimension() == 3,
        resolution,
        method.isTransient(),
        progress::checkCancelled);
  }
}
