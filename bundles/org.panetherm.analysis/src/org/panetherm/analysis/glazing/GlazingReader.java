package org.panetherm.analysis.glazing;

import static org.panetherm.analysis.glazing.PartReader.optional;
import static org.panetherm.dsl.Properties.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.glazing.DesignConditions;
import org.panetherm.glazing.EdgeFinish;
import org.panetherm.glazing.Emissivity;
import org.panetherm.glazing.Gap;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.HeatFlow;
import org.panetherm.glazing.Interlayer;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Treatment;
import org.panetherm.glazing.optics.OpticalLayer;
import org.panetherm.model.assembly.Coating;
import org.panetherm.model.assembly.Finished;
import org.panetherm.model.assembly.Frit;
import org.panetherm.model.assembly.Laminate;
import org.panetherm.model.assembly.Layer;
import org.panetherm.model.assembly.Nearby;
import org.panetherm.model.assembly.Slab;
import org.panetherm.model.assembly.Spacer;
import org.panetherm.model.assembly.UValueDesign;

/** Turns a valid glazing, whose panes and gaps alternate, into records. */
public final class GlazingReader {
  private GlazingReader() {}

  public static Glazing read(org.panetherm.model.assembly.Glazing glazing) {
    return read(glazing, List.of());
  }

  /**
   * The glazing in a window: a frit, however small, enamels its ply. Annealed glass has no
   * enamelled strength, so there the verdict has a reservation instead.
   */
  public static Glazing read(org.panetherm.model.assembly.Glazing glazing, List<Nearby> things) {
    List<Pane> panes = new ArrayList<>();
    List<Gap> gaps = new ArrayList<>();
    for (Layer layer : glazing.getLayers()) {
      if (layer instanceof org.panetherm.model.assembly.Pane pane) {
        panes.add(pane(pane, glazing.getCoatings(), things, 2 * panes.size() + 1));
      } else if (layer instanceof org.panetherm.model.assembly.Gap gap) {
        gaps.add(
            new Gap(
                value(gap.getWidth()),
                PartReader.filling(gap),
                Optional.ofNullable(gap.getSpacer()).map(PartReader::spacer)));
      }
    }
    return new Glazing(
        panes, gaps, Optional.ofNullable(glazing.getSpacer()).map(PartReader::spacer));
  }

  public static DesignConditions read(UValueDesign design) {
    DesignConditions standard = DesignConditions.STANDARD;
    return new DesignConditions(
        value(design.getTilt(), standard.tilt()),
        HeatFlow.valueOf(design.getHeatFlow().name()),
        optional(design.getOutside()),
        optional(design.getInside()),
        optional(design.getWind()),
        value(design.getTemperatureDifference(), standard.temperatureDifference()),
        value(design.getMeanTemperature(), standard.meanTemperature()));
  }

  private static Pane pane(
      org.panetherm.model.assembly.Pane pane,
      List<Coating> coatings,
      List<Nearby> things,
      int outerFace) {
    List<Ply> plies = new ArrayList<>();
    List<Interlayer> interlayers = new ArrayList<>();
    List<? extends Slab> slabs =
        pane instanceof Laminate laminate ? laminate.getLayers() : List.of((Slab) pane);
    for (Slab slab : slabs) {
      boolean fritted =
          slab == slabs.get(0) && hasFrit(things, outerFace)
              || slab == slabs.get(slabs.size() - 1) && hasFrit(things, outerFace + 1);
      double thickness = value(slab.getThickness());
      if (slab instanceof Finished glass) {
        var treatment =
            Treatment.valueOf((glass.isSetTreatment() ? glass : pane).getTreatment().name());
        plies.add(
            new Ply(
                PartReader.material(slab, "Glass"),
                thickness,
                treatment,
                glass.isEnamelled()
                    || pane.isEnamelled()
                    || fritted && treatment != Treatment.ANNEALED,
                EdgeFinish.valueOf((glass.isSetEdge() ? glass : pane).getEdge().name())));
      } else {
        interlayers.add(new Interlayer(PartReader.material(slab, "PVB"), thickness));
      }
    }
    Optional<GlassData> data = GlassData.of(pane);
    return new Pane(
        plies,
        interlayers,
        optional(pane.getAbsorptance()),
        emissivity(coatings, outerFace, data.map(GlassData::front)),
        emissivity(coatings, outerFace + 1, data.map(GlassData::back)),
        data.map(own -> optics(own, pane.isRescaled(), plies.get(0).thickness())));
  }

  private static boolean hasFrit(List<Nearby> things, int face) {
    return things.stream()
        .anyMatch(thing -> thing instanceof Frit frit && value(frit.getPosition()) == face);
  }

  private static OpticalLayer optics(GlassData data, boolean rescaled, double thickness) {
    return rescaled
        ? data.layer().rescaled(thickness / data.thickness().orElseThrow())
        : data.layer();
  }

  /** The panes and laminates, from outside to inside. */
  public static List<org.panetherm.model.assembly.Pane> panes(
      org.panetherm.model.assembly.Glazing glazing) {
    return glazing.getLayers().stream()
        .filter(org.panetherm.model.assembly.Pane.class::isInstance)
        .map(org.panetherm.model.assembly.Pane.class::cast)
        .toList();
  }

  public static List<org.panetherm.model.assembly.Gap> gaps(
      org.panetherm.model.assembly.Glazing glazing) {
    return glazing.getLayers().stream()
        .filter(org.panetherm.model.assembly.Gap.class::isInstance)
        .map(org.panetherm.model.assembly.Gap.class::cast)
        .toList();
  }

  /** The gap's own, or else that of its glazing, or null. */
  public static Spacer spacer(org.panetherm.model.assembly.Gap gap) {
    return gap.getSpacer() == null
        ? ((org.panetherm.model.assembly.Glazing) gap.eContainer()).getSpacer()
        : gap.getSpacer();
  }

  private static double emissivity(
      List<Coating> coatings, int face, Optional<OptionalDouble> ofData) {
    for (Coating coating : coatings) {
      if (value(coating.getPosition()) == face) {
        return coating.getCorrectedEmissivity() != null
            ? value(coating.getCorrectedEmissivity())
            : Emissivity.corrected(value(coating.getNormalEmissivity()));
      }
    }
    return ofData.orElse(OptionalDouble.empty()).orElse(Emissivity.UNCOATED);
  }
}
