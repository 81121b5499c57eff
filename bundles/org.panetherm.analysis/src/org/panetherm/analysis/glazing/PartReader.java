package org.panetherm.analysis.glazing;

import static org.panetherm.dsl.Properties.value;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.GlazResource;
import org.panetherm.glazing.Gas;
import org.panetherm.glazing.GasProperties;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.Spacer;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Gap;
import org.panetherm.model.assembly.GasShare;
import org.panetherm.model.assembly.GasState;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.Slab;

/** Turns materials, gases and spacers into records. What is left out comes from the library. */
public final class PartReader {
  private static final double NOTHING_LEFT = 1e-9;

  private PartReader() {}

  public static OptionalDouble optional(Quantity quantity) {
    return quantity == null ? OptionalDouble.empty() : OptionalDouble.of(value(quantity));
  }

  public static Material material(Slab slab, String defaultName) {
    return slab.getMaterial() != null
        ? material(slab.getMaterial())
        : builtInMaterial(slab, defaultName);
  }

  public static Material builtInMaterial(EObject context, String name) {
    return material(builtIn(context, org.panetherm.model.assembly.Material.class, name));
  }

  public static Material material(org.panetherm.model.assembly.Material material) {
    return new Material(
        material.getName(),
        value(material.getConductivity()),
        value(material.getDensity()),
        value(material.getHeatCapacity()),
        optional(material.getElasticModulus()),
        optional(material.getPoissonRatio()),
        optional(material.getExpansion()));
  }

  static Gas filling(Gap gap) {
    List<Gas.Share> shares = new ArrayList<>();
    double rest = 1;
    for (GasShare share : gap.getShares()) {
      shares.add(new Gas.Share(gas(share.getGas()), value(share.getShare())));
      rest -= value(share.getShare());
    }
    if (rest > NOTHING_LEFT) {
      shares.add(
          new Gas.Share(gas(builtIn(gap, org.panetherm.model.assembly.Gas.class, "air")), rest));
    }
    return Gas.mixture(shares);
  }

  static Spacer spacer(org.panetherm.model.assembly.Spacer spacer) {
    var usual = builtIn(spacer, org.panetherm.model.assembly.Spacer.class, "WarmEdge");
    Slab sealant = spacer.getSealant() == null ? usual.getSealant() : spacer.getSealant();
    return new Spacer(
        value(spacer.getConductivity()),
        value(spacer.getHeight(), value(usual.getHeight())),
        value(spacer.getDensity(), value(usual.getDensity())),
        value(spacer.getHeatCapacity(), value(usual.getHeatCapacity())),
        value(sealant.getThickness()),
        material(sealant, "Polysulfide"));
  }

  private static Gas gas(org.panetherm.model.assembly.Gas gas) {
    List<GasProperties> table = new ArrayList<>();
    for (GasState state : gas.getStates()) {
      table.add(
          new GasProperties(
              value(state.getTemperature()),
              value(state.getDensity()),
              value(state.getViscosity()),
              value(state.getConductivity()),
              value(gas.getHeatCapacity())));
    }
    return new Gas(gas.getName(), table);
  }

  private static <T extends Definition> T builtIn(EObject context, Class<T> kind, String name) {
    return GlazResource.of(context).sources().names().builtIn(kind, name);
  }
}
