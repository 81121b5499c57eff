package org.panetherm.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.declaration.ChamberRoute;
import org.panetherm.stress.declaration.ChamberRoute.Sensor;
import org.panetherm.stress.declaration.Declaration;

//@ ThirdRouteText
/** Route III of a declaration: the test of the Thermobruch report, 18.2, planned for one module. */
record ChamberRouteText(Declaration declaration, Page page) {
  private enum ThirdRouteText implements Key {}

  void write() {
    page.heading(«TITLE¦Route III: by test¦Weg III: durch Prüfung».of()).paragraph(«ONLY_A_PLAN¦This is the plan of a test. Only a laboratory's own record can give its outcome.¦Dies ist ein Prüfplan. Das Ergebnis kann nur das Protokoll eines Prüflabors liefern.».of()).gap();
    List<Text> apparatus = List.of(
        «CHAMBER¦A climatic chamber for -20 °C to 45 °C, whose air flow gives {0} W/(m² K) in front of the specimens and {1} W/(m² K) behind them.¦Eine Klimakammer für -20 °C bis 45 °C, deren Luftströmung {0} W/(m² K) vor den Probekörpern und {1} W/(m² K) hinter ihnen ergibt.».of(ChamberRoute.FRONT_COEFFICIENT, ChamberRoute.BACK_COEFFICIENT),
        «LIGHT¦A steady light of {0} W/m² in their plane, with the spectrum AM 1.5, uneven by less than 10 %.¦Eine konstante Einstrahlung von {0} W/m² in ihrer Ebene, mit dem Spektrum AM 1,5 und einer Ungleichmäßigkeit unter 10 %.».of(Declaration.IRRADIANCE),
        «SHADES¦Shades of matt stainless steel, for each specimen {0}. Each covers an eighth of it.¦Verschattungselemente aus mattem Edelstahl, je Probekörper {0}. Jedes bedeckt ein Achtel davon.».of(DeclarationWords.shadow(declaration)),
        «MOUNT¦A mount that bears two specimens and their clamps, and does not deform in the light.¦Eine Halterung, die zwei Probekörper und ihre Klemmen trägt und sich unter der Einstrahlung nicht verformt.».of(),
        «SENSORS¦An irradiance sensor in their plane, at least six temperature sensors on their backs and two in the air, and a wind sensor in front and one behind, at their foot.¦Ein Einstrahlungssensor in ihrer Ebene, mindestens sechs Temperatursensoren auf ihren Rückseiten und zwei in der Luft sowie je ein Windsensor vorn und hinten an ihrem Fuß.».of());
    page.paragraph(«APPARATUS¦Apparatus¦Prüfeinrichtung».of()).bullets(apparatus).gap();
    List<Object> steps = List.of(
        «INSPECT¦Inspect the faces and edges of two specimens from both sides. Photograph and locate each defect. Test only specimens within the maker's specification.¦Flächen und Kanten zweier Probekörper von beiden Seiten sichtprüfen. Jeden Fehler fotografieren und seinen Ort festhalten. Nur Probekörper prüfen, die der Spezifikation des Herstellers entsprechen.»,
        «SET_UP¦Fix the sensors to their backs. Mount one above the other as the maker instructs, in open circuit, and set up the shades.¦Die Sensoren auf den Rückseiten befestigen. Die Probekörper nach Anleitung des Herstellers im Leerlauf übereinander montieren und die Verschattungselemente anbringen.»,
        «COOL¦Cool the chamber to {0} °C, until the centre of the glass is within 0.5 K of that.¦Die Kammer auf {0} °C kühlen, bis die Glasmitte höchstens 0,5 K davon abweicht.».of(ChamberRoute.AIR_TEMPERATURE),
        «LIGHT_ON¦Switch the light on. The holding time starts when the centre of the upper specimen changes by less than 1 K in 5 minutes.¦Die Einstrahlung einschalten. Die Haltezeit beginnt, wenn sich die Mitte des oberen Probekörpers in 5 Minuten um weniger als 1 K ändert.»,
        «LIGHT_OFF¦Switch the light off {0} minutes later.¦Die Einstrahlung {0} Minuten später ausschalten.».of(ChamberRoute.HOLDING_TIME.toMinutes()),
        «INSPECT_AGAIN¦Wait until the specimens are within 1 K of their first temperature. Inspect them as before.¦Warten, bis die Probekörper höchstens 1 K von ihrer Anfangstemperatur abweichen. Die Sichtprüfung wiederholen.»);
    page.paragraph(«PROCEDURE¦Procedure¦Durchführung».of()).steps(steps).gap();
    page.table(sensors()).bullets(remarks()).gap();
    page.paragraph(«REQUIREMENT¦Requirement: neither specimen may break, and no defect found at first may grow.¦Anforderung: Kein Probekörper darf brechen, und kein anfangs festgestellter Fehler darf wachsen.».of()).paragraph(«RECORD¦The record names the institute, the person, the module type, date and time and the serial numbers. It holds the temperature curves, and photographs and places of the defects from both inspections.¦Das Protokoll nennt Institut, Person, Modultyp, Datum und Uhrzeit sowie die Seriennummern. Es enthält die Temperaturverläufe sowie Fotos und Orte der Fehler aus beiden Sichtprüfungen.».of());
  }

  private Table sensors() {
    List<Sensor> all = declaration.byTest().sensors();
    return new Table()
        .key(«SPECIMEN¦Specimen¦Probekörper», all, one -> switch (one.specimen()) { case UPPER -> «UPPER¦upper¦oberer»; case LOWER -> «LOWER¦lower¦unterer»; })
        .text(«SENSOR¦Sensor¦Sensor», all, one -> switch (one.role()) { case CENTRE -> «CENTRE¦centre¦Mitte»; case SHADOW -> «IN_SHADOW¦middle of a shadow¦Mitte einer Verschattung»; case EDGE -> «BETWEEN_SHADOWS¦where the shadows meet¦wo sich die Verschattungen treffen»; })
        .text(«PLACE¦Place¦Ort», all, one -> DeclarationWords.place(one.place()))
        .number(«AT_START¦Expected °C at\nholding start¦Erwartet zu Beginn\nder Haltezeit, °C», all, one -> Figure.fixed(one.atHoldingStart(), 1))
        .number(«AT_END¦Expected °C at\nlight off¦Erwartet beim\nAusschalten, °C», all, one -> Figure.fixed(one.atLightOff(), 1));
  }

  private List<Text> remarks() {
    ChamberRoute route = declaration.byTest();
    PvModule module = declaration.module();
    List<Text> remarks = new ArrayList<>();
    remarks.add(«UNTIL_HOLDING¦Expect the holding time to start after about {0} minutes of light.¦Der Beginn der Haltezeit ist nach etwa {0} Minuten Einstrahlung zu erwarten.».of(route.untilHolding().toMinutes()));
    if (declaration.statement().sensorDistance().isEmpty()) {
      remarks.add(«THIRD_SENSOR¦Each specimen needs a third sensor, on the line where the shadows meet. Its distance from the glass edge is missing from the draft's text. Agree it with the laboratory, and write 'sensor distance' and its value in mm in the module.¦Jeder Probekörper braucht einen dritten Sensor auf der Linie, an der sich die Verschattungen treffen. Sein Abstand von der Glaskante fehlt im Text des Normentwurfs. Stimmen Sie ihn mit dem Prüflabor ab, und schreiben Sie 'sensor distance' und den Wert in mm in das Modul.».of());
    }
    if (!route.centreIsActive()) {
      remarks.add(«CENTRE_IS_CLEAR¦The centre lies beside the cells, and warms less than they do. The holding time may start well before the cells have settled.¦Die Mitte liegt neben den Zellen und erwärmt sich weniger als diese. Die Haltezeit kann beginnen, lange bevor die Zellen ihre Endtemperatur erreicht haben.».of());
    }
    remarks.add(«FROM_THE_FRONT¦The places are seen from the front; from behind, left and right change over.¦Die Orte sind von vorn gesehen; von hinten sind links und rechts vertauscht.».of());
    remarks.add(Text.spaced(«EXPECTED¦The expected values come from the 2D plate in steps of one minute, with {0} % absorbed by the cells, {1} % beside them, and {2} W/(m² K) at the edges. They are means through the thickness.¦Die erwarteten Werte stammen aus der 2D-Platte in Schritten von einer Minute, mit {0} % Absorption in den Zellen, {1} % daneben und {2} W/(m² K) an den Kanten. Sie sind Mittelwerte über die Dicke.».of(100 * module.absorption().active(), 100 * module.absorption().clear(), Declaration.EDGE_COEFFICIENT),
        module.frame().isPresent() ? «FRAME_LEFT_OUT¦The plate leaves out the frame, the mount and the heat of the shades.¦Die Platte lässt den Rahmen, die Halterung und die Wärme der Verschattungselemente weg.» : «LEFT_OUT¦The plate leaves out the mount and the heat of the shades.¦Die Platte lässt die Halterung und die Wärme der Verschattungselemente weg.»));
    return remarks;
  }
}
