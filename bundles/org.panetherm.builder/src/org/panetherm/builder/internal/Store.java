package org.panetherm.builder.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.panetherm.analysis.StoredResults;

/** A project's derived folder. For each source it holds the results and a {@link Build}. */
public final class Store {
  static final String FOLDER = ".panetherm";

  private static final String RESULTS = ".xmi";
  private static final String BUILD = ".build";
  private static final String UNFINISHED = ".tmp";
  private static final Pattern OWN = Pattern.compile(".*\\.glaz\\.(xmi|build)(\\.tmp)?");
  private static final String IGNORE = ".gitignore";

  private record Digest(FileTime modified, long size, String value) {}

  private record Parsed(String digest, SoftReference<StoredResults> results) {}

  private static final Map<IFile, Digest> DIGESTS = new ConcurrentHashMap<>();
  private static final Map<IFile, Parsed> PARSED = new ConcurrentHashMap<>();

  /** Results that the disk refused. They serve until the workbench ends. */
  private static final Map<IFile, StoredResults> UNWRITTEN = new ConcurrentHashMap<>();

  private Store() {}

  /** What is stored for a source, if it is whole. */
  public static StoredResults results(IFile source) {
    if (source.getProject().getLocation() == null) {
      return StoredResults.NONE;
    }
    String digest = digest(source);
    Parsed parsed = PARSED.get(source);
    StoredResults known =
        UNWRITTEN.getOrDefault(
            source,
            parsed != null && parsed.digest().equals(digest) ? parsed.results().get() : null);
    if (known != null) {
      return known;
    }
    try {
      byte[] bytes = Files.readAllBytes(path(source, RESULTS));
      StoredResults results = StoredResults.fromXmi(bytes).orElse(StoredResults.NONE);
      PARSED.put(source, new Parsed(Digests.of(bytes), new SoftReference<>(results)));
      return results;
    } catch (IOException e) {
      return StoredResults.NONE;
    }
  }

  /** The digest of a source's file of results; empty if there is none. */
  static String digest(IFile source) {
    try {
      Path file = path(source, RESULTS);
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      Digest known = DIGESTS.get(source);
      if (known == null
          || known.size() != now.size()
          || !known.modified().equals(now.lastModifiedTime())) {
        known =
            new Digest(now.lastModifiedTime(), now.size(), Digests.of(Files.readAllBytes(file)));
        DIGESTS.put(source, known);
      }
      return known.value();
    } catch (IOException e) {
      return "";
    }
  }

  static Optional<Build> build(IFile source) {
    return Build.read(path(source, BUILD));
  }

  static void write(IFile source, StoredResults results) throws IOException {
    byte[] xmi = results.toXmi();
    UNWRITTEN.put(source, results);
    write(source, RESULTS, xmi);
    DIGESTS.remove(source);
    PARSED.put(source, new Parsed(Digests.of(xmi), new SoftReference<>(results)));
    UNWRITTEN.remove(source);
  }

  static void write(IFile source, Build build) throws IOException {
    write(source, BUILD, build.toBytes());
  }

  private static void write(IFile source, String ending, byte[] content) throws IOException {
    Path file = path(source, ending);
    Files.createDirectories(file.getParent());
    Path ignore = folder(source.getProject()).resolve(IGNORE);
    if (!Files.exists(ignore)) {
      Files.writeString(ignore, "*\n", StandardOpenOption.CREATE_NEW);
    }
    Path unfinished = path(source, ending + UNFINISHED);
    try {
      Files.deleteIfExists(unfinished);
      Files.write(unfinished, content, StandardOpenOption.CREATE_NEW);
      Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(unfinished);
    }
  }

  /** Frees what memory holds for a source. */
  static void forget(IFile source) {
    DIGESTS.remove(source);
    PARSED.remove(source);
    UNWRITTEN.remove(source);
  }

  /** Deletes what was stored for other sources than these, and nothing that is not ours. */
  static void keepOnly(IProject project, Collection<IFile> sources) {
    Path folder = folder(project);
    if (!Files.isDirectory(folder)) {
      return;
    }
    Set<Path> wanted =
        sources.stream()
            .flatMap(source -> Stream.of(path(source, RESULTS), path(source, BUILD)))
            .collect(Collectors.toSet());
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
        if (Files.isDirectory(file)
            ? names(file).isEmpty()
            : OWN.matcher(file.getFileName().toString()).matches() && !wanted.contains(file)) {
          Files.delete(file);
        }
      }
      if (Files.isDirectory(folder) && names(folder).equals(List.of(IGNORE))) {
        Files.delete(folder.resolve(IGNORE));
        Files.delete(folder);
      }
    } catch (IOException | UncheckedIOException e) {
      ILog.of(Store.class).warn("Old results in " + folder + " cannot be deleted.", e);
    }
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  /** Tells the workspace what was written. */
  static void refresh(IProject project) throws CoreException {
    IFolder folder = project.getFolder(FOLDER);
    folder.refreshLocal(IResource.DEPTH_INFINITE, null);
    if (folder.exists() && !folder.isDerived()) {
      folder.setDerived(true, null);
    }
  }

  private static Path folder(IProject project) {
    return project.getLocation().toPath().resolve(FOLDER);
  }

  private static Path path(IFile source, String ending) {
    return folder(source.getProject())
        .resolve(source.getProjectRelativePath().toOSString() + ending);
  }
}
