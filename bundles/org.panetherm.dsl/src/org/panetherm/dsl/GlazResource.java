package org.panetherm.dsl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.panetherm.dsl.names.Sources;
import org.panetherm.dsl.syntax.Structure;
import org.panetherm.dsl.syntax.TolerantParser;
import org.panetherm.model.assembly.GlazFile;

/** A parsed .glaz text: its model, its structure and where it came from. */
public class GlazResource extends LazyLinkingResource {
  private Sources sources;
  private Path path;

  /** Returns the resource that holds an element. */
  public static GlazResource of(EObject element) {
    return (GlazResource) element.eResource();
  }

  /** Parses the text of a file that belongs to these sources. */
  public void parse(Sources owner, Path file, String text) {
    sources = owner;
    path = file;
    try {
      load(
          new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
          Map.of(OPTION_ENCODING, "UTF-8"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
