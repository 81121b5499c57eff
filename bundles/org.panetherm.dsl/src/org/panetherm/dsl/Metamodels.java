package org.panetherm.dsl;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.model.assembly.AssemblyPackage;
import org.panetherm.model.results.ResultsPackage;

/**
 * Starts EMF on one thread. A package and its factory initialise each other, which can deadlock two
 * threads, and EMF fills its registry and its tables on first use without a lock.
 */
public final class Metamodels {
  static {
    fillTables(AssemblyPackage.eINSTANCE);
    fillTables(ResultsPackage.eINSTANCE);
  }

  private Metamodels() {}

  /** Returns when both models are ready for any thread. */
  public static void start() {
    // Initialising the class has done the work.
  }

  private static void fillTables(EPackage model) {
    for (EClassifier classifier : model.getEClassifiers()) {
      model.getEClassifier(classifier.getName());
      if (classifier instanceof EClass type) {
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
          type.getEStructuralFeature(feature.getName());
          feature.getDefaultValue();
        }
        if (!type.isAbstract()) {
          EObject sample = model.getEFactoryInstance().create(type);
          sample.eContents();
          sample.eCrossReferences();
        }
      }
    }
  }
}
