package org.panetherm.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.panetherm.glazing.Ply;
import org.panetherm.model.ResultPart;
import org.panetherm.report.console.CalculationRouteText;
import org.panetherm.report.console.ChamberRouteText;
import org.panetherm.report.console.DeclarationWords;
import org.panetherm.stress.bipv.Absorber;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.declaration.Declaration;
import org.panetherm.stress.declaration.GlassRoute;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** Writes declarations of performance as text of 100 columns. */
public final class DeclarationText {
  private final Declaration declaration;
  private final GlassRoute route;
  private final Page page;

  /**
   * @noreference
   */
  public enum DeclaredText implements Key {
    TITLE,
    BASIS,
    STRESS_WITH,
    BY_DECLARATION,
    BY_CALCULATION,
    BY_TEST,
    OPEN,
    CLOSED,
    UNDECIDED,
    MAKER,
    NO_MAKER,
    SOURCE,
    FRAMED,
    FRAMELESS,
    GLASS_GLASS,
    GLASS_FOIL,
    CELLS,
    THIN_FILM,
    MODULE,
    PLACES,
    ENAMELLED_GLASS,
    GLASS,
    TOO_HOT,
    COOL_ENOUGH,
    NO_TEMPERATURE,
    FIRST_ROUTE,
    DEMANDS,
    RESULT,
    CONFIRM_DEPOSITION,
    CONFIRM_PROCESS,
    CONFIRM,
    CONFIRM_GLASS,
    CONFIRM_MARKING,
    ENAMEL,
    OR_HEAT_SOAKED,
    QUALIFIES,
    UNQUALIFIED,
    PLACE,
    TRIANGLES
  }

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
    page.title(DeclaredText.TITLE.of(declaration.name())).paragraph(DeclaredText.BASIS.of()).gap();
    List<Text> stresses = new ArrayList<>();
    for (var study : declaration.byCalculation().studies()) {
      Text stress = DeclarationWords.megapascals(study.finest().principal().stress(), 1);
      stresses.add(DeclaredText.STRESS_WITH.of(stress, study.backCoefficient()));
    }
    page.bullets(
        List.of(
            DeclaredText.BY_DECLARATION.of(standing()),
            DeclaredText.BY_CALCULATION.of(Text.and(stresses)),
            DeclaredText.BY_TEST.of()));
  }

  private Key standing() {
    return switch (route.standing()) {
      case OPEN -> DeclaredText.OPEN;
      case CLOSED -> DeclaredText.CLOSED;
      case UNDECIDED -> DeclaredText.UNDECIDED;
    };
  }

  private void module() {
    PvModule module = declaration.module();
    List<Text> lines = new ArrayList<>();
    lines.add(
        declaration
            .statement()
            .manufacturer()
            .map(DeclaredText.MAKER::of)
            .orElse(DeclaredText.NO_MAKER.of()));
    declaration.statement().source().map(DeclaredText.SOURCE::of).ifPresent(lines::add);
    Key size = module.frame().isPresent() ? DeclaredText.FRAMED : DeclaredText.FRAMELESS;
    lines.add(size.of(1000 * module.width(), 1000 * module.height()));
    Key layers = module.plies().size() == 2 ? DeclaredText.GLASS_GLASS : DeclaredText.GLASS_FOIL;
    lines.add(
        layers.of(
            1000 * module.front().thickness(),
            1000 * module.encapsulant().thickness(),
            1000 * module.back().thickness()));
    double side = 1000 * module.absorber().bounds(0, module.width())[0];
    double top = 1000 * module.absorber().bounds(1, module.height())[0];
    if (module.absorber() instanceof Absorber.Cells cells) {
      lines.add(
          DeclaredText.CELLS.of(
              cells.columns(),
              cells.rows(),
              1000 * cells.width(),
              1000 * cells.height(),
              side,
              top));
    } else if (module.absorber() instanceof Absorber.ThinFilm film) {
      lines.add(DeclaredText.THIN_FILM.of(100 * film.transparency(), side, top));
    }
    page.heading(DeclaredText.MODULE.of()).bullets(lines).paragraph(DeclaredText.PLACES.of());
  }

  private void glassRoute() {
    List<Text> facts = new ArrayList<>();
    for (int i = 0; i < route.glasses().size(); i++) {
      Ply glass = route.glasses().get(i);
      Key fact = glass.enamelled() ? DeclaredText.ENAMELLED_GLASS : DeclaredText.GLASS;
      facts.add(
          fact.of(
              (i == 0 ? ResultPart.FRONT_GLASS : ResultPart.BACK_GLASS).text(),
              qualification(glass)));
    }
    Key heat = route.isTooHot() ? DeclaredText.TOO_HOT : DeclaredText.COOL_ENOUGH;
    facts.add(
        route.processTemperature().isEmpty()
            ? DeclaredText.NO_TEMPERATURE.of()
            : heat.of(route.processTemperature().getAsDouble()));
    double limit = GlassRoute.HIGHEST_PROCESS_TEMPERATURE;
    page.heading(DeclaredText.FIRST_ROUTE.of()).paragraph(DeclaredText.DEMANDS.of(limit)).gap();
    page.bullets(facts).gap().paragraph(DeclaredText.RESULT.of(standing()));
    if (route.standing() == GlassRoute.Standing.CLOSED) {
      return;
    }
    Key process =
        declaration.module().absorber() instanceof Absorber.ThinFilm
            ? DeclaredText.CONFIRM_DEPOSITION
            : DeclaredText.CONFIRM_PROCESS;
    page.paragraph(DeclaredText.CONFIRM.of())
        .bullets(
            List.of(
                DeclaredText.CONFIRM_GLASS.of(),
                DeclaredText.CONFIRM_MARKING.of(),
                process.of(limit)));
    if (route.glasses().stream().anyMatch(Ply::enamelled)) {
      page.gap().paragraph(DeclaredText.ENAMEL.of());
    }
  }

  private static Text qualification(Ply glass) {
    return Text.allOf(GlassRoute.standards(glass)).stream()
        .reduce(DeclaredText.OR_HEAT_SOAKED::of)
        .map(standards -> DeclaredText.QUALIFIES.of(glass.treatment().text(), standards))
        .orElse(DeclaredText.UNQUALIFIED.of());
  }
}
