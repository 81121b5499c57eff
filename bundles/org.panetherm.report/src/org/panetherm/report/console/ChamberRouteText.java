package org.panetherm.report.console;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.report.Page;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.declaration.ChamberRoute;
import org.panetherm.stress.declaration.ChamberRoute.Sensor;
import org.panetherm.stress.declaration.Declaration;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** Route III of a declaration: the test of the Thermobruch report, 18.2, planned for one module. */
public record ChamberRouteText(Declaration declaration, Page page) {
  private enum ThirdRouteText implements Key {
    TITLE,
    ONLY_A_PLAN,
    CHAMBER,
    LIGHT,
    SHADES,
    MOUNT,
    SENSORS,
    APPARATUS,
    INSPECT,
    SET_UP,
    COOL,
    LIGHT_ON,
    LIGHT_OFF,
    INSPECT_AGAIN,
    PROCEDURE,
    REQUIREMENT,
    RECORD,
    SPECIMEN,
    UPPER,
    LOWER,
    SENSOR,
    CENTRE,
    IN_SHADOW,
    BETWEEN_SHADOWS,
    PLACE,
    AT_START,
    AT_END,
    UNTIL_HOLDING,
    THIRD_SENSOR,
    CENTRE_IS_CLEAR,
    FROM_THE_FRONT,
    EXPECTED,
    FRAME_LEFT_OUT,
    LEFT_OUT
  }

  public void write() {
    page.heading(ThirdRouteText.TITLE.of()).paragraph(ThirdRouteText.ONLY_A_PLAN.of()).gap();
    List<Text> apparatus =
        List.of(
            ThirdRouteText.CHAMBER.of(
                ChamberRoute.FRONT_COEFFICIENT, ChamberRoute.BACK_COEFFICIENT),
            ThirdRouteText.LIGHT.of(Declaration.IRRADIANCE),
            ThirdRouteText.SHADES.of(DeclarationWords.shadow(declaration)),
            ThirdRouteText.MOUNT.of(),
            ThirdRouteText.SENSORS.of());
    page.paragraph(ThirdRouteText.APPARATUS.of()).bullets(apparatus).gap();
    List<Object> steps =
        List.of(
            ThirdRouteText.INSPECT,
            ThirdRouteText.SET_UP,
            ThirdRouteText.COOL.of(ChamberRoute.AIR_TEMPERATURE),
            ThirdRouteText.LIGHT_ON,
            ThirdRouteText.LIGHT_OFF.of(ChamberRoute.HOLDING_TIME.toMinutes()),
            ThirdRouteText.INSPECT_AGAIN);
    page.paragraph(ThirdRouteText.PROCEDURE.of()).steps(steps).gap();
    page.table(sensors()).bullets(remarks()).gap();
    page.paragraph(ThirdRouteText.REQUIREMENT.of()).paragraph(ThirdRouteText.RECORD.of());
  }

  private Table sensors() {
    List<Sensor> all = declaration.byTest().sensors();
    return new Table()
        .key(
            ThirdRouteText.SPECIMEN,
            all,
            one ->
                switch (one.specimen()) {
                  case UPPER -> ThirdRouteText.UPPER;
                  case LOWER -> ThirdRouteText.LOWER;
                })
        .text(
            ThirdRouteText.SENSOR,
            all,
            one ->
                switch (one.role()) {
                  case CENTRE -> ThirdRouteText.CENTRE;
                  case SHADOW -> ThirdRouteText.IN_SHADOW;
                  case EDGE -> ThirdRouteText.BETWEEN_SHADOWS;
                })
        .text(ThirdRouteText.PLACE, all, one -> DeclarationWords.place(one.place()))
        .number(ThirdRouteText.AT_START, all, one -> Figure.fixed(one.atHoldingStart(), 1))
        .number(ThirdRouteText.AT_END, all, one -> Figure.fixed(one.atLightOff(), 1));
  }

  private List<Text> remarks() {
    ChamberRoute route = declaration.byTest();
    PvModule module = declaration.module();
    List<Text> remarks = new ArrayList<>();
    remarks.add(ThirdRouteText.UNTIL_HOLDING.of(route.untilHolding().toMinutes()));
    if (declaration.statement().sensorDistance().isEmpty()) {
      remarks.add(ThirdRouteText.THIRD_SENSOR.of());
    }
    if (!route.centreIsActive()) {
      remarks.add(ThirdRouteText.CENTRE_IS_CLEAR.of());
    }
    remarks.add(ThirdRouteText.FROM_THE_FRONT.of());
    remarks.add(
        Text.spaced(
            ThirdRouteText.EXPECTED.of(
                100 * module.absorption().active(),
                100 * module.absorption().clear(),
                Declaration.EDGE_COEFFICIENT),
            module.frame().isPresent() ? ThirdRouteText.FRAME_LEFT_OUT : ThirdRouteText.LEFT_OUT));
    return remarks;
  }
}
