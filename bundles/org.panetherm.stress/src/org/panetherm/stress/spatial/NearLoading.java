package org.panetherm.stress.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panetherm.fem.heat.Conduction;
import org.panetherm.fem.heat.ThermalSystem;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.fem.sparse.Vectors;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Window;
import org.panetherm.stress.near.Column;
import org.panetherm.stress.near.Region;

/**
 * A window with things near it. Each region has a sunlit and a shaded zone with a 1D balance of its
 * own. As the draft does for the gaps, every face of the glass exchanges heat with what that
 * balance has opposite it.
 */
final class NearLoading implements Loading {
  private final Window window;
  private final Conditions conditions;
  private final List<Region> regions;
  private final int panes;

  NearLoading(Window window, Conditions conditions) {
    this.window = window;
    this.conditions = conditions;
    regions = Region.of(window);
    panes = window.glazing().panes().size();
  }

  /** Zone z is the sunlit or shaded part, as in {@link Drive}, of region z / 2. */
  private List<Column> columns() {
    return IntStream.range(0, 2 * regions.size())
        .mapToObj(
            zone ->
                Column.centre(
                    window,
                    conditions,
                    regions.get(zone / 2).neighbours(),
                    zone % 2 == Drive.SHADED ? conditions.shadeShare() : 1))
        .toList();
  }

  @Override
  public ThermalSystem assemble(WindowSystem system) {
    WindowMesh mesh = system.mesh;
    // The outer face of each pane, then its inner one.
    List<List<Face>> glass = new ArrayList<>(system.gapFaces);
    glass.add(0, system.outdoor.stream().filter(mesh::isOnGlass).toList());
    glass.add(system.room.stream().filter(mesh::isOnGlass).toList());
    var conduction = new Conduction(mesh.grid.mesh());
    ThermalSystem frame = system.inAir(conduction, face -> !mesh.isOnGlass(face));
    List<double[]> loads = new ArrayList<>(frame.loads());
    List<SparseMatrix> exchanges = new ArrayList<>();
    List<Column> columns = columns();
    for (int zone = 0; zone < columns.size(); zone++) {
      Region region = regions.get(zone / 2);
      boolean inShade = zone % 2 == Drive.SHADED;
      ToDoubleFunction<Face> share =
          face ->
              share(mesh, face, region)
                  * (inShade ? mesh.shaded(face.cell()) : 1 - mesh.shaded(face.cell()));
      for (int link = 0; link <= panes; link++) {
        exchanges.add(
            conduction.exchange(
                glass.subList(Math.max(0, 2 * link - 1), Math.min(2 * panes, 2 * link + 1)).stream()
                    .flatMap(List::stream)
                    .toList(),
                share));
      }
      for (int pane = 0; pane < panes; pane++) {
        loads.add(conduction.flux(glass.get(2 * pane), share));
        loads.add(conduction.flux(glass.get(2 * pane + 1), share));
        Vectors.add(
            loads.get(Drive.SUN),
            columns.get(zone).absorbed(pane),
            conduction.flux(
                glass.get(2 * pane),
                face -> system.isCovered(face) ? 0 : share.applyAsDouble(face)));
      }
    }
    return new ThermalSystem(frame.mesh(), frame.conductance(), frame.capacity(), exchanges, loads);
  }

  /** Where two borders cross a cell, the shares are estimates, which must still fill it. */
  private double share(WindowMesh mesh, Face face, Region region) {
    double own = mesh.share(face.cell(), region);
    return own == 0 || own == 1
        ? own
        : own / regions.stream().mapToDouble(one -> mesh.share(face.cell(), one)).sum();
  }

  @Override
  public Driver drive(LoadCase load) {
    List<Column> columns = columns();
    return new Driver(load) {
      @Override
      void moveTo(int next) {
        columns.forEach(
            column -> column.moveTo(loadCase, next, loadCase.climate().startsAnew(next)));
      }

      /** The hottest stands for the sun, the coldest for the shade. */
      @Override
      double temperature(int pane, int zone) {
        var all =
            columns.stream().mapToDouble(column -> column.temperature(pane)).summaryStatistics();
        return zone == Drive.SUNLIT ? all.getMax() : all.getMin();
      }

      @Override
      double[] coefficients() {
        return columns.stream()
            .flatMapToDouble(
                column -> IntStream.rangeClosed(0, panes).mapToDouble(column::coefficient))
            .toArray();
      }

      @Override
      double[] inputs() {
        return DoubleStream.concat(
                DoubleStream.of(
                    loadCase.climate().irradiance(step()),
                    loadCase.climate().outdoor(step()),
                    loadCase.indoor(step())),
                columns.stream()
                    .flatMapToDouble(
                        column ->
                            IntStream.range(0, 2 * panes)
                                .mapToDouble(face -> column.supply(face / 2, face % 2 == 1))))
            .toArray();
      }
    };
  }
}
