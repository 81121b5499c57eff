package org.panetherm.dsl.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Properties;
import org.panetherm.dsl.Words;
import org.panetherm.model.assembly.Gap;
import org.panetherm.model.assembly.Gas;
import org.panetherm.model.assembly.GasShare;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.Interlayer;
import org.panetherm.model.assembly.Laminate;
import org.panetherm.model.assembly.Layer;
import org.panetherm.model.assembly.Pane;
import org.panetherm.model.assembly.Slab;
import org.panetherm.text.Text;

/** Checks the order of a glazing's layers, and the shares that must not exceed the whole. */
final class LayerValidator implements Validator {
  private static final int MOST_PANES = 6;
  private static final double WHOLE = 1 + 1e-9;

  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Glazing glazing) {
      checkOrder(glazing.getLayers(), findings);
      checkAbsorptances(glazing, findings);
    } else if (element instanceof Laminate laminate) {
      checkPlies(laminate.getLayers(), findings);
    } else if (element instanceof Gap gap) {
      checkShares(gap, findings);
    }
  }

  private static void checkOrder(List<Layer> layers, Findings findings) {
    for (int i = 0; i < layers.size(); i++) {
      boolean isGap = layers.get(i) instanceof Gap;
      Text mistake = null;
      if (isGap && (i % 2 == 0 || i == layers.size() - 1)) {
        mistake = DefinitionText.GAP_WITHOUT_PANE.of();
      } else if (!isGap && i % 2 == 1) {
        mistake = DefinitionText.PANES_TOUCH.of();
      } else if (i == 2 * MOST_PANES) {
        mistake = DefinitionText.TOO_MANY_PANES.of();
      }
      if (mistake != null) {
        findings.error(Place.of(layers.get(i)), Codes.LAYERS, mistake);
        return;
      }
    }
  }

  private static void checkPlies(List<Slab> layers, Findings findings) {
    for (int i = 0; i < layers.size(); i++) {
      if (layers.get(i) instanceof Interlayer) {
        if (i == 0 || i == layers.size() - 1) {
          findings.error(
              Place.of(layers.get(i)), Codes.LAYERS, DefinitionText.INTERLAYER_WITHOUT_PLY.of());
        }
      } else if (i > 0 && !(layers.get(i - 1) instanceof Interlayer)) {
        findings.error(Place.of(layers.get(i)), Codes.LAYERS, DefinitionText.PLIES_TOUCH.of());
      }
    }
  }

  private static void checkAbsorptances(Glazing glazing, Findings findings) {
    double sum = 0;
    Pane last = null;
    for (Layer layer : glazing.getLayers()) {
      if (layer instanceof Pane pane && pane.getAbsorptance() != null) {
        sum += Properties.value(pane.getAbsorptance());
        last = pane;
      }
    }
    if (sum > WHOLE) {
      findings.error(
          Place.of(last.getAbsorptance()),
          Codes.SUM,
          DefinitionText.ABSORPTANCES_EXCEED.of(100 * sum));
    }
  }

  private static void checkShares(Gap gap, Findings findings) {
    Set<Gas> seen = new HashSet<>();
    double sum = 0;
    for (GasShare share : gap.getShares()) {
      sum += Properties.value(share.getShare());
      if (!seen.add(share.getGas())) {
        findings.error(
            Place.of(share),
            Codes.REPEATED,
            DefinitionText.GAS_TWICE.of(Words.quoted(share.getGas().getName())));
      }
    }
    if (sum > WHOLE) {
      findings.error(Place.of(gap), Codes.SUM, DefinitionText.GASES_EXCEED.of(100 * sum));
    }
  }
}
