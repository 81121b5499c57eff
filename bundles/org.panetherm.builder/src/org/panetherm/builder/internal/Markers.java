package org.panetherm.builder.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.panetherm.builder.GlazMarkers;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.ide.EditorText;
import org.panetherm.text.Text;

/** Makes the workspace's markers equal to the findings of all builds, each shown once. */
final class Markers {
  private static final int LONGEST_MESSAGE = 2000;
  private static final List<String> TYPES =
      List.of(GlazMarkers.PROBLEM, GlazMarkers.VERDICT, GlazMarkers.PENDING);

  /** A start of -1 means no range. */
  private record Mark(
      IResource file,
      String type,
      int severity,
      String code,
      String message,
      int line,
      int start,
      int end) {
    static Mark of(IMarker marker, String type) {
      return new Mark(
          marker.getResource(),
          type,
          marker.getAttribute(IMarker.SEVERITY, -1),
          marker.getAttribute(GlazMarkers.CODE, ""),
          marker.getAttribute(IMarker.MESSAGE, ""),
          marker.getAttribute(IMarker.LINE_NUMBER, 1),
          marker.getAttribute(IMarker.CHAR_START, -1),
          marker.getAttribute(IMarker.CHAR_END, -1));
    }

    void create() throws CoreException {
      file.createMarker(
          type,
          Map.of(
              IMarker.SEVERITY,
              severity,
              GlazMarkers.CODE,
              code,
              IMarker.MESSAGE,
              message,
              IMarker.LINE_NUMBER,
              line,
              IMarker.CHAR_START,
              start,
              IMarker.CHAR_END,
              end));
    }
  }

  private Markers() {}

  /** The caller holds the workspace's rule. */
  static void update() throws CoreException {
    Ledger.load();
    Set<Mark> missing = new LinkedHashSet<>();
    Ledger.builds()
        .forEach(
            (source, build) ->
                build.findings().forEach(finding -> missing.add(mark(source, build, finding))));
    for (String type : TYPES) {
      for (IMarker marker :
          ResourcesPlugin.getWorkspace()
              .getRoot()
              .findMarkers(type, false, IResource.DEPTH_INFINITE)) {
        if (!missing.remove(Mark.of(marker, type))) {
          marker.delete();
        }
      }
    }
    for (Mark mark : missing) {
      if (mark.file().exists()) {
        mark.create();
      }
    }
  }

  /** The platform limits the length of an attribute. */
  static String shortened(String message) {
    return message.length() > LONGEST_MESSAGE
        ? message.substring(0, LONGEST_MESSAGE - 1) + "…"
        : message;
  }

  private static Mark mark(IFile source, Build build, Finding finding) {
    boolean own = finding.file().equals(build.source());
    boolean verdict = finding.code().equals(Codes.VERDICT);
    boolean pending = finding.code().equals(Attempt.PENDING);
    String type =
        verdict ? GlazMarkers.VERDICT : pending ? GlazMarkers.PENDING : GlazMarkers.PROBLEM;
    int severity =
        finding.isError()
            ? IMarker.SEVERITY_ERROR
            : pending ? IMarker.SEVERITY_INFO : IMarker.SEVERITY_WARNING;
    Optional<IFile> file =
        own ? Optional.of(source) : inWorkspace(finding.file(), source.getProject());
    if (file.isEmpty()) {
      return new Mark(
          source,
          type,
          severity,
          finding.code(),
          shortened(
              EditorText.IN_OTHER_FILE
                  .of(finding.file().toString(), finding.line(), finding.text())
                  .english()),
          1,
          -1,
          -1);
    }
    Text origin =
        verdict && !own
            ? EditorText.CHECK_IS_IN.of(source.getFullPath().makeRelative())
            : Text.EMPTY;
    boolean placed = finding.line() > 0;
    return new Mark(
        file.get(),
        type,
        severity,
        finding.code(),
        shortened(Text.spaced(finding.text(), origin).english()),
        Math.max(1, finding.line()),
        placed ? finding.offset() : -1,
        placed ? finding.offset() + finding.length() : -1);
  }

  private static Optional<IFile> inWorkspace(Path file, IProject preferred) {
    return file.isAbsolute()
        ? Stream.of(preferred.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()))
            .filter(IFile::exists)
            .min(Comparator.comparing(found -> !found.getProject().equals(preferred)))
        : Optional.empty();
  }
}
