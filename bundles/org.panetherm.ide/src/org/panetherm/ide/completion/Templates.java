package org.panetherm.ide.completion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.panetherm.dsl.Words;
import org.panetherm.ide.Source;
import org.panetherm.model.assembly.AssemblyPackage;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Definition;

/**
 * Whole blocks to start from. Each is valid as it is accepted, and each of its figures is a field.
 */
public record Templates(Source source) {
  /**
   * In the text, «…» is a field, #Name a new name, and @kind the name of a definition of that kind.
   */
  public record Template(EClass owner, String label, String text) {
    String keyword() {
      return text.substring(0, text.indexOf(' '));
    }
  }

  private static final Pattern MARK = Pattern.compile("«(.*?)»|#(\\w+)|@(\\w+)");

  /**
   * The first for a keyword is added where another template needs such a definition and none
   * exists.
   */
  public static final List<Template> ALL =
      List.of(
          definition("site", "site #Darmstadt", "latitude «49.86» °", "longitude «8.68» °"),
          definition(
              "climate", "climate #ClearWinterDay", "irradiance «850» W/m²", "outdoor «-10» °C"),
          definition(
              "project",
              "project #Job",
              "title \"«Title»\"",
              "client \"«Client»\"",
              "author \"«Author»\""),
          definition("use", "use #Store", "cold «12» °C", "warm «24» °C"),
          definition(
              "glazing, double",
              "glazing #Double",
              pane(),
              gap(),
              pane(),
              coating(3),
              "spacer «WarmEdge»"),
          definition(
              "glazing, triple",
              "glazing #Triple",
              pane(),
              gap(),
              pane(),
              gap(),
              pane(),
              coating(2),
              coating(5),
              "spacer «WarmEdge»"),
          definition("glazing, single", "glazing #Single", pane()),
          definition(
              "window",
              "window #Office",
              "glazing @glazing",
              "size «1000» mm x «2000» mm",
              "frame «Timber»"),
          definition(
              "window with an outline",
              "window #Gable",
              "glazing @glazing",
              "outline polygon { corner «0» m x «0» m  corner «2» m x «0» m  corner «0» m x «1.5» m }",
              "frame «Timber»"),
          definition(
              "check of a window",
              "check #Study",
              "window @window",
              "site @site",
              "resistance «EN16612»"),
          definition(
              "check of a module",
              "check #Study",
              "module @module",
              "site @site",
              "facing «S»",
              "resistance «EN16612»"),
          definition(
              "module",
              "module #Cladding",
              "size «1320» mm x «697» mm",
              "front glass «4» mm { treatment «toughened» }",
              "encapsulant «1» mm",
              "back glass «4» mm { treatment «toughened» }",
              "cells «8» x «4» { size «156.75» mm x «156.75» mm  margin «20» mm x «30» mm }"),
          definition(
              "material",
              "material #Own",
              "conductivity «1» W/(m K)",
              "density «2500» kg/m³",
              "heat capacity «720» J/(kg K)"),
          definition(
              "gas",
              "gas #Own",
              "heat capacity «519» J/(kg K)",
              "at 10 °C { density «1.699» kg/m³  viscosity «2.164e-5» Pa s  conductivity «0.01684» W/(m K) }"),
          definition(
              "glass",
              "glass #Own",
              "thickness «4» mm",
              "solar { transmittance «85» %  reflectance «8» % }"),
          definition("spacer", "spacer #Own", "conductivity «0.28» W/(m K)"),
          definition(
              "frame",
              "frame #Own",
              "rectangle «Softwood» { u «-80» mm to «0» mm  z outer «-20» mm to inner «20» mm }",
              "rectangle «Softwood» { u «0» mm to «15» mm  z outer «-20» mm to outer 0 mm }",
              "rectangle «Softwood» { u «0» mm to «15» mm  z inner 0 mm to inner «20» mm }"),
          definition("resistance", "resistance #ShortLoad", "formula «EN16612»", "duration «2» h"),
          definition(
              "room",
              "room #Studio",
              "interior «60» m² { layer «150» mm { material @material } }",
              "opening «4» m² { u-value «1.1» W/(m² K)  g-value «50» %  facing «S» }"),
          definition(
              "simulation",
              "simulation #Day",
              "room @room",
              "climate @climate",
              "start «20» °C",
              "duration «1» d",
              "ventilation «30» m³/h"),
          definition("study", "study #Facings", "check @check", "vary «facing» over «E, S, W»"),
          definition(
              "study over a range",
              "study #Absorptance",
              "check @check",
              "vary «pane 1 absorptance» from «10» % to «60» % step «10» %",
              "find threshold"),
          near(
              "blind",
              "blind «inside» { distance «50» mm transmittance «10» % reflectance «40» % }"),
          near(
              "curtain",
              "curtain «inside» { distance «100» mm transmittance «20» % reflectance «40» % }"),
          near("film", "film on «1» { transmittance «40» % reflectance «20» % }"),
          near("paint", "paint on «1» { reflectance «10» % covers «bottom» «300» mm }"),
          near(
              "sticker",
              "sticker on «1» { transmittance «0» % reflectance «10» % covers rectangle «300» mm x «200» mm at «100» mm x «100» mm }"),
          near("frit", "frit on «1» { transmittance «30» % reflectance «20» % }"),
          near(
              "spandrel",
              "spandrel { distance «50» mm reflectance «10» % insulation «100» mm conductivity «0.035» W/(m K) }"),
          near(
              "furniture",
              "furniture { reflectance «10» % thickness «200» mm conductivity «0.05» W/(m K) covers «bottom» «400» mm }"),
          near(
              "insulation",
              "insulation { reflectance «30» % thickness «100» mm conductivity «0.035» W/(m K) covers «top» «300» mm }"),
          near("leaf", "leaf «outside» { glazing @glazing distance «30» mm }"),
          near("skin", "skin «outside» { glazing @glazing distance «150» mm }"),
          near("heater, flux", "heater { flux «300» W/m² covers «bottom» «400» mm }"),
          near(
              "heater, air stream",
              "heater { stream «50» °C coefficient «15» W/(m² K) covers «bottom» «400» mm }"),
          near("balcony", "balcony { depth «1.5» m distance «0.3» m }"),
          near("building", "building { distance «15» m height «12» m }"),
          near(
              "prism",
              "prism { corner «-1» m x «0» m corner «-0.5» m x «0» m corner «-0.5» m x «2» m bottom «-1» m top «3» m }"),
          near("rack", "rack { units «5» distance «20» mm }"),
          new Template(Literals.GLAZING, "pane", pane()),
          new Template(Literals.GLAZING, "gap", gap()),
          new Template(
              Literals.GLAZING,
              "laminate",
              block(
                  "laminate",
                  "ply «4» mm",
                  "interlayer «0.76» mm",
                  "ply «4» mm",
                  "absorptance «15» %")),
          new Template(Literals.GLAZING, "coating", coating(2)),
          new Template(Literals.GLAZING, "design", "design «Roof» { tilt «30» ° }"),
          new Template(
              Literals.SOLAR_MODULE,
              "cells",
              "cells «8» x «4» { size «156.75» mm x «156.75» mm  margin «20» mm x «30» mm }"),
          new Template(
              Literals.SOLAR_MODULE, "thin film", "thin film { margin «12» mm x «12» mm }"),
          new Template(
              Literals.SOLAR_MODULE,
              "junction box",
              "junction box «100» mm x «60» mm at «300» mm x «300» mm"),
          new Template(
              Literals.CHECK,
              "mounting ventilated",
              "mounting ventilated { gap «60» mm  height «3» m }"),
          new Template(
              Literals.CHECK,
              "shadow polygon",
              block(
                  "shadow polygon",
                  "corner «0» m x «0» m",
                  "corner «0.5» m x «0» m",
                  "corner «0» m x «0.5» m")));

  /**
   * Returns a template as a snippet, followed by the definitions that it needs and the file lacks.
   */
  String snippet(Template template) {
    Deque<String> pending = new ArrayDeque<>(List.of(template.text()));
    List<String> done = new ArrayList<>();
    AtomicInteger fields = new AtomicInteger();
    while (!pending.isEmpty()) {
      String text = pending.poll();
      done.add(
          MARK.matcher(text)
              .replaceAll(
                  mark -> {
                    String value = mark.group(1);
                    if (mark.group(2) != null) {
                      value = unused(kind(text.substring(0, text.indexOf(' '))), mark.group(2));
                    } else if (mark.group(3) != null) {
                      value = needed(mark.group(3), pending);
                    }
                    return Matcher.quoteReplacement(
                        "${" + fields.incrementAndGet() + ":" + escape(value) + "}");
                  }));
    }
    return String.join("\n\n", done) + "$0";
  }

  /** Returns plain text as a snippet. */
  static String escape(String text) {
    return text.replaceAll("[\\\\$}]", "\\\\$0");
  }

  private String needed(String keyword, Deque<String> pending) {
    EClass kind = kind(keyword);
    List<Definition> known = source.names().visible(source.file(), kind);
    if (!known.isEmpty()) {
      return source.spell(kind, known.get(0).getName());
    }
    String text =
        ALL.stream().filter(one -> one.keyword().equals(keyword)).findFirst().orElseThrow().text();
    String name = unused(kind, text.split("[ #]+")[1]);
    pending.add(text.replaceFirst("#\\w+", name));
    return name;
  }

  private String unused(EClass kind, String stem) {
    String name = stem;
    for (int i = 2;
        !source.names().lookUp(source.file(), kind, name).isEmpty()
            || source.file().structure().hasLost(name);
        i++) {
      name = stem + i;
    }
    return name;
  }

  private static EClass kind(String keyword) {
    return AssemblyPackage.eINSTANCE.getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast)
        .filter(
            kind -> Literals.DEFINITION.isSuperTypeOf(kind) && Words.keyword(kind).equals(keyword))
        .findFirst()
        .orElseThrow();
  }

  private static Template definition(String label, String head, String... lines) {
    return new Template(Literals.GLAZ_FILE, label, block(head, lines));
  }

  private static Template near(String label, String text) {
    return new Template(Literals.WINDOW, label, text);
  }

  private static String block(String head, String... lines) {
    return head + " {\n    " + String.join("\n    ", lines) + "\n}";
  }

  private static String pane() {
    return "pane «4» mm { absorptance «8» % }";
  }

  private static String gap() {
    return "gap «16» mm { «argon» «90» % }";
  }

  private static String coating(int face) {
    return "coating on «" + face + "» { normal emissivity «0.03» }";
  }
}
