package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.panetherm.dsl.Glaz;
import org.panetherm.dsl.spec.PropertySpec;
import org.panetherm.dsl.spec.PropertySpecs;
import org.panetherm.model.results.Input;

/** A default that a specification states is the one with which the readers and the physics work. */
class DefaultsTest {
  /** Keywords in «…» are left out in one run, and are given their default in the other. */
  private static final String FILE =
      """
      check Plain {
          window Bare  site Grid  «facing» «method» «indoor» «shade share» «gas properties»
          surfaces { «outside» «inside» }
      }
      check Meshed { window Bare  climate Still  method 2D steady  «shadow» «accuracy» «model» }
      check Cast { window Shaded  site Grid  facing S  situation warm  method 2D steady  accuracy draft  shadow cast }
      check Clear { window Near  site Sky  facing S  surroundings Reflections { «emissivity» «obstruction» } }
      check Level { window Bare  climate Still  surroundings Reflections { «horizon» } }
      check Year { window Bare  climate Measured  facing S  method 1D transient }
      check Open {
          module Cellular  climate Still  method 3D steady  accuracy draft  «mounting» operation mpp
          surfaces { «front» «back» «edge» }
      }
      check Wall {
          module Thin  climate Still  accuracy draft  «operation»
          mounting ventilated { gap 60 mm  height 3 m  «emissivity» }
      }
      site Grid { latitude 50 °  longitude 9 °  «design days» }
      site Sky {
          latitude 50 °  longitude 9 °  design days ClearSky  coldest -10 °C  warmest 35 °C
          «aerosol» «water» «albedo»
      }
      climate Measured { weather "WEATHER"  site Grid  «albedo» }
      climate Still { irradiance 800 W/m²  outdoor 0 °C }
      spacer Own { conductivity 0.3 W/(m K)  «sealant» }
      glazing Double {
          pane 4 mm { glass Clear  «treatment» «edge» }  gap 16 mm  pane 4 mm { glass LowE }  spacer Own
          design Usual { «tilt» «outside» «temperature difference» «mean temperature» }
          design Roof { tilt 20 °  «heat flow» }
      }
      frame Block { rectangle Softwood { u -80 mm to 0 mm  z outer -20 mm to inner 20 mm }  «absorptance» }
      window Bare { glazing Double  size 1 m x 2 m  frame Block  «tilt» }
      window Shaded { glazing Double  size 1 m x 2 m  frame Block  overhang { depth 1 m  «distance» } }
      window Cut {
          glazing Double  building { distance 10 m  height 8 m  width 9 m  «offset» «depth» }
          outline rectangle 1 m x 2 m { «radius»  notch 0.1 m x 0.1 m at 0 m x 0 m { «radius» } }
      }
      check Cut { window Cut  climate Still }
      window Near {
          glazing Double  size 1 m x 2 m
          paint on 1 { reflectance 10 %  covers top 1 m  «transmittance» }
          blind outside { distance 50 mm  transmittance 50 %  reflectance 20 %  «emissivity» «openings» }
          furniture { reflectance 10 %  thickness 100 mm  conductivity 0.05 W/(m K)  covers bottom 300 mm  «distance» }
      }
      module Cellular {
          size 400 mm x 400 mm  «tilt» «absorptance» «clear absorptance» «efficiency»
          front glass 4 mm  encapsulant 1 mm { «material» }  back foil 0.35 mm { «material» }
          cells 2 x 2 { size 150 mm x 150 mm  margin 45 mm x 45 mm  «thickness» «material» }
          frame { «width» «depth» «wall» «material» «adhesive» «absorptance» }
      }
      module Thin {
          size 400 mm x 400 mm  front glass 4 mm  encapsulant 1 mm  back glass 4 mm
          thin film { margin 12 mm x 12 mm  «transparency» «superstrate» }
          frame { adhesive 2 mm { «material» } }
      }
      room Studio {
          interior 60 m² { layer 50 mm { material Softwood }  «convection» }
          opening 4 m² { u-value 1.1 W/(m² K)  g-value 50 %  facing S  «tilt» «convective» }
          «radiation» «outside»
      }
      simulation Day { room Studio  climate Still  start 20 °C  duration 2 h }
      """
          .replace(
              "WEATHER",
              Path.of("../../examples/fortnight.csv").toAbsolutePath().normalize().toString());

  private static final Pattern MARK = Pattern.compile("«(.*?)»");

  @Test
  void statingEveryDefaultChangesNothing() {
    String bare = MARK.matcher(FILE).replaceAll(mark -> " ".repeat(mark.group().length()));
    var sketch = Glaz.structure(bare).sketch();
    Set<PropertySpec> stated = new HashSet<>();
    String full =
        MARK.matcher(FILE)
            .replaceAll(
                mark -> {
                  String phrase = mark.group(1);
                  var owner = sketch.prospect(mark.start()).block().owner();
                  PropertySpec spec = PropertySpecs.statement(owner, phrase).orElseThrow();
                  stated.add(spec);
                  String usual = spec.usual().orElseThrow();
                  return usual.equals(phrase) ? usual : phrase + " " + usual;
                });
    // An echoed property needs a mark only if its reader has a default of its own.
    assertEquals(
        List.of(),
        PropertySpecs.ALL.stream()
            .filter(spec -> spec.usual().isPresent() && !spec.isEchoed())
            .filter(
                spec ->
                    stated.stream()
                        .noneMatch(
                            one -> one.feature() == spec.feature() && one.owner() == spec.owner()))
            .map(PropertySpec::example)
            .toList());
    Outcome left = Snippet.check(bare);
    Outcome given = Snippet.check(full);
    assertEquals(Snippet.figures(left), Snippet.figures(given));
    assertEquals(inputs(left), inputs(given));
  }

  private static List<String> inputs(Outcome outcome) {
    List<String> lines = new ArrayList<>();
    outcome
        .results()
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof Input input) {
                lines.add(input.getName() + " " + input.getNumber() + " " + input.getText());
              }
            });
    return lines;
  }
}
