package org.panetherm.report;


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

//@ DeclaredText
  enum DeclaredText implements Key {}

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
    page.title(«TITLE¦Declaration of performance under partial shade: module {0}¦Leistungserklärung zur Teilverschattung: Modul {0}».of(declaration.name())).paragraph(«BASIS¦After the draft of a partial shading endurance test for EN 50583-1 (Thermobruch report, 18.2). Its three routes are alternatives.¦Nach dem Entwurf einer Prüfung der Beständigkeit gegen Teilverschattung für EN 50583-1 (Thermobruch-Bericht, 18.2). Seine drei Nachweiswege sind Alternativen.».of()).gap();
    List<Text> stresses = new ArrayList<>();
    for (var study : declaration.byCalculation().studies()) {
      Text stress = DeclarationWords.megapascals(study.finest().principal().stress(), 1);
      stresses.add(«STRESS_WITH¦{0} MPa with {1} W/(m² K)¦{0} MPa mit {1} W/(m² K)».of(stress, study.backCoefficient()));
    }
    page.bullets(List.of(
        «BY_DECLARATION¦Route I, by declaration: {0}¦Weg I, durch Erklärung: {0}».of(standing()),
        «BY_CALCULATION¦Route II, by calculation: the first principal stress is {0} at the back. The draft gives no limit.¦Weg II, durch Berechnung: Die erste Hauptspannung beträgt {0} an der Rückseite. Der Normentwurf nennt keinen Grenzwert.».of(Text.and(stresses)),
        «BY_TEST¦Route III, by test: a plan only. This text records no test.¦Weg III, durch Prüfung: nur ein Prüfplan. Dieser Text dokumentiert keine Prüfung.».of()));
  }

  private Key standing() {
    return switch (route.standing()) {
      case OPEN -> «OPEN¦the stated glass and process qualify, if the maker confirms them.¦Das angegebene Glas und der Prozess erfüllen die Anforderungen, sofern der Hersteller sie bestätigt.»;
      case CLOSED -> «CLOSED¦not available for this module.¦für dieses Modul nicht möglich.»;
      case UNDECIDED -> «UNDECIDED¦undecided, because the highest process temperature is not stated.¦offen, weil die höchste Prozesstemperatur nicht angegeben ist.»;
    };
  }

  private void module() {
    PvModule module = declaration.module();
    List<Text> lines = new ArrayList<>();
    lines.add(declaration.statement().manufacturer().map(«MAKER¦Manufacturer: {0}¦Hersteller: {0}»::of).orElse(«NO_MAKER¦Manufacturer: not stated¦Hersteller: nicht angegeben».of()));
    declaration.statement().source().map(«SOURCE¦Source of its data: {0}¦Quelle der Daten: {0}»::of).ifPresent(lines::add);
    Key size = module.frame().isPresent() ? «FRAMED¦Size: {0} mm wide, {1} mm high, with a frame¦Größe: {0} mm breit, {1} mm hoch, mit Rahmen» : «FRAMELESS¦Size: {0} mm wide, {1} mm high, without a frame¦Größe: {0} mm breit, {1} mm hoch, ohne Rahmen»;
    lines.add(size.of(1000 * module.width(), 1000 * module.height()));
    Key layers = module.plies().size() == 2 ? «GLASS_GLASS¦Layers: {0} mm glass, {1} mm encapsulant, {2} mm glass¦Schichten: {0} mm Glas, {1} mm Einkapselung, {2} mm Glas» : «GLASS_FOIL¦Layers: {0} mm glass, {1} mm encapsulant, {2} mm foil¦Schichten: {0} mm Glas, {1} mm Einkapselung, {2} mm Folie»;
    lines.add(layers.of(1000 * module.front().thickness(), 1000 * module.encapsulant().thickness(), 1000 * module.back().thickness()));
    double side = 1000 * module.absorber().bounds(0, module.width())[0];
    double top = 1000 * module.absorber().bounds(1, module.height())[0];
    if (module.absorber() instanceof Absorber.Cells cells) {
      lines.add(«CELLS¦Cells: {0} x {1} of {2} mm x {3} mm, {4} mm from the sides and {5} mm from top and bottom¦Zellen: {0} x {1} zu je {2} mm x {3} mm, Randabstand {4} mm seitlich und {5} mm oben und unten».of(cells.columns(), cells.rows(), 1000 * cells.width(), 1000 * cells.height(), side, top));
    } else if (module.absorber() instanceof Absorber.ThinFilm film) {
      lines.add(«THIN_FILM¦Thin film: {0} % transparent, {1} mm from the sides and {2} mm from top and bottom¦Dünnschicht: {0} % transparent, Randabstand {1} mm seitlich und {2} mm oben und unten».of(100 * film.transparency(), side, top));
    }
    page.heading(«MODULE¦The module¦Das Modul».of()).bullets(lines).paragraph(«PLACES¦Places are (x, y) in mm from the lower left corner, seen from the front.¦Orte sind als (x; y) in mm von der linken unteren Ecke angegeben, von vorn gesehen.».of());
  }

  private void glassRoute() {
    List<Text> facts = new ArrayList<>();
    for (int i = 0; i < route.glasses().size(); i++) {
      Ply glass = route.glasses().get(i);
      Key fact = glass.enamelled() ? «ENAMELLED_GLASS¦{0^}: enamelled, {1}¦{0^}: emailliert, {1}» : «GLASS¦{0^}: {1}¦{0^}: {1}»;
      facts.add(fact.of((i == 0 ? ResultPart.FRONT_GLASS : ResultPart.BACK_GLASS).text(), qualification(glass)));
    }
    Key heat = route.isTooHot() ? «TOO_HOT¦Highest process temperature: {0} °C. It is too high.¦Höchste Prozesstemperatur: {0} °C. Sie ist zu hoch.» : «COOL_ENOUGH¦Highest process temperature: {0} °C. It qualifies.¦Höchste Prozesstemperatur: {0} °C. Die Anforderung ist erfüllt.»;
    facts.add(route.processTemperature().isEmpty() ? «NO_TEMPERATURE¦Highest process temperature: not stated. To state it, write 'process temperature' and its value in °C in the module.¦Höchste Prozesstemperatur: nicht angegeben. Um sie anzugeben, schreiben Sie 'process temperature' und den Wert in °C in das Modul.».of() : heat.of(route.processTemperature().getAsDouble()));
    double limit = GlassRoute.HIGHEST_PROCESS_TEMPERATURE;
    page.heading(«FIRST_ROUTE¦Route I: by declaration¦Weg I: durch Erklärung».of()).paragraph(«DEMANDS¦Every glass must be thermally toughened (EN 12150-2), heat-soaked and toughened (EN 14179-1) or heat-strengthened (EN 1863-2), and the module's manufacture must not exceed {0} °C.¦Jedes Glas muss ESG (EN 12150-2), heißgelagertes ESG (EN 14179-1) oder TVG (EN 1863-2) sein, und die Herstellung des Moduls darf {0} °C nicht überschreiten.».of(limit)).gap();
    page.bullets(facts).gap().paragraph(«RESULT¦Result: {0}¦Ergebnis: {0}».of(standing()));
    if (route.standing() == GlassRoute.Standing.CLOSED) {
      return;
    }
    Key process = declaration.module().absorber() instanceof Absorber.ThinFilm ? «CONFIRM_DEPOSITION¦no step of the module's manufacture exceeds {0} °C, the deposition of the thin film included.¦kein Schritt der Modulherstellung {0} °C überschreitet, auch nicht die Abscheidung der Dünnschicht.» : «CONFIRM_PROCESS¦no step of the module's manufacture exceeds {0} °C.¦kein Schritt der Modulherstellung {0} °C überschreitet.»;
    page.paragraph(«CONFIRM¦The maker must still confirm that¦Der Hersteller muss noch bestätigen, dass».of()).bullets(List.of(
        «CONFIRM_GLASS¦each glass is soda lime silicate glass to the product standard named above,¦jedes Glas Kalk-Natronsilicatglas nach der oben genannten Produktnorm ist,».of(),
        «CONFIRM_MARKING¦each glass carries the marking that its standard prescribes,¦jedes Glas die Kennzeichnung trägt, die seine Norm vorschreibt,».of(), process.of(limit)));
    if (route.glasses().stream().anyMatch(Ply::enamelled)) {
      page.gap().paragraph(«ENAMEL¦Enamel lowers the strength of prestressed glass, and a dark one absorbs sun. The draft does not mention it, so this route takes account of neither. Check such a module against a resistance rule too.¦Email mindert die Festigkeit von vorgespanntem Glas, und dunkles Email absorbiert Einstrahlung. Der Normentwurf erwähnt es nicht, daher berücksichtigt dieser Weg keines von beidem. Weisen Sie ein solches Modul auch mit einer Widerstandsregel nach.».of());
    }
  }

  private static Text qualification(Ply glass) {
    return Text.allOf(GlassRoute.standards(glass)).stream()
        .reduce(«OR_HEAT_SOAKED¦{0} or, heat-soaked, {1}¦{0} oder, heißgelagert, {1}»::of)
        .map(standards -> «QUALIFIES¦{0}. It qualifies if it meets {1}.¦{0}. Die Anforderung ist erfüllt, wenn es {1} entspricht.».of(glass.treatment().label(), standards))
        .orElse(«UNQUALIFIED¦not stated to be toughened or heat-strengthened soda-lime glass. It does not qualify.¦nicht als ESG oder TVG aus Kalk-Natron-Glas angegeben. Die Anforderung ist nicht erfüllt.».of());
  }
}
