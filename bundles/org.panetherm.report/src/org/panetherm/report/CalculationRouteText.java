package org.panetherm.report;

import static org.panetherm.report.DeclarationWords.place;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.panetherm.glazing.Material;
import org.panetherm.stress.bipv.Absorption;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.declaration.CalculationRoute;
import org.panetherm.stress.declaration.CalculationRoute.OnMesh;
import org.panetherm.stress.declaration.CalculationRoute.Study;
import org.panetherm.stress.declaration.Declaration;

import static org.panetherm.report.DeclarationWords.megapascals;
//@ SecondRouteText
/** Route II of a declaration, documented as the Thermobruch report asks in 18.2. */
record CalculationRouteText(Declaration declaration, Page page) {
  /** A larger change with the last refinement gets a remark. */
  private static final double SETTLED = 0.02;

  private enum SecondRouteText implements Key {}

  private record Row(Key label, Function<OnMesh, Text> value) {}

  private record MeshRow(Study study, OnMesh mesh) {}

  void write() {
    page.heading(«TITLE¦Route II: by calculation¦Weg II: durch Berechnung».of())
        .paragraph(«CONDITIONS¦The conditions are the draft's own, whatever the file's checks set.¦Es gelten die Randbedingungen des Normentwurfs, unabhängig von den Nachweisen der Datei.».of())
        .gap().bullets(model()).gap()
        .paragraph(«TWO_READINGS¦The draft gives one coefficient for the glass surface, and does not say whether it holds for the back too. Its words suggest so. But the report's worked example (chapter 19) is met only with the lower value at the back, which the draft's chamber test also prescribes. Both readings follow.¦Der Normentwurf nennt einen Wärmeübergangskoeffizienten für die Glasoberfläche und sagt nicht, ob er auch für die Rückseite gilt. Sein Wortlaut legt das nahe. Das Beispiel des Berichts (Kapitel 19) wird aber nur mit dem niedrigeren Wert an der Rückseite getroffen, den auch die Klimakammerprüfung des Normentwurfs vorschreibt. Es folgen beide Lesarten.».of())
        .gap();
    results();
    meshStudy();
    page.gap().paragraph(«NO_LIMIT¦The draft gives no limit for these values, so they neither pass nor fail. For a verdict at a site, write a check with 'resistance'.¦Der Normentwurf nennt für diese Werte keinen Grenzwert; sie werden daher nicht bewertet. Schreiben Sie für eine Bewertung an einem Standort einen Nachweis mit 'resistance'.».of());
  }

  private List<Text> model() {
    PvModule module = declaration.module();
    Material glass = module.front().material();
    double opacity = module.absorber().opacity();
    List<Text> lines = new ArrayList<>();
    lines.add(«MODEL¦Model: a 2D plate of the module's size and its whole thickness of {0} mm, by finite elements. Its steady temperatures load it in plane stress, on the same mesh and without steps.¦Modell: eine 2D-Platte mit der Größe des Moduls und seiner Gesamtdicke von {0} mm, aus finiten Elementen. Ihre stationären Temperaturen belasten sie im ebenen Spannungszustand, auf demselben Netz und ohne Sprünge.».of(1000 * module.thickness()));
    lines.add(«MATERIAL¦Material: that of the front glass, with a conductivity of {0} W/(m K), an elastic modulus of {1} GPa and an expansion of {2}e-6/K.¦Material: das des Frontglases, mit einer Wärmeleitfähigkeit von {0} W/(m K), einem Elastizitätsmodul von {1} GPa und einem Wärmeausdehnungskoeffizienten von {2}e-6/K.».of(glass.conductivity(), glass.elasticModulus().orElseThrow() / 1e9, glass.expansion().orElseThrow() * 1e6));
    lines.add(«SHADED_AREA¦Area 1, the double-diagonal shadow, gets no irradiance: {0}.¦Bereich 1, die doppeldiagonale Verschattung, erhält keine Einstrahlung: {0}.».of(DeclarationWords.shadow(declaration)));
    lines.add(Text.spaced(«SUNLIT_AREAS¦Area 2, beside the cells, absorbs {0} % of {1} W/m². Area 3, the cells in open circuit, absorbs {2} %.¦Bereich 2, neben den Zellen, absorbiert {0} % von {1} W/m². Bereich 3, die Zellen im Leerlauf, absorbiert {2} %.».of(100 * Absorption.DRAFT.clear(), Declaration.IRRADIANCE, 100 * Absorption.DRAFT.active()),
        opacity < 1 ? «SMEARED¦The film's clear lines are smeared: {0} % of it counts as area 3.¦Die klaren Linien der Dünnschicht sind verschmiert: {0} % davon zählen als Bereich 3.».of(100 * opacity) : ""));
    lines.add(«AIR¦Air: {0} °C all round, with {1} W/(m² K) at the front and {2} W/(m² K) at the edges.¦Luft: allseitig {0} °C, mit {1} W/(m² K) an der Vorderseite und {2} W/(m² K) an den Kanten.».of(CalculationRoute.AIR_TEMPERATURE, CalculationRoute.SURFACE_COEFFICIENT, Declaration.EDGE_COEFFICIENT));
    lines.add(«SUPPORTS¦Supports: the draft holds one corner in both directions, and its neighbour along the long edge across that edge. They take no force, so the plate expands freely. One half is calculated, held at its line of symmetry and at one corner, which gives the same stresses.¦Lagerung: Der Normentwurf hält eine Ecke in beiden Richtungen und die an der langen Kante benachbarte quer zu dieser Kante. Die Lager nehmen keine Kraft auf, sodass sich die Platte frei dehnt. Berechnet wird eine Hälfte, gehalten an der Symmetrielinie und an einer Ecke, was dieselben Spannungen ergibt.».of());
    if (module.frame().isPresent()) {
      lines.add(«WITHOUT_FRAME¦The draft's plate leaves out the module's frame, which can cool the edge and raise its stress (Thermobruch report, 13.2). A check with a 3D method includes it.¦Die Platte des Normentwurfs lässt den Modulrahmen weg, der die Kante kühlen und ihre Spannung erhöhen kann (Thermobruch-Bericht, 13.2). Ein Nachweis mit einem 3D-Verfahren erfasst ihn.».of());
    }
    if (!module.absorption().equals(Absorption.DRAFT)) {
      lines.add(«OWN_ABSORPTION¦The module's own absorptances and efficiency are not used here.¦Die eigenen Absorptionsgrade und der Wirkungsgrad des Moduls werden hier nicht verwendet.».of());
    }
    return lines;
  }

  private void results() {
    List<Row> rows = List.of(
        new Row(«HIGHEST¦Highest temperature, °C¦Höchste Temperatur, °C», mesh -> Figure.fixed(mesh.highestTemperature(), 1)),
        new Row(«LOWEST¦Lowest temperature, °C¦Tiefste Temperatur, °C», mesh -> Figure.fixed(mesh.lowestTemperature(), 1)),
        new Row(«PRINCIPAL¦First principal stress, MPa¦Erste Hauptspannung, MPa», mesh -> megapascals(mesh.principal().stress(), 1)),
        new Row(«AT¦\ \ at¦\ \ Ort», mesh -> place(mesh.principal().place())),
        new Row(«EDGE¦Edge stress, MPa¦Kantenspannung, MPa», mesh -> megapascals(mesh.edge().stress(), 1)),
        new Row(«AT», mesh -> place(mesh.edge().place())),
        new Row(«BOUNDARY_HIGHEST¦Shadow's boundary: highest temperature, °C¦Schattengrenze: höchste Temperatur, °C», mesh -> Figure.fixed(mesh.boundary().highestTemperature(), 1)),
        new Row(«BOUNDARY_LOWEST¦Shadow's boundary: lowest temperature, °C¦Schattengrenze: tiefste Temperatur, °C», mesh -> Figure.fixed(mesh.boundary().lowestTemperature(), 1)),
        new Row(«BOUNDARY_PRINCIPAL¦Shadow's boundary: first principal stress, MPa¦Schattengrenze: erste Hauptspannung, MPa», mesh -> megapascals(mesh.boundary().principalStress(), 1)));
    Table table = new Table().key(«RESULTS¦Results on the finest mesh¦Ergebnisse auf dem feinsten Netz», rows, Row::label);
    for (Study study : declaration.byCalculation().studies()) {
      table.number(«BACK¦Back {0} W/(m² K)¦Rückseite {0} W/(m² K)».of(study.backCoefficient()), rows, row -> row.value.apply(study.finest()));
    }
    page.table(table).paragraph(«MIRRORED¦The results mirror about the line where the shadows meet. The boundary's values are the extremes of the elements that it touches.¦Die Ergebnisse sind symmetrisch zur Linie, an der sich die Verschattungen treffen. Die Werte der Schattengrenze sind die Extremwerte der Elemente, die sie berührt.».of()).gap();
  }

  private void meshStudy() {
    List<Study> studies = declaration.byCalculation().studies();
    List<MeshRow> rows = studies.stream().flatMap(study -> study.meshes().stream().map(mesh -> new MeshRow(study, mesh))).toList();
    page.table(new Table()
        .key(«MESH_STUDY¦Mesh study¦Netzstudie», rows, row -> «BACK».of(row.study.backCoefficient()))
        .text(«ACCURACY¦Accuracy¦Genauigkeit», rows, row -> row.mesh.accuracy().name().toLowerCase(Locale.ROOT))
        .number(ValueNameText.ELEMENTS, rows, row -> row.mesh.elements())
        .number(Phrases.lines(HeadingText.HIGHEST, "°C"), rows, row -> Figure.fixed(row.mesh.highestTemperature(), 2))
        .number(«MESH_PRINCIPAL¦Principal\nMPa¦Hauptspannung\nMPa», rows, row -> megapascals(row.mesh.principal().stress(), 2))
        .number(«MESH_EDGE¦Edge\nMPa¦Kante\nMPa», rows, row -> megapascals(row.mesh.edge().stress(), 2))
        .number(«MESH_BOUNDARY¦Boundary\nMPa¦Schattengrenze\nMPa», rows, row -> megapascals(row.mesh.boundary().principalStress(), 2)));
    double change = studies.stream().mapToDouble(Study::lastChange).max().orElseThrow();
    page.paragraph(Text.spaced(«LAST_CHANGE¦The last refinement changes the first principal stress by up to {0} %.¦Die letzte Verfeinerung ändert die erste Hauptspannung um bis zu {0} %.».of(Figure.fixed(100 * change, 1)),
        change > SETTLED ? «UNSETTLED¦That is more than {0} %: the stress has not settled, so allow for it.¦Das ist mehr als {0} %: Die Spannung ist nicht konvergiert; berücksichtigen Sie das.».of(100 * SETTLED) : ""));
  }
}
