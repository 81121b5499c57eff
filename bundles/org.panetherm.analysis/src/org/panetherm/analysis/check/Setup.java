package org.panetherm.analysis.check;

import java.util.List;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Specimen;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.shadow.Shadow;

/** What a check exposes, a window or a module, with the conditions of all its load cases. */
public sealed interface Setup {
  Specimen specimen();

  Modelling modelling();

  /** Those that the check lists, or else the draft's; none for 'shadow cast' alone. */
  List<Shadow> shadows();

  MethodResult calculate(StressMethod method, List<LoadCase> cases, Progress progress);

  /** A glazing in its frame. */
  record OfWindow(Window window, Conditions conditions) implements Setup {
    @Override
    public Specimen specimen() {
      return window;
    }

    @Override
    public Modelling modelling() {
      return conditions.modelling();
    }

    @Override
    public List<Shadow> shadows() {
      return modelling().shadowsOr(Shadow.Shape.HORIZONTAL);
    }

    @Override
    public MethodResult calculate(StressMethod method, List<LoadCase> cases, Progress progress) {
      if (!window.neighbours().isEmpty() && !method.suitsNeighbours()) {
        throw new CalculationException(CheckRuleText.METHOD_IGNORES_NEIGHBOURS.of(method.name()));
      }
      return method.calculate(window, conditions, cases, progress);
    }
  }

  /** A photovoltaic module on its mounting. */
  record OfModule(PvModule module, ModuleConditions conditions) implements Setup {
    @Override
    public Specimen specimen() {
      return module;
    }

    @Override
    public Modelling modelling() {
      return conditions.modelling();
    }

    @Override
    public List<Shadow> shadows() {
      return modelling().shadowsOr(Shadow.Shape.DOUBLE_DIAGONAL);
    }

    @Override
    public MethodResult calculate(StressMethod method, List<LoadCase> cases, Progress progress) {
      return method.calculate(module, conditions, cases, progress);
    }
  }
}
