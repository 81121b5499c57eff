package org.panetherm.builder.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.panetherm.dsl.SourceText;

/**
 * Makes the editor decode a .glaz file as the command line does. It saves as UTF-8, which holds
 * whatever is typed.
 */
public final class EncodingDescriber implements ITextContentDescriber {
  /** More than a .glaz file may have. */
  private static final int MOST_BYTES = 16 << 20;

  @Override
  public int describe(InputStream contents, IContentDescription description) throws IOException {
    if (description != null) {
      describe(contents.readNBytes(MOST_BYTES), description);
    }
    return VALID;
  }

  private static void describe(byte[] bytes, IContentDescription description) {
    try {
      SourceText source = SourceText.decode(bytes);
      description.setProperty(IContentDescription.CHARSET, source.charset().name());
      if (source.hasByteOrderMark()) {
        description.setProperty(
            IContentDescription.BYTE_ORDER_MARK,
            switch (source.charset().name()) {
              case "UTF-16LE" -> IContentDescription.BOM_UTF_16LE;
              case "UTF-16BE" -> IContentDescription.BOM_UTF_16BE;
              default -> IContentDescription.BOM_UTF_8;
            });
      }
    } catch (IOException unreadable) {
      // The builder reports it. Here each byte gets a character of its own, so saving drops none.
      description.setProperty(IContentDescription.CHARSET, StandardCharsets.ISO_8859_1.name());
    }
  }

  @Override
  public int describe(Reader contents, IContentDescription description) {
    return VALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
