package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The positions of a schedule in the views. */
class ScheduleViewsTest extends EditorFixture {
  @Test
  void showsTheWorstPositionFirstAndWithItsOwnGlazing() throws Exception {
    write(
        "positions.csv",
        "position,glazing,width (mm),height (mm),facing\nA,Double,800,1200,S\nB,Dark,800,1200,W\n");
    Typist typist =
        open(
            "facade.glaz",
            GLAZING
                + GLAZING.replace("Double", "Dark").replace("10 %", "55 %")
                + CHECK.replace("facing S", "schedule \"positions.csv\""));
    Views.putCaret(typist.editor(), "check Trial");
    Views.await("cases", "Cases of facade.glaz");
    assertEquals(List.of("Trial/B", "Trial/A"), Views.column("Check").stream().distinct().toList());
    Views.await("compass", "Trial/B: utilisation");
    Views.await("section", "Dark: section");

    Views.pick("Trial/A, pane 1");
    Views.await("compass", "Trial/A: utilisation");
    Views.await("section", "Trial: section");
  }
}
