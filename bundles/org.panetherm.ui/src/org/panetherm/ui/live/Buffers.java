package org.panetherm.ui.live;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.IDocument;
import org.panetherm.dsl.TextReader;

/** Leads between paths, workspace files and the texts that editors hold. */
public final class Buffers {
  /** Reads a file as its editor has it, or else from the disk. */
  public static final TextReader READER =
      file -> {
        Optional<IDocument> open = documentOf(file);
        return open.isPresent() ? open.get().get() : TextReader.DISK.read(file);
      };

  private Buffers() {}

  public static Optional<Path> pathOf(IDocument document) {
    return bufferOf(document).flatMap(Buffers::pathOf);
  }

  /** The workspace file that the document was opened as. */
  public static Optional<IFile> fileOf(IDocument document) {
    return bufferOf(document)
        .filter(buffer -> List.of(manager().getFileBuffers()).contains(buffer))
        .map(buffer -> FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation()));
  }

  public static Optional<IFile> fileOf(Path path) {
    return documentOf(path)
        .map(Buffers::fileOf)
        .orElseGet(
            () ->
                Stream.of(
                        ResourcesPlugin.getWorkspace()
                            .getRoot()
                            .findFilesForLocationURI(path.toUri()))
                    .filter(IFile::exists)
                    .findFirst());
  }

  public static Optional<IDocument> documentOf(Path path) {
    return buffersOf(path)
        .filter(ITextFileBuffer.class::isInstance)
        .map(buffer -> ((ITextFileBuffer) buffer).getDocument())
        .filter(Objects::nonNull)
        .findFirst();
  }

  public static List<Path> openPaths() {
    return buffers().flatMap(buffer -> pathOf(buffer).stream()).toList();
  }

  static boolean isDirty(Path path) {
    return buffersOf(path).anyMatch(IFileBuffer::isDirty);
  }

  private static Stream<IFileBuffer> buffersOf(Path path) {
    return buffers().filter(buffer -> pathOf(buffer).filter(path::equals).isPresent());
  }

  private static Stream<IFileBuffer> buffers() {
    return Stream.concat(
        Stream.of(manager().getFileBuffers()), Stream.of(manager().getFileStoreFileBuffers()));
  }

  private static Optional<ITextFileBuffer> bufferOf(IDocument document) {
    return Optional.ofNullable(manager().getTextFileBuffer(document));
  }

  private static Optional<Path> pathOf(IFileBuffer buffer) {
    URI place = buffer.getFileStore() == null ? null : buffer.getFileStore().toURI();
    return place != null && "file".equals(place.getScheme())
        ? Optional.of(new File(place.getPath()).toPath().normalize())
        : Optional.empty();
  }

  private static ITextFileBufferManager manager() {
    return FileBuffers.getTextFileBufferManager();
  }
}
