package org.panetherm.dsl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.util.Triple;
import org.panetherm.dsl.emf.ResourceSetSources;
import org.panetherm.dsl.names.Sources;
import org.panetherm.dsl.syntax.Structure;
import org.panetherm.dsl.syntax.TolerantParser;
import org.panetherm.model.assembly.GlazFile;

/** A parsed .glaz text: its model, its structure and where it came from. */
public class GlazResource extends LazyLinkingResource {
  private static final Map<String, String> IN_UTF_8 = Map.of(OPTION_ENCODING, "UTF-8");

  private Sources sources;
  private Path path;
  private boolean parsing;

  /** Returns the resource that holds an element. */
  public static GlazResource of(EObject element) {
    return (GlazResource) element.eResource();
  }

  /** Parses the text of a file that belongs to these sources. */
  public void parse(Sources owner, Path file, String text) {
    sources = owner;
    path = file;
    parsing = true;
    try {
      load(bytes(text), IN_UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      parsing = false;
    }
  }

  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    if (parsing) {
      super.doLoad(in, options);
      return;
    }
    // Another program's resource set loads this file.
    ResourceSetSources shared = ResourceSetSources.of(this);
    sources = shared;
    path = shared.pathOf(getURI());
    super.doLoad(bytes(ResourceSetSources.textOf(in)), IN_UTF_8);
    shared.link(this);
  }

  /** Validation explains a name that stays unlinked, in better words than Xtext has. */
  @Override
  protected void createAndAddDiagnostic(Triple<EObject, EReference, INode> link) {}

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  public Sources sources() {
    return sources;
  }

  /** Returns the absolute path of a user's file, or the bare name of a library file. */
  public Path path() {
    return path;
  }

  public boolean isLibrary() {
    return !path.isAbsolute();
  }

  public GlazFile model() {
    return (GlazFile) getContents().get(0);
  }

  public String text() {
    return getParseResult().getRootNode().getText();
  }

  public Structure structure() {
    return ((TolerantParser.Result) getParseResult()).structure();
  }
}
