package org.panetherm.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.stress.spatial.Snapshot;
import org.panetherm.stress.spatial.Snapshot.Cells;
import org.panetherm.stress.spatial.Snapshot.FreePane;
import org.panetherm.stress.spatial.Snapshot.Plate;

/**
 * Writes a snapshot as a VTK unstructured grid: the heat model's cells, then each pane as a sheet
 * at its middle.
 */
public final class VtuWriter {
  private static final int VTK_QUAD = 9;
  private static final int VTK_HEXAHEDRON = 12;
  private static final int VTK_QUADRATIC_TRIANGLE = 22;
  private static final double MEGA = 1e6;

  private final Snapshot snapshot;
  private final Snapshot.Body body;
  private final Writer out;

  private VtuWriter(Snapshot snapshot, Writer out) {
    this.snapshot = snapshot;
    this.out = out;
    body = snapshot.body();
  }

  public static void write(String title, Snapshot snapshot, Writer out) throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write(
        "<!-- Panetherm. "
            + title.replaceAll("\\p{Cntrl}", " ").replaceAll("-+", "-")
            + ". Units: m, °C, MPa. -->\n");
    out.write(
        "<VTKFile type=\"UnstructuredGrid\" version=\"0.1\" byte_order=\"LittleEndian\">\n<UnstructuredGrid>\n");
    new VtuWriter(snapshot, out).piece();
    out.write("</UnstructuredGrid>\n</VTKFile>\n");
  }

  private void piece() throws IOException {
    DoubleStream.Builder points = DoubleStream.builder();
    List<int[]> cells = new ArrayList<>();
    double[][] at = body.cells().coordinates();
    for (int node = 0; node < body.cells().nodeCount(); node++) {
      // A cut stands upright at x = 0.
      points
          .add(at.length == 2 ? 0 : at[0][node])
          .add(at[at.length - 2][node])
          .add(at[at.length - 1][node]);
    }
    IntStream.range(0, body.cells().count()).mapToObj(body.cells()::around).forEach(cells::add);
    DoubleStream.Builder temperatures = DoubleStream.builder();
    Arrays.stream(body.temperatures()).forEach(temperatures);
    int count = body.cells().nodeCount();
    for (Plate plate : snapshot.plates()) {
      // Each cell has points of its own, because a pane's temperature may jump between cells.
      Cells sheet = plate.cells();
      for (int cell = 0; cell < sheet.count(); cell++) {
        for (int corner = 0; corner < 4; corner++) {
          int node = sheet.corners()[cell][corner];
          points
              .add(sheet.coordinates()[0][node])
              .add(sheet.coordinates()[1][node])
              .add(plate.depth());
          temperatures.add(snapshot.temperature(plate, plate.blends().get(cell).get(corner)));
        }
        cells.add(new int[] {count, count + 1, count + 3, count + 2});
        count += 4;
      }
    }
    for (FreePane pane : snapshot.freePanes()) {
      int first = count;
      for (int node = 0; node < pane.x().length; node++) {
        points.add(pane.x()[node]).add(pane.y()[node]).add(pane.depth());
      }
      Arrays.stream(pane.temperatures()).forEach(temperatures);
      Arrays.stream(pane.cells())
          .forEach(cell -> cells.add(Arrays.stream(cell).map(node -> first + node).toArray()));
      count += pane.x().length;
    }
    out.write(
        "<Piece NumberOfPoints=\""
            + count
            + "\" NumberOfCells=\""
            + cells.size()
            + "\">\n<Points>\n");
    reals("points", 3, points.build());
    out.write("</Points>\n<Cells>\n");
    integers("connectivity", cells.stream().flatMapToInt(Arrays::stream));
    int[] offsets = cells.stream().mapToInt(cell -> cell.length).toArray();
    Arrays.parallelPrefix(offsets, Integer::sum);
    integers("offsets", Arrays.stream(offsets));
    ByteBuffer types = buffer(cells.size());
    cells.forEach(
        cell ->
            types.put(
                (byte)
                    (cell.length == 4
                        ? VTK_QUAD
                        : cell.length == 6 ? VTK_QUADRATIC_TRIANGLE : VTK_HEXAHEDRON)));
    array("UInt8", "types", 1, types);
    out.write("</Cells>\n<PointData Scalars=\"temperature\">\n");
    reals("temperature", 1, temperatures.build());
    if (snapshot.freePanes().isEmpty()) {
      out.write("</PointData>\n<CellData>\n");
      cellData();
    } else {
      stresses();
      out.write("</PointData>\n<CellData>\n");
      integers(
          "pane",
          IntStream.range(0, snapshot.freePanes().size())
              .flatMap(
                  pane ->
                      Arrays.stream(snapshot.freePanes().get(pane).cells())
                          .mapToInt(cell -> pane + 1)));
    }
    out.write("</CellData>\n</Piece>\n");
  }

  private void cellData() throws IOException {
    List<Plate> plates = snapshot.plates();
    integers(
        "pane",
        IntStream.rangeClosed(0, plates.size())
            .flatMap(
                pane ->
                    IntStream.range(
                            0, (pane == 0 ? body.cells() : plates.get(pane - 1).cells()).count())
                        .map(cell -> pane)));
    int sheets = plates.stream().mapToInt(plate -> plate.cells().count()).sum();
    integers(
        "material",
        IntStream.concat(
            Arrays.stream(body.materialOfCell()).map(index -> index + 1),
            Arrays.stream(new int[sheets])));
    reals(
        "conductivity",
        1,
        DoubleStream.concat(
            Arrays.stream(body.materialOfCell())
                .mapToDouble(index -> body.materials().get(index).conductivity()),
            absent(sheets)));
    stresses();
  }

  /** Those of plates belong to their cells, and those of free panes to their points. */
  private void stresses() throws IOException {
    stress("stress_xx", Snapshot.Stresses::xx);
    stress("stress_yy", Snapshot.Stresses::yy);
    stress("stress_xy", Snapshot.Stresses::xy);
    stress("principal_stress", Snapshot.Stresses::principal);
  }

  private void stress(String name, Function<Snapshot.Stresses, double[]> component)
      throws IOException {
    reals(
        name,
        1,
        DoubleStream.concat(
            absent(body.cells().count()),
            Stream.concat(
                    snapshot.plates().stream().map(Plate::stresses),
                    snapshot.freePanes().stream().map(FreePane::stresses))
                .map(component)
                .flatMapToDouble(Arrays::stream)
                .map(pascals -> pascals / MEGA)));
  }

  private static DoubleStream absent(int count) {
    return IntStream.range(0, count).mapToDouble(i -> Double.NaN);
  }

  private void reals(String name, int components, DoubleStream stream) throws IOException {
    double[] values = stream.toArray();
    ByteBuffer bytes = buffer(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    array("Float64", name, components, bytes);
  }

  private void integers(String name, IntStream stream) throws IOException {
    int[] values = stream.toArray();
    ByteBuffer bytes = buffer(Integer.BYTES * values.length);
    bytes.asIntBuffer().put(values);
    array("Int32", name, 1, bytes);
  }

  /** VTK's binary arrays begin with their length. */
  private static ByteBuffer buffer(int length) {
    return ByteBuffer.allocate(Integer.BYTES + length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(length);
  }

  private void array(String type, String name, int components, ByteBuffer bytes)
      throws IOException {
    out.write(
        "<DataArray type=\""
            + type
            + "\" Name=\""
            + name
            + (components == 1 ? "" : "\" NumberOfComponents=\"" + components)
            + "\" format=\"binary\">\n");
    out.write(Base64.getEncoder().encodeToString(bytes.array()));
    out.write("\n</DataArray>\n");
  }
}
