package org.panetherm.report;

import static org.panetherm.report.DeclarationWords.celsius;
import static org.panetherm.report.DeclarationWords.millimetres;
import static org.panetherm.report.DeclarationWords.percent;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.panetherm.glazing.Ply;
import org.panetherm.stress.Part;
import org.panetherm.stress.bipv.Absorber;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.declaration.Declaration;
import org.panetherm.stress.declaration.GlassRoute;

/** Writes declarations of performance as text of 100 columns. */
public final class DeclarationText {
  private final Declaration declaration;
  private final GlassRoute route;
  private final Page page;

  private DeclarationText(Declaration declaration, Page page) {
    this.declaration = declaration;
    this.page = page;
    route = declaration.byGlass();
  }

  /** Writes UTF-8, and leaves the stream open. */
  public static void write(List<Declaration> declarations, OutputStream out) throws IOException {
    write(declarations, Locale.ENGLISH, out);
  }

  public static void write(List<Declaration> declarations, Locale language, OutputStream out)
      throws IOException {
    var page = new Page(language);
    declarations.forEach(declaration -> write(declaration, page));
    page.writeTo(out);
  }

  /** The same text, for a document that typesets it. */
  public static List<Passage> passages(Declaration declaration) {
    return passages(declaration, Locale.ENGLISH);
  }

  public static List<Passage> passages(Declaration declaration, Locale language) {
    var page = new Page(language);
    write(declaration, page);
    return page.passages();
  }

  private static void write(Declaration declaration, Page page) {
    var text = new DeclarationText(declaration, page);
    text.summary();
    text.module();
    text.glassRoute();
    new CalculationRouteText(declaration, page).write();
    new ChamberRouteText(declaration, page).write();
  }

  private void summary() {
    page.title("Declaration of performance under partial shade: module " + declaration.name())
        .paragraph(
            "After the draft of a partial shading endurance test for EN 50583-1 (Thermobruch report, 18.2). Its three routes are alternatives.")
        .gap();
    String stresses =
        Words.list(
            declaration.byCalculation().studies().stream()
                .map(
                    study ->
                        Numbers.fixed(study.finest().principal().stress() / 1e6, 1)
                            + " MPa with "
                            + DeclarationWords.coefficient(study.backCoefficient()))
                .toList());
    page.bullets(
        List.of(
            "Route I, by declaration: " + standing(),
            "Route II, by calculation: the first principal stress is "
                + stresses
                + " at the back. The draft gives no limit.",
            "Route III, by test: a plan only. This text records no test."));
  }

  private String standing() {
    return switch (route.standing()) {
      case OPEN -> "the stated glass and process qualify, if the maker confirms them.";
      case CLOSED -> "not available for this module.";
      case UNDECIDED -> "undecided, because the highest process temperature is not stated.";
    };
  }

  private void module() {
    PvModule module = declaration.module();
    List<String> lines = new ArrayList<>();
    lines.add("Manufacturer: " + declaration.statement().manufacturer().orElse("not stated"));
    declaration
        .statement()
        .source()
        .ifPresent(source -> lines.add("Source of its data: " + source));
    lines.add(
        "Size: "
            + millimetres(module.width())
            + " mm wide, "
            + millimetres(module.height())
            + " mm high, "
            + (module.frame().isPresent() ? "with" : "without")
            + " a frame");
    lines.add(
        "Layers: "
            + millimetres(module.front().thickness())
            + " mm glass, "
            + millimetres(module.encapsulant().thickness())
            + " mm encapsulant, "
            + millimetres(module.back().thickness())
            + (module.plies().size() == 2 ? " mm glass" : " mm foil"));
    if (module.absorber() instanceof Absorber.Cells cells) {
      lines.add(
          "Cells: "
              + cells.columns()
              + " x "
              + cells.rows()
              + " of "
              + millimetres(cells.width())
              + " mm x "
              + millimetres(cells.height())
              + " mm"
              + margins(module));
    } else if (module.absorber() instanceof Absorber.ThinFilm film) {
      lines.add("Thin film: " + percent(film.transparency()) + " transparent" + margins(module));
    }
    page.heading("The module")
        .bullets(lines)
        .paragraph("Places are (x, y) in mm from the lower left corner, seen from the front.");
  }

  private static String margins(PvModule module) {
    return ", "
        + millimetres(module.absorber().bounds(0, module.width())[0])
        + " mm from the sides and "
        + millimetres(module.absorber().bounds(1, module.height())[0])
        + " mm from top and bottom";
  }

  private void glassRoute() {
    List<String> facts = new ArrayList<>();
    for (int i = 0; i < route.glasses().size(); i++) {
      Ply glass = route.glasses().get(i);
      List<String> standards = GlassRoute.standards(glass);
      facts.add(
          Words.capitalised(Part.glass(i).label())
              + ": "
              + (glass.enamelled() ? "enamelled, " : "")
              + (standards.isEmpty()
                  ? "not stated to be toughened or heat-strengthened soda-lime glass. It does not qualify."
                  : glass.treatment().label()
                      + ". It qualifies if it meets "
                      + String.join(" or, heat-soaked, ", standards)
                      + "."));
    }
    facts.add(
        "Highest process temperature: "
            + (route.processTemperature().isEmpty()
                ? "not stated. To state it, write 'process temperature' and its value in °C in the module."
                : celsius(route.processTemperature().getAsDouble())
                    + (route.isTooHot() ? ". It is too high." : ". It qualifies.")));
    String limit = celsius(GlassRoute.HIGHEST_PROCESS_TEMPERATURE);
    page.heading("Route I: by declaration")
        .paragraph(
            "Every glass must be thermally toughened (EN 12150-2), heat-soaked and toughened (EN 14179-1) or heat-strengthened (EN 1863-2), and the module's manufacture must not exceed "
                + limit
                + ".")
        .gap()
        .bullets(facts)
        .gap()
        .paragraph("Result: " + standing());
    if (route.standing() == GlassRoute.Standing.CLOSED) {
      return;
    }
    page.paragraph("The maker must still confirm that")
        .bullets(
            List.of(
                "each glass is soda lime silicate glass to the product standard named above,",
                "each glass carries the marking that its standard prescribes,",
                "no step of the module's manufacture exceeds "
                    + limit
                    + (declaration.module().absorber() instanceof Absorber.ThinFilm
                        ? ", the deposition of the thin film included."
                        : ".")));
    if (route.glasses().stream().anyMatch(Ply::enamelled)) {
      page.gap()
          .paragraph(
              "Enamel lowers the strength of prestressed glass, and a dark one absorbs sun. The draft does not mention it, so this route takes account of neither. Check such a module against a resistance rule too.");
    }
  }
}
