package org.panetherm.stress.spatial;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Part;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Specimen;
import org.panetherm.stress.bipv.Fittings;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.geometry.Hole;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.messages.ModuleFaultText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.body.ModulePlan;
import org.panetherm.stress.spatial.body.Resolution;
import org.panetherm.stress.spatial.load.MovingShadow;
import org.panetherm.stress.spatial.load.TimedBand;
import org.panetherm.stress.spatial.result.GlassReport;
import org.panetherm.stress.spatial.result.MeshRemarks;
import org.panetherm.stress.spatial.result.ModuleRemarks;
import org.panetherm.stress.spatial.result.PaneReport;
import org.panetherm.stress.spatial.solve.CoarseAndFineRun;
import org.panetherm.stress.spatial.solve.GlassHistory;
import org.panetherm.stress.spatial.solve.ModuleModel;
import org.panetherm.stress.spatial.solve.MovingModuleModel;
import org.panetherm.text.Text;

/** The 2D plate or the 3D model of a module, for all its shadows and load cases. */
public record ModuleRun(
    FiniteElements method, PvModule module, ModuleConditions conditions, Progress progress)
    implements SpecimenRun {
  MethodResult calculate(List<LoadCase> cases) {
    if (conditions.mounting() instanceof Mounting.Insulating
        && (module.frame().isPresent() || module.plies().size() == 1)) {
      throw new CalculationException(StressErrorText.MODULE_NOT_FOR_UNITS.of());
    }
    if (conditions.mounting() instanceof Mounting.Insulating
        && !module.fittings().equals(Fittings.NONE)) {
      throw new CalculationException(ModuleFaultText.BOX_IN_UNIT.of());
    }
    List<Shadow> shadows = conditions.modelling().shadowsOr(Shadow.Shape.DOUBLE_DIAGONAL);
    List<CaseResult> results =
        under(shadows, cases).stream().map(CaseResult::withModuleSummary).toList();
    var remarks =
        new ModuleRemarks(
            method,
            module,
            conditions,
            new MeshRemarks(method, module, conditions.modelling(), shadows));
    return result(results, remarks.assumptions(cases), remarks.warnings(results));
  }

  @Override
  public Specimen specimen() {
    return module;
  }

  @Override
  public Outline outline() {
    return Outline.rectangle(module.width(), module.height());
  }

  @Override
  public List<List<Hole>> drillings() {
    return IntStream.range(0, module.plies().size())
        .mapToObj(module.fittings()::holes)
        .distinct()
        .toList();
  }

  @Override
  public Modelling modelling() {
    return conditions.modelling();
  }

  @Override
  public double tilt() {
    return conditions.tilt();
  }

  @Override
  public double shadeShare() {
    return conditions.shadeShare();
  }

  @Override
  public Optional<ModuleRun> withShadedFrame() {
    return Optional.empty();
  }

  @Override
  public ModuleRun part(double share) {
    return new ModuleRun(method, module, conditions, progress.scaled(share));
  }

  @Override
  public List<List<PaneReport>> standing(Shadow shadow, List<LoadCase> cases) {
    Text label = shadow.textOn(module.width(), module.height());
    Shade shade = shadow.on(module.width(), module.height());
    return new CoarseAndFineRun(base(), progress, 1, modelling().reduced())
        .run(
            cases,
            resolution -> model(shade, isOnSheets() ? ModulePlan.Kind.SHEETS : boxes(), resolution),
            ModuleModel::run,
            (loadCase, coarse, fine) ->
                IntStream.range(0, fine.size())
                    .mapToObj(
                        glass ->
                            report(glass, loadCase, coarse, fine)
                                .report(label, shade)
                                .filmed(
                                    coarse.get(glass).pane, fine.get(glass).pane, step -> shade))
                    .toList());
  }

  @Override
  public List<List<PaneReport>> moving(MovingShadow shadow, List<LoadCase> cases) {
    return new CoarseAndFineRun(base(), progress, 1, false)
        .run(
            cases,
            resolution -> movingModel(shadow, resolution),
            MovingModuleModel::run,
            (loadCase, coarse, fine) ->
                IntStream.range(0, fine.size())
                    .mapToObj(
                        glass ->
                            at(
                                    shadow,
                                    loadCase,
                                    fine.get(glass).pane.worstAt(),
                                    report(glass, loadCase, coarse, fine)::report)
                                .filmed(
                                    coarse.get(glass).pane,
                                    fine.get(glass).pane,
                                    shades(shadow, loadCase)))
                    .toList());
  }

  @Override
  public Screen screen(MovingShadow shadow) {
    Shade usual = Shadow.of(Shadow.Shape.HORIZONTAL).on(module.width(), module.height());
    MovingModuleModel moving = movingModel(shadow, base());
    return new Screen(
        model(usual, ModulePlan.Kind.SHEETS, base())::stresses,
        day -> moving.run(day).stream().map(glass -> glass.pane).toList());
  }

  private MovingModuleModel movingModel(MovingShadow shadow, Resolution resolution) {
    return new MovingModuleModel(module, conditions, shadow, resolution, progress::checkCancelled);
  }

  private Resolution base() {
    return Resolution.of(modelling().accuracy());
  }

  private GlassReport report(
      int glass, LoadCase loadCase, List<GlassHistory> coarse, List<GlassHistory> fine) {
    return new GlassReport(
        Part.glass(glass),
        module.plies().get(glass).material().stressPerKelvin(),
        loadCase,
        coarse.get(glass),
        fine.get(glass));
  }

  /** Runs one load case on the mesh whose results are reported. */
  public List<GlassHistory> reportedHistories(Shadow shadow, LoadCase loadCase) {
    return shadow.course().isEmpty()
        ? model(
                shadow.on(module.width(), module.height()),
                isOnSheets() ? ModulePlan.Kind.SHEETS : boxes(),
                base().halved())
            .run(loadCase)
        : movingModel(new TimedBand(shadow, module.width(), module.height()), base().halved())
            .run(loadCase);
  }

  /** The model on boxes, on the finer of its meshes. */
  public ModuleModel onBoxes(Shadow shadow) {
    return model(shadow.on(module.width(), module.height()), boxes(), base().halved());
  }

  private ModulePlan.Kind boxes() {
    return method.dimension() == 3 ? ModulePlan.Kind.VOLUME : ModulePlan.Kind.PLATE;
  }

  private ModuleModel model(Shade shade, ModulePlan.Kind kind, Resolution resolution) {
    return new ModuleModel(
        module,
        conditions,
        shade,
        kind,
        resolution,
        method.isTransient(),
        progress::checkCancelled);
  }
}
