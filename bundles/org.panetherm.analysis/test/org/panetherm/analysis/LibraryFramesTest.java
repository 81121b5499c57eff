package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panetherm.analysis.frame.FrameReader;
import org.panetherm.dsl.Glaz;
import org.panetherm.dsl.library.LibraryFile;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.frame.FrameUValue;
import org.panetherm.stress.frame.Section;

/** The library's frames fit any unit, and have the U values that are stated for them. */
class LibraryFramesTest {
  private static String text() {
    return LibraryFile.builtIn().stream()
        .filter(file -> file.name().equals("frames.glaz"))
        .findFirst()
        .orElseThrow()
        .text();
  }

  static List<Frame> frames() throws IOException {
    List<Frame> frames = new ArrayList<>();
    new Glaz(LibraryFile.builtIn())
        .load(Path.of("frames.glaz"), path -> text())
        .getAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof org.panetherm.model.assembly.Frame frame) {
                frames.add(FrameReader.read(frame));
              }
            });
    return frames;
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("frames")
  void statesTheCalculatedUValue(Frame frame) throws IOException {
    List<String> values =
        DoubleStream.of(0.004, 0.024, 0.044)
            .mapToObj(
                thickness -> String.format(Locale.ROOT, "%.1f", FrameUValue.of(frame, thickness)))
            .toList();
    Matcher comment =
        Pattern.compile("U_f: (.*) W.*\\Rframe " + frame.name() + " ").matcher(text());
    assertTrue(comment.find(), frame.name());
    assertEquals(String.join(", ", values), comment.group(1), frame.name());
    String row =
        Files.readAllLines(Path.of("../../docs/methods/frames.md")).stream()
            .filter(line -> line.startsWith("| `" + frame.name() + "`"))
            .findFirst()
            .orElseThrow();
    assertTrue(row.endsWith(String.join(" | ", values) + " |"), row);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("frames")
  void fitsThinAndThickUnits(Frame frame) {
    for (int millimetres = 2; millimetres <= 80; millimetres++) {
      var ply = new Ply(new Material("glass", 1, 2500, 720), millimetres / 1000.0);
      var pane = new Pane(List.of(ply), List.of(), OptionalDouble.empty(), 0.837, 0.837);
      var unit = new Glazing(List.of(pane), List.of(), Optional.empty());
      assertEquals(List.of(), new Section(unit, frame).faults(), frame.name());
    }
  }
}
