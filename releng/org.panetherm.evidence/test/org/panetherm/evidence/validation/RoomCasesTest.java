package org.panetherm.evidence.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panetherm.room.Network;

/** The test cases of VDI 6007-1, within its tolerances of 0.1 K and 1 W. */
class RoomCasesTest {
  private static final Path CASES = Path.of("../../../shared/reference/vdi6007");

  @BeforeEach
  void needsTheCases() {
    assumeTrue(Files.isDirectory(CASES), "the reference cases are absent");
  }

  @Test
  void theWallsReduceToRouvelsFigures() throws IOException {
    Map<String, Integer> caseOfRoom = Map.of("S", 1, "L", 3, "S_corner", 8);
    List<RoomCase.Line> rooms =
        RoomCase.Line.all(CASES.resolve("reduced_parameters.csv")).stream()
            .filter(line -> line.text("origin").equals("Rouvel"))
            .toList();
    assertEquals(3, rooms.size());
    for (RoomCase.Line room : rooms) {
      Network ours = new RoomCase(CASES, caseOfRoom.get(room.text("room"))).room().network();
      // 0.05 % and 0.1 %: the capacities are printed with as few as three digits.
      assertEquals(1, ours.interior().resistance() / room.number("R1_int_K_W"), 5e-4);
      assertEquals(1, ours.exterior().resistance() / room.number("R1_ext_K_W"), 5e-4);
      assertEquals(1, ours.rest() / room.number("R_rest_with_outer_surface_K_W"), 5e-4);
      assertEquals(1, ours.interior().capacity() / 1000 / room.number("C1_int_kJ_K"), 1e-3);
      assertEquals(1, ours.exterior().capacity() / 1000 / room.number("C1_ext_kJ_K"), 1e-3);
    }
  }

  @Test
  void onlyThePublishedMissesRemain() throws IOException {
    Section section = RoomCases.section(Path.of("validation/room"), CASES);
    List<Comparison> largest =
        section.tables().stream()
            .flatMap(table -> table.compare(section.results()).stream())
            .toList();
    assertEquals(12, largest.stream().map(it -> it.figure().key().subject()).distinct().count());
    // These two pin today's output, so that the page's account of them stays true.
    assertEquals(
        List.of("case 9: +0.12 K", "case 11: -5.0 W"),
        largest.stream().filter(Comparison::isMiss).map(RoomCasesTest::text).toList());
  }

  private static String text(Comparison miss) {
    return miss.figure().key().subject()
        + ": "
        + miss.differenceText()
        + " "
        + miss.figure().unit();
  }
}
