package org.panetherm.dsl.emf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Glaz;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.SourceText;
import org.panetherm.dsl.TextReader;
import org.panetherm.dsl.names.LibraryIndex;
import org.panetherm.dsl.names.Sources;
import org.panetherm.dsl.names.UnreadableText;
import org.panetherm.dsl.validation.Validation;
import org.panetherm.text.ExplainedIoException;

/**
 * The sources of a resource set that is not ours. Imports are found by URI, so they work wherever
 * the set's converter can read, and they join the set, as do the library's files.
 */
public final class ResourceSetSources extends Sources {
  private static final LibraryIndex LIBRARY = new LibraryIndex(ModelValidator.RULES.library());
  private static final Set<String> LINK_CODES =
      Set.of(Codes.IMPORT, Codes.UNKNOWN_NAME, Codes.AMBIGUOUS_NAME);

  /** Keeps the sources with their set. */
  private static final class Holder extends AdapterImpl {
    ResourceSetSources sources;

    @Override
    public boolean isAdapterForType(Object type) {
      return type == Holder.class;
    }
  }

  /** A finding as {@code Resource.getErrors} lists it. */
  private record LoadError(Finding finding, URI uri) implements Resource.Diagnostic {
    @Override
    public String getMessage() {
      return finding.message();
    }

    @Override
    public String getLocation() {
      return uri.toString();
    }

    @Override
    public int getLine() {
      return finding.line();
    }

    @Override
    public int getColumn() {
      return finding.column();
    }
  }

  private final ResourceSet set;
  private final Deque<GlazResource> unlinked = new ArrayDeque<>();

  private ResourceSetSources(ResourceSet set) {
    super(Glaz::newResource, TextReader.DISK, LIBRARY, set);
    this.set = set;
  }

  /**
   * Returns the sources for a resource that is about to be loaded. One without a set gets its own.
   */
  public static ResourceSetSources of(GlazResource file) {
    ModelValidator.register();
    if (file.getResourceSet() == null) {
      new ResourceSetImpl().getResources().add(file);
    }
    ResourceSet set = file.getResourceSet();
    var holder = (Holder) EcoreUtil.getExistingAdapter(set, Holder.class);
    if (holder == null) {
      holder = new Holder();
      holder.sources = new ResourceSetSources(set);
      set.eAdapters().add(holder);
    }
    holder.sources.forget();
    return holder.sources;
  }

  /** Links a file and what it imports, and gives each its errors of syntax and of linking. */
  public void link(GlazResource loaded) {
    unlinked.add(loaded);
    while (!unlinked.isEmpty()) {
      GlazResource file = unlinked.remove();
      Stream.concat(
              Validation.syntaxErrors(file).stream(),
              new Validation(file, List.of())
                  .findings().stream()
                      .filter(
                          finding ->
                              LINK_CODES.contains(finding.code())
                                  && finding.file().equals(file.path())))
          .forEach(finding -> file.getErrors().add(new LoadError(finding, file.getURI())));
    }
  }

  /** Reads any encoding that a file may have, and holds it to the same limits. */
  public static String textOf(InputStream in) throws IOException {
    String text = SourceText.decode(in.readAllBytes()).text();
    SourceText.requireWithinLimits(text);
    return text;
  }

  /** Returns the file behind a URI. Where there is none, the path only names it in findings. */
  public Path pathOf(URI uri) {
    URI normal = set.getURIConverter().normalize(uri);
    URI local = normal.isPlatform() ? CommonPlugin.resolve(normal) : normal;
    return (local.isFile()
            ? Path.of(local.toFileString())
            : Path.of("/", URI.decode(normal.toString()).replaceAll("[:*?\"<>|\\p{Cc}]", "_")))
        .toAbsolutePath()
        .normalize();
  }

  @Override
  protected GlazResource open(GlazResource importer, String path) throws IOException {
    URIConverter converter = set.getURIConverter();
    URI base =
        importer.getURI().isRelative() ? converter.normalize(importer.getURI()) : importer.getURI();
    URI uri;
    try {
      uri = URI.createFileURI(path).resolve(base);
    } catch (IllegalArgumentException e) {
      throw new ExplainedIoException(UnreadableText.INVALID_NAME.of(), e);
    }
    if (set.getResource(uri, false) instanceof GlazResource known
        && known.getParseResult() != null) {
      return known;
    }
    if (!converter.exists(uri, null)) {
      throw new ExplainedIoException(UnreadableText.NO_SUCH_FILE.of());
    }
    try (InputStream in = converter.createInputStream(uri)) {
      String text = textOf(in);
      // One that the set holds unloaded is filled, so that no URI stands in the set twice.
      GlazResource file =
          set.getResource(uri, false) instanceof GlazResource empty ? empty : create(uri);
      file.parse(this, pathOf(uri), text);
      unlinked.add(file);
      return file;
    }
  }
}
