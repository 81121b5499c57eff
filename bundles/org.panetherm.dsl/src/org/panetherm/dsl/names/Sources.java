package org.panetherm.dsl.names;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.panetherm.dsl.DataFile;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.TextReader;
import org.panetherm.dsl.library.LibraryFile;
import org.panetherm.model.assembly.DataPath;
import org.panetherm.model.assembly.Import;
import org.panetherm.text.ExplainedIoException;

/** A file, what it imports and the library, each read once. It belongs to one thread at a time. */
public class Sources {
  /** One letter before the colon would be a drive. */
  private static final Pattern ADDRESS = Pattern.compile("[A-Za-z]{2,}://");

  private final Supplier<GlazResource> factory;
  private final TextReader reader;
  private final LibraryIndex index;
  private final ResourceSet resources;
  private final Map<Path, GlazResource> opened = new HashMap<>();

  /** Held softly: a model outlives its check, and the next file may need the room. */
  private final Map<Path, SoftReference<DataFile>> data = new HashMap<>();

  private Names names = new Names(this);
  private final Map<LibraryFile, GlazResource> library = new HashMap<>();

  public Sources(Supplier<GlazResource> factory, TextReader reader, LibraryIndex index) {
    this(factory, reader, index, new ResourceSetImpl());
  }

  protected Sources(
      Supplier<GlazResource> factory,
      TextReader reader,
      LibraryIndex index,
      ResourceSet resources) {
    this.resources = resources;
    this.factory = factory;
    this.reader = reader;
    this.index = index;
  }

  /** Drops what was looked up, because the files in the resource set have changed. */
  protected void forget() {
    names = new Names(this);
    data.clear();
    library.values().removeIf(file -> !file.isLoaded() || file.getResourceSet() != resources);
  }

  public Names names() {
    return names;
  }

  /**
   * Returns the parsed file.
   *
   * @throws IOException with a sentence for the user
   */
  public GlazResource open(Path file) throws IOException {
    Path path = file.toAbsolutePath().normalize();
    GlazResource resource = opened.get(path);
    if (resource == null) {
      resource = parse(path, URI.createFileURI(path.toString()), reader.read(path));
      opened.put(path, resource);
    }
    return resource;
  }

  /** Opens an imported file. Its path counts from the folder of the file that names it. */
  public GlazResource open(Import statement) throws IOException {
    try {
      return open(GlazResource.of(statement), local(statement.getPath()));
    } catch (InvalidPathException e) {
      throw new ExplainedIoException(UnreadableText.INVALID_NAME.of(), e);
    }
  }

  protected GlazResource open(GlazResource importer, String path) throws IOException {
    return open(importer.path().resolveSibling(path));
  }

  /**
   * Returns the files that a file imports, each once. Validation reports those that are missing.
   */
  public List<GlazResource> imports(GlazResource file) {
    List<GlazResource> found = new ArrayList<>();
    for (Import statement : file.model().getImports()) {
      try {
        GlazResource imported = open(statement);
        if (!found.contains(imported)) {
          found.add(imported);
        }
      } catch (IOException e) {
        continue;
      }
    }
    return found;
  }

  /** Tells whether one of the file's imports cannot be read. */
  boolean lacksImport(GlazResource file) {
    try {
      for (Import statement : file.model().getImports()) {
        open(statement);
      }
      return file.structure().hasLostImport();
    } catch (IOException e) {
      return true;
    }
  }

  /**
   * Returns a data file. Its path counts from the folder of the file that names it.
   *
   * @throws IOException with a sentence for the user
   */
  public DataFile data(DataPath named) throws IOException {
    GlazResource owner = GlazResource.of(named);
    if (owner.isLibrary()) {
      throw new ExplainedIoException(UnreadableText.NAMED_BY_LIBRARY.of());
    }
    try {
      Path path = owner.path().resolveSibling(local(named.getPath())).normalize();
      DataFile content = data.containsKey(path) ? data.get(path).get() : null;
      if (content == null) {
        content = reader.readData(path);
        data.put(path, new SoftReference<>(content));
      }
      return content;
    } catch (InvalidPathException e) {
      throw new ExplainedIoException(UnreadableText.INVALID_NAME.of(), e);
    }
  }

  private static String local(String path) throws IOException {
    if (ADDRESS.matcher(path).lookingAt()) {
      throw new ExplainedIoException(UnreadableText.ADDRESS.of());
    }
    return path.replace('\\', '/');
  }

  public List<GlazResource> library() {
    return index.files().stream().map(this::parsed).toList();
  }

  /** The library's files that define a name. The others need not be parsed. */
  List<GlazResource> libraryWith(String name) {
    return index.defining(name).stream().map(this::parsed).toList();
  }

  private GlazResource parsed(LibraryFile file) {
    return library.computeIfAbsent(file, this::parse);
  }

  private GlazResource parse(LibraryFile file) {
    URI uri = URI.createURI("panetherm:/library/" + URI.encodeSegment(file.name(), false));
    return parse(Path.of(file.name()), uri, file.text());
  }

  private GlazResource parse(Path path, URI uri, String text) {
    GlazResource resource = create(uri);
    resource.parse(this, path, text);
    return resource;
  }

  protected GlazResource create(URI uri) {
    GlazResource resource = factory.get();
    resource.setURI(uri);
    resources.getResources().add(resource);
    return resource;
  }
}
