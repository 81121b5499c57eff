package org.panetherm.analysis.exposure;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.panetherm.dsl.DataFile;
import org.panetherm.text.ExplainedIoException;

/** Picks the weather from a zip archive as it is published: an EPW, or the DWD's product file. */
public final class WeatherArchive {
  private static final byte[] ZIP = {'P', 'K', 3};
  private static final int MOST_MEGABYTES = 200;

  /** macOS adds a hidden twin of each file, whose name starts with a dot. */
  private static final Pattern WEATHER = Pattern.compile("(?i)[^.].*\\.epw|produkt_.*\\.txt");

  private WeatherArchive() {}

  /**
   * The file itself, unless it is an archive with such an entry.
   *
   * @throws IOException with a sentence for the user
   */
  public static DataFile weatherIn(DataFile file) throws IOException {
    if (!Arrays.equals(file.start(ZIP.length), ZIP)) {
      return file;
    }
    byte[] archive = file.bytes();
    ZipEntry wanted = null;
    int size = 0;
    long room = MOST_MEGABYTES << 20;
    try (ZipInputStream sizes = open(archive);
        ZipInputStream contents = open(archive)) {
      for (ZipEntry entry = sizes.getNextEntry(); entry != null; entry = sizes.getNextEntry()) {
        long length = sizes.skip(room + 1);
        room -= length;
        if (room < 0) {
          throw new ExplainedIoException(SkyCheckText.ARCHIVE_TOO_LARGE.of(MOST_MEGABYTES));
        }
        if (WEATHER.matcher(entry.getName().replaceFirst(".*[/\\\\]", "")).matches()) {
          if (wanted != null) {
            throw new ExplainedIoException(
                SkyCheckText.ARCHIVE_AMBIGUOUS.of(wanted.getName(), entry.getName()));
          }
          wanted = entry;
          size = (int) length;
        }
      }
      if (wanted == null) {
        return file;
      }
      ZipEntry entry = contents.getNextEntry();
      while (!entry.getName().equals(wanted.getName())) {
        entry = contents.getNextEntry();
      }
      return new DataFile(contents.readNBytes(size));
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new ExplainedIoException(SkyCheckText.ARCHIVE_DAMAGED.of(), e);
    }
  }

  private static ZipInputStream open(byte[] archive) {
    return new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.ISO_8859_1);
  }
}
