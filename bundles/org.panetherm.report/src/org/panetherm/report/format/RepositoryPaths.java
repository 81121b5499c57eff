package org.panetherm.report.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.panetherm.report.Message;

/**
 * Names files as a pull request does: from the top of the git repository, wherever the command was
 * started. Without a repository they count from the working folder.
 */
final class RepositoryPaths {
  private final Path workingFolder = real(Path.of("").toAbsolutePath());
  private final Optional<Path> ownRoot = root(workingFolder);
  private final Map<Path, Path> known = new HashMap<>();

  /** Absolute only for a file that lies in no repository and outside the working folder. */
  Path of(Path file) {
    return known.computeIfAbsent(file, this::find);
  }

  String name(Path file) {
    return Message.display(of(file));
  }

  /** A URI reference after RFC 3986. */
  String uri(Path file) {
    Path path = of(file);
    if (path.isAbsolute()) {
      return path.toUri().toASCIIString();
    }
    return StreamSupport.stream(path.spliterator(), false)
        .map(name -> URLEncoder.encode(name.toString(), UTF_8).replace("+", "%20"))
        .collect(Collectors.joining("/"));
  }

  private Path find(Path file) {
    Path path = real(file.toAbsolutePath().normalize());
    Path base = ownRoot.filter(path::startsWith).or(() -> root(path)).orElse(workingFolder);
    if (path.equals(base)) {
      return Path.of(".");
    }
    return path.startsWith(base) ? base.relativize(path) : path;
  }

  private static Optional<Path> root(Path start) {
    Path folder = start;
    while (folder != null && !Files.exists(folder.resolve(".git"))) {
      folder = folder.getParent();
    }
    return Optional.ofNullable(folder);
  }

  /** Follows the links in as much of an absolute path as exists. */
  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path.getParent() == null ? path : real(path.getParent()).resolve(path.getFileName());
    }
  }
}
