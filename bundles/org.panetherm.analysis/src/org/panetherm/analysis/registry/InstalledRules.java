package org.panetherm.analysis.registry;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.glazing.SpectrumFiles;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.emf.Rules;
import org.panetherm.dsl.library.LibraryFile;

/**
 * Gives a plain resource set the library and the rules of the product and its installed plugins.
 */
public final class InstalledRules implements Rules {
  @Override
  public List<LibraryFile> library() {
    return Catalogue.builtIn().library();
  }

  @Override
  public List<Finding> validate(GlazResource file) {
    if (EcoreUtil.getExistingAdapter(file.getResourceSet(), SpectrumFiles.class) == null) {
      SpectrumFiles.attach(file, Catalogue.builtIn());
    }
    return Analysis.create().validate(file);
  }
}
