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
      String mistake = null;
      if (isGap && (i % 2 == 0 || i == layers.size() - 1)) {
        mistake = "A gap needs a pane on each side. Add a pane, or remove this gap.";
      } else if (!isGap && i % 2 == 1) {
        mistake = "Two panes touch. Put a gap between them, or join them in a 'laminate'.";
      } else if (i == 2 * MOST_PANES) {
        mistake = "A glazing has at most six panes. Remove one.";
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
              Place.of(layers.get(i)),
              Codes.LAYERS,
              "An interlayer needs a ply on each side. Add a ply, or remove this interlayer.");
        }
      } else if (i > 0 && !(layers.get(i - 1) instanceof Interlayer)) {
        findings.error(
            Place.of(layers.get(i)),
            Codes.LAYERS,
            "Two plies touch. Put a line such as 'interlayer 0.76 mm' between them.");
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
          "The absorptances sum to %s %%, more than all of the sun. Give each pane's share within"
                  .formatted(Words.number(100 * sum))
              + " the whole glazing (EN 410), not that of the pane alone.");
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
            Words.quoted(share.getGas().getName()) + " is given twice in this gap. Keep one.");
      }
    }
    if (sum > WHOLE) {
      findings.error(
          Place.of(gap),
          Codes.SUM,
          "The gases sum to %s %%. Keep them within 100 %%; the rest is air."
              .formatted(Words.number(100 * sum)));
    }
  }
}
