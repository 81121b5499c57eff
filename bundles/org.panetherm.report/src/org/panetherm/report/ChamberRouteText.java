package org.panetherm.report;

import static org.panetherm.report.DeclarationWords.celsius;
import static org.panetherm.report.DeclarationWords.coefficient;
import static org.panetherm.report.DeclarationWords.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.declaration.ChamberRoute;
import org.panetherm.stress.declaration.ChamberRoute.Sensor;
import org.panetherm.stress.declaration.Declaration;

/** Route III of a declaration: the test of the Thermobruch report, 18.2, planned for one module. */
record ChamberRouteText(Declaration declaration, Page page) {
  void write() {
    page.heading("Route III: by test")
        .paragraph(
            "This is the plan of a test. Only a laboratory's own record can give its outcome.")
        .gap();
    page.paragraph("Apparatus")
        .bullets(
            List.of(
                "A climatic chamber for -20 °C to 45 °C, whose air flow gives "
                    + coefficient(ChamberRoute.FRONT_COEFFICIENT)
                    + " in front of the specimens and "
                    + coefficient(ChamberRoute.BACK_COEFFICIENT)
                    + " behind them.",
                "A steady light of "
                    + DeclarationWords.irradiance()
                    + " in their plane, with the spectrum AM 1.5, uneven by less than 10 %.",
                "Shades of matt stainless steel, for each specimen "
                    + DeclarationWords.shadow(declaration)
                    + ". Each covers an eighth of it.",
                "A mount that bears two specimens and their clamps, and does not deform in the light.",
                "An irradiance sensor in their plane, at least six temperature sensors on their backs and two in the air, and a wind sensor in front and one behind, at their foot."))
        .gap();
    procedure();
    sensors();
    page.gap()
        .paragraph(
            "Requirement: neither specimen may break, and no defect found at first may grow.")
        .paragraph(
            "The record names the institute, the person, the module type, date and time and the serial numbers. It holds the temperature curves, and photographs and places of the defects from both inspections.");
  }

  private void procedure() {
    List<String> steps =
        List.of(
            "Inspect the faces and edges of two specimens from both sides. Photograph and locate each defect. Test only specimens within the maker's specification.",
            "Fix the sensors to their backs. Mount one above the other as the maker instructs, in open circuit, and set up the shades.",
            "Cool the chamber to "
                + celsius(ChamberRoute.AIR_TEMPERATURE)
                + ", until the centre of the glass is within 0.5 K of that.",
            "Switch the light on. The holding time starts when the centre of the upper specimen changes by less than 1 K in 5 minutes.",
            "Switch the light off " + ChamberRoute.HOLDING_TIME.toMinutes() + " minutes later.",
            "Wait until the specimens are within 1 K of their first temperature. Inspect them as before.");
    page.paragraph("Procedure").steps(steps).gap();
  }

  private void sensors() {
    ChamberRoute route = declaration.byTest();
    PvModule module = declaration.module();
    List<Sensor> sensors = route.sensors();
    page.table(
        new Table()
            .key("Specimen", sensors, sensor -> sensor.specimen().name().toLowerCase(Locale.ROOT))
            .text(
                "Sensor",
                sensors,
                sensor ->
                    switch (sensor.role()) {
                      case CENTRE -> "centre";
                      case SHADOW -> "middle of a shadow";
                      case EDGE -> "where the shadows meet";
                    })
            .text("Place", sensors, sensor -> DeclarationWords.place(sensor.place()))
            .number(
                "Expected °C at\nholding start",
                sensors,
                sensor -> Numbers.fixed(sensor.atHoldingStart(), 1))
            .number(
                "Expected °C at\nlight off",
                sensors,
                sensor -> Numbers.fixed(sensor.atLightOff(), 1)));
    List<String> remarks = new ArrayList<>();
    remarks.add(
        "Expect the holding time to start after about "
            + route.untilHolding().toMinutes()
            + " minutes of light.");
    if (declaration.statement().sensorDistance().isEmpty()) {
      remarks.add(
          "Each specimen needs a third sensor, on the line where the shadows meet. Its distance from the glass edge is missing from the draft's text. Agree it with the laboratory, and write 'sensor distance' and its value in mm in the module.");
    }
    if (!route.centreIsActive()) {
      remarks.add(
          "The centre lies beside the cells, and warms less than they do. The holding time may start well before the cells have settled.");
    }
    remarks.add("The places are seen from the front; from behind, left and right change over.");
    remarks.add(
        "The expected values come from the 2D plate in steps of one minute, with "
            + percent(module.absorption().active())
            + " absorbed by the cells, "
            + percent(module.absorption().clear())
            + " beside them, and "
            + coefficient(Declaration.EDGE_COEFFICIENT)
            + " at the edges. They are means through the thickness. The plate leaves out "
            + (module.frame().isPresent() ? "the frame, " : "")
            + "the mount and the heat of the shades.");
    page.bullets(remarks);
  }
}
