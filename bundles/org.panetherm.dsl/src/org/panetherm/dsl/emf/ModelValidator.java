package org.panetherm.dsl.emf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EObjectValidator;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.library.LibraryFile;
import org.panetherm.dsl.validation.DefinitionText;
import org.panetherm.dsl.validation.Validation;
import org.panetherm.model.assembly.AssemblyPackage;

/**
 * Gives EMF's {@code Diagnostician} our findings. A file is validated once for each run, and each
 * element takes the findings that lie in it; the root also takes those in other files. The data of
 * a diagnostic are the element and the {@link Finding}.
 */
public final class ModelValidator implements EValidator {
  static final Rules RULES =
      ServiceLoader.load(Rules.class, Rules.class.getClassLoader())
          .findFirst()
          .orElseGet(OwnRules::new);

  private static final String SOURCE = "org.panetherm.dsl";
  private static final ModelValidator INSTANCE = new ModelValidator();

  /** For an installation without the analysis. */
  private static final class OwnRules implements Rules {
    @Override
    public List<LibraryFile> library() {
      return LibraryFile.builtIn();
    }

    @Override
    public List<Finding> validate(GlazResource file) {
      return new Validation(file, List.of()).findings();
    }
  }

  /** What one run has found in a file, by the element that reports it. */
  private record Found(Map<EObject, List<Diagnostic>> byElement) {}

  private ModelValidator() {}

  /** EMF has no extension point for validators, so loading a file registers this one. */
  public static synchronized void register() {
    if (Registry.INSTANCE.get(AssemblyPackage.eINSTANCE) != INSTANCE) {
      Registry.INSTANCE.put(AssemblyPackage.eINSTANCE, INSTANCE);
    }
  }

  @Override
  public boolean validate(EObject element, DiagnosticChain chain, Map<Object, Object> context) {
    if (!(element.eResource() instanceof GlazResource file) || file.getParseResult() == null) {
      return EObjectValidator.INSTANCE.validate(element, chain, context);
    }
    Map<Object, Object> run = context == null ? new HashMap<>() : context;
    Found found = (Found) run.computeIfAbsent(List.of(Found.class, file), key -> find(file));
    List<Diagnostic> own = found.byElement().getOrDefault(element, List.of());
    if (chain != null) {
      own.forEach(chain::add);
    }
    return own.stream().noneMatch(one -> one.getSeverity() == Diagnostic.ERROR);
  }

  @Override
  public boolean validate(
      EClass type, EObject element, DiagnosticChain chain, Map<Object, Object> context) {
    return validate(element, chain, context);
  }

  @Override
  public boolean validate(
      EDataType type, Object value, DiagnosticChain chain, Map<Object, Object> context) {
    return true;
  }

  private static Found find(GlazResource file) {
    Map<EObject, List<Diagnostic>> byElement = new HashMap<>();
    for (Finding finding : findings(file)) {
      EObject element = elementOf(finding, file);
      int severity = finding.isError() ? Diagnostic.ERROR : Diagnostic.WARNING;
      byElement
          .computeIfAbsent(
              element.eResource() == file ? element : file.model(), key -> new ArrayList<>())
          .add(
              new BasicDiagnostic(
                  severity, SOURCE, 0, finding.message(), new Object[] {element, finding}));
    }
    return new Found(byElement);
  }

  /** The rules point into the text, so they cannot judge an element that has none. */
  private static List<Finding> findings(GlazResource file) {
    for (var contents = file.getAllContents(); contents.hasNext(); ) {
      if (NodeModelUtils.getNode(contents.next()) == null) {
        return List.of(Finding.unreadable(file.path(), DefinitionText.CHANGED_IN_MEMORY.of()));
      }
    }
    return RULES.validate(file);
  }

  private static EObject elementOf(Finding finding, GlazResource validated) {
    for (Resource resource : validated.getResourceSet().getResources()) {
      if (finding.length() > 0
          && resource instanceof GlazResource file
          && file.isLoaded()
          && finding.file().equals(file.path())) {
        INode leaf =
            NodeModelUtils.findLeafNodeAtOffset(
                file.getParseResult().getRootNode(), finding.offset());
        return Objects.requireNonNullElse(
            NodeModelUtils.findActualSemanticObjectFor(leaf), file.model());
      }
    }
    return validated.model();
  }
}
