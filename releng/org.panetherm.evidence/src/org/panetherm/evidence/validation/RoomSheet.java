package org.panetherm.evidence.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.panetherm.room.Network;
import org.panetherm.room.RoomHour;

/** The first day of the cases that the sheet of corrections prints, and the reduced walls. */
final class RoomSheet {
  private RoomSheet() {}

  static Results results(Path data) throws IOException {
    Map<Key, Double> values = new HashMap<>();
    for (int number : new int[] {3, 4, 6, 7}) {
      for (RoomHour hour : new RoomCase(data, number).hours().subList(0, 24)) {
        var key = new Key("case " + number, "", "", "", "hour " + hour.hour(), "");
        values.put(key.withQuantity("air"), hour.air());
        values.put(key.withQuantity("operative"), hour.operative());
        values.put(key.withQuantity("load"), hour.load());
      }
    }
    for (int number : new int[] {1, 3, 8}) {
      Network walls = new RoomCase(data, number).room().network();
      var key = new Key("case " + number, "", "", "", "", "");
      // In K/kW and kJ/K.
      values.put(key.withQuantity("interior resistance"), walls.interior().resistance() * 1000);
      values.put(key.withQuantity("interior capacity"), walls.interior().capacity() / 1000);
      values.put(key.withQuantity("exterior resistance"), walls.exterior().resistance() * 1000);
      values.put(key.withQuantity("exterior capacity"), walls.exterior().capacity() / 1000);
      values.put(key.withQuantity("remaining resistance"), walls.rest() * 1000);
    }
    return new Results(values);
  }
}
