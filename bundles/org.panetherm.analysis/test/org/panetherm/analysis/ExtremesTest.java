package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Properties;
import org.panetherm.dsl.Property;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.stress.Progress;

/**
 * Moves the quantities of a file to the ends of their ranges, as far as validation lets it. Such a
 * file gives finite numbers, or says that the calculation has left the range of its formulas.
 */
class ExtremesTest {
  private static final Path FILE =
      Path.of("../../examples/extreme.glaz").toAbsolutePath().normalize();

  /** The system property multiplies the number of draws, for a longer search. */
  private static final int EFFORT = Integer.getInteger("panetherm.extremes", 1);

  /** Walls of metres, whose heat would take years to move, are refused. Nothing else is. */
  private static final Pattern OUT_OF_SCOPE =
      Pattern.compile("cannot reduce a wall|The room does not settle");

  private static final String PARTS =
      """
      site D { latitude 49.86 °  longitude 8.68 °  altitude 150 m }
      climate Sun { irradiance 800 W/m²  outdoor -5 °C }
      glazing G {
        pane 6 mm { solar { transmittance 60 %  reflectance 7 % } }
        gap 16 mm { argon 90 % }
        pane 4 mm { solar { transmittance 60 %  reflectance 20 % } }
        coating on 3 { normal emissivity 0.03 }
        spacer WarmEdge
      }
      """;
  private static final String ROOM =
      """
      material M { conductivity 2 W/(m K)  density 2400 kg/m³  heat capacity 1050 J/(kg K) }
      room R {
        radiation 5 W/(m² K)  outside 25 W/(m² K)
        interior 50 m² { convection 2.7 W/(m² K)  layer 200 mm { material M } }
        exterior 40 m² { layer 240 mm { material M }  absorptance 50 %  facing S }
        opening 7 m² { u-value 1.2 W/(m² K)  g-value 45 %  facing E }
      }
      """;
  private static final String USE =
      " ventilation 100 m³/h  gain 200 W { convective 50 % }  setpoint 20 °C  heating 500 W  cooling 500 W ";
  private static final String SURFACES =
      " indoor 20 °C  shade share 10 %  surfaces { outside 11 W/(m² K)  inside 8 W/(m² K) } ";
  private static final String DAY = "site D  facing S  situation cold  method 1D transient ";

  static Stream<Arguments> files() {
    return Stream.of(
        Arguments.of("steady", 20, window("", "climate Sun" + SURFACES)),
        Arguments.of("transient", 10, window("", DAY + SURFACES)),
        Arguments.of("room", 8, ROOM + window("", DAY + "indoor room R {" + USE + "}")),
        Arguments.of(
            "simulation",
            15,
            ROOM
                + "site D { latitude 50 °  longitude 9 ° }"
                + " climate K { weather \"fortnight.csv\"  site D  albedo 20 % }"
                + " simulation S { room R  climate K  start 20 °C"
                + USE
                + "}"),
        near(
            "blind inside { distance 50 mm  openings 20 mm  transmittance 10 %  reflectance 30 %  emissivity 0.9 }"),
        near(
            "spandrel { distance 50 mm  reflectance 30 %  insulation 100 mm  conductivity 0.035 W/(m K) }"),
        near("heater { stream 50 °C  coefficient 15 W/(m² K)  covers bottom 400 mm }"),
        near("skin outside { glazing G  distance 300 mm  openings 50 mm }"),
        Arguments.of(
            "2D", 3, window("", "climate Sun  method 2D steady  accuracy draft" + SURFACES)));
  }

  private static Arguments near(String neighbour) {
    return Arguments.of(neighbour.split(" ")[0], 8, window(neighbour, "climate Sun  indoor 20 °C"));
  }

  private static String window(String near, String check) {
    return PARTS
        + "window W { glazing G  size 1 m x 2 m  frame Timber "
        + near
        + " }\n"
        + "check C { window W  "
        + check
        + " }\n";
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void giveFiniteNumbersOrSayWhyNot(String name, int draws, String usual) throws IOException {
    assertEquals(List.of(), errors(Snippet.ANALYSIS.validate(load(usual))));
    var random = new Random(name.hashCode());
    int calculated = 0;
    for (int draw = 0; draw < draws * EFFORT; draw++) {
      String text = extreme(usual, random);
      Outcome outcome = Snippet.ANALYSIS.check(FILE, file -> text, Progress.NONE);
      List<String> errors = errors(outcome.findings());
      assertTrue(errors.stream().allMatch(OUT_OF_SCOPE.asPredicate()), errors + "\n" + text);
      List<Double> numbers = new ArrayList<>();
      outcome.results().eAllContents().forEachRemaining(part -> collect(part, numbers));
      assertTrue(numbers.stream().allMatch(Double::isFinite), text);
      if (errors.isEmpty()) {
        assertTrue(numbers.size() > 3, text);
        calculated++;
      }
    }
    assertTrue(calculated > draws * EFFORT / 2, "calculated: " + calculated);
  }

  private static String extreme(String usual, Random random) throws IOException {
    List<Integer> order = new ArrayList<>();
    quantities(load(usual)).forEach(quantity -> order.add(order.size()));
    Collections.shuffle(order, random);
    String text = usual;
    GlazResource file = load(text);
    for (int index : order.subList(0, 1 + random.nextInt(order.size()))) {
      Quantity quantity = quantities(file).get(index);
      Property.Range range = Properties.of(quantity).range();
      INode node = NodeModelUtils.getNode(quantity);
      String next =
          text.substring(0, node.getOffset())
              + BigDecimal.valueOf(random.nextBoolean() ? range.least() : range.most())
                  .toPlainString()
              + " "
              + Objects.toString(range.unit(), "")
              + text.substring(node.getEndOffset());
      GlazResource changed = load(next);
      if (errors(Snippet.ANALYSIS.validate(changed)).isEmpty()) {
        text = next;
        file = changed;
      }
    }
    return text;
  }

  private static GlazResource load(String text) throws IOException {
    return Snippet.ANALYSIS.load(FILE, file -> text);
  }

  private static List<Quantity> quantities(GlazResource file) {
    List<Quantity> found = new ArrayList<>();
    file.getAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof Quantity quantity) {
                found.add(quantity);
              }
            });
    return found;
  }

  private static List<String> errors(List<Finding> findings) {
    return findings.stream().filter(Finding::isError).map(Finding::message).toList();
  }

  private static void collect(EObject part, List<Double> numbers) {
    for (EAttribute attribute : part.eClass().getEAllAttributes()) {
      Object value = part.eGet(attribute);
      for (Object one : value instanceof List<?> many ? many : Collections.singleton(value)) {
        if (one instanceof Double number) {
          numbers.add(number);
        }
      }
    }
  }
}
