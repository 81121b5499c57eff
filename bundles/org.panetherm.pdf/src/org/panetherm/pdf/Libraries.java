package org.panetherm.pdf;

import com.openhtmltopdf.util.XRLog;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.batik.ext.awt.image.codec.imageio.ImageIOPNGRegistryEntry;
import org.apache.batik.ext.awt.image.spi.ImageTagRegistry;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/** The settings that the libraries keep for the whole process. */
final class Libraries {
  /** Held here, since a logger that nobody holds forgets its level. */
  private static final List<Logger> LOGGERS =
      List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

  private Libraries() {}

  static void prepare() {
    // Batik measures text with AWT, which must not open a display, least of all beside SWT.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    // Switching the log off as a whole would also hide a lost drawing from Pdf.
    XRLog.listRegisteredLoggers().forEach(name -> XRLog.setLevel(name, Level.OFF));
    LOGGERS.forEach(logger -> logger.setLevel(Level.OFF));
    FontMappers.set(new NoInstalledFonts());
    // Under OSGi, Batik does not find the services in its other jars.
    ImageTagRegistry.getRegistry().register(new ImageIOPNGRegistryEntry());
  }

  /** PDFBox would read every installed font, and write a list of them into the user's home. */
  private static final class NoInstalledFonts implements FontMapper {
    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(null, false);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(null, false);
    }

    @Override
    public CIDFontMapping getCIDFont(
        String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
      return new CIDFontMapping(null, null, false);
    }
  }
}
