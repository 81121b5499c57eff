package org.panetherm.diff;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.panetherm.analysis.glazing.SpectrumFiles;
import org.panetherm.analysis.schedule.Schedule;
import org.panetherm.diff.ElementChanges.Sink;
import org.panetherm.dsl.DataFile;
import org.panetherm.dsl.GlazResource;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.DataPath;
import org.panetherm.text.Text;

/**
 * What a data file holds, as far as it can be understood: a schedule, a spectrum, lines of text or
 * bytes.
 */
interface DataContent {
  /** Equal for two files just when they say the same. */
  String key();

  /** Says how this differs from an older content with another key. */
  default void since(DataContent old, Text place, Sink sink) {
    sink.accept(
        place,
        old instanceof Unreadable
            ? ChangeText.UNREADABLE_BEFORE.of()
            : ChangeText.OTHER_CONTENT.of());
  }

  /** A file that is missing or damaged, which the messages tell of. */
  record Unreadable(String key) implements DataContent {
    @Override
    public void since(DataContent old, Text place, Sink sink) {
      sink.accept(place, ChangeText.UNREADABLE.of());
    }
  }

  /** A file that is not text. */
  record Bytes(String key) implements DataContent {}

  static DataContent of(DataPath path) {
    DataFile file;
    try {
      file = GlazResource.of(path).sources().data(path);
    } catch (IOException e) {
      return new Unreadable(path.getPath());
    }
    if (path.eContainingFeature() == Literals.CHECK__SCHEDULE) {
      Schedule schedule = Schedule.of((Check) path.eContainer());
      return schedule.failure().isPresent()
          ? new Unreadable(file.digest())
          : new ScheduleContent(schedule.rows());
    }
    try {
      return path.eContainingFeature() == Literals.OPTICAL__SPECTRUM
          ? new SpectrumContent(SpectrumFiles.glass(path))
          : new LineContent(file.text());
    } catch (IOException | CalculationException e) {
      return new Bytes(file.digest());
    }
  }

  static String digest(String text) {
    return new DataFile(text.getBytes(StandardCharsets.UTF_8)).digest();
  }
}
