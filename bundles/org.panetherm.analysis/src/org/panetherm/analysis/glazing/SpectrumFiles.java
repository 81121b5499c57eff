package org.panetherm.analysis.glazing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.plugin.SpectrumReader;
import org.panetherm.dsl.DataFile;
import org.panetherm.dsl.GlazResource;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.optics.MeasuredGlass;
import org.panetherm.model.assembly.DataPath;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/**
 * The spectra that a loaded file and its imports name, each parsed once. It belongs to their model.
 */
public final class SpectrumFiles extends AdapterImpl {
  /**
   * A file's glass, the format that it was read as, and the failures of readers that were passed
   * over.
   */
  record Loaded(MeasuredGlass glass, Text format, List<Text> warnings) {}

  private record Key(String name, String digest) {}

  private final List<SpectrumReader> readers;
  private final Map<Key, Loaded> loaded = new HashMap<>();

  private SpectrumFiles(List<SpectrumReader> readers) {
    this.readers = readers;
  }

  /** Lets a newly loaded file use a catalogue's readers. */
  public static GlazResource attach(GlazResource file, Catalogue catalogue) {
    file.getResourceSet().eAdapters().add(new SpectrumFiles(catalogue.spectrumReaders()));
    return file;
  }

  /**
   * Reads a spectrum.
   *
   * @throws CalculationException with a sentence that names the file
   */
  static Loaded read(DataPath path) {
    GlazResource owner = GlazResource.of(path);
    var files =
        (SpectrumFiles) EcoreUtil.getExistingAdapter(owner.getResourceSet(), SpectrumFiles.class);
    String name = fileName(path);
    if (owner.isLibrary()) {
      throw new CalculationException(OpticalDataText.SPECTRUM_IN_LIBRARY.of(name));
    }
    try {
      DataFile data = owner.sources().data(path);
      var key = new Key(name, data.digest());
      if (!files.loaded.containsKey(key)) {
        files.loaded.put(key, files.parse(name, data.text()));
      }
      return files.loaded.get(key);
    } catch (IOException e) {
      throw new CalculationException(OpticalDataText.UNREADABLE_SPECTRUM.of(name, e));
    } catch (CalculationException e) {
      throw new CalculationException(OpticalDataText.UNUSABLE_SPECTRUM.of(name, e));
    }
  }

  /**
   * The glass that a file describes.
   *
   * @throws CalculationException with a sentence that names the file
   */
  public static MeasuredGlass glass(DataPath path) {
    return read(path).glass();
  }

  static String fileName(DataPath path) {
    return path.getPath().substring(path.getPath().replace('\\', '/').lastIndexOf('/') + 1);
  }

  private Loaded parse(String name, String text) {
    List<Text> failures = new ArrayList<>();
    for (SpectrumReader reader : readers) {
      boolean accepted = false;
      try {
        accepted = reader.accepts(name, text);
      } catch (CalculationException e) {
        failures.add(Text.of(e));
      }
      if (accepted) {
        return new Loaded(reader.read(text), reader.text(), failures);
      }
    }
    failures.add(
        0, OpticalDataText.UNKNOWN_FORMAT.of(readers.stream().map(SpectrumReader::text).toList()));
    throw new CalculationException(Series.Kind.SPACED.of(failures));
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == SpectrumFiles.class;
  }
}
