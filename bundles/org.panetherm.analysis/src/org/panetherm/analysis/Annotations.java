package org.panetherm.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;

/**
 * The way from an element of a checked assembly to its results. Each result's {@code getElement()}
 * leads back.
 */
public final class Annotations extends AdapterImpl {
  private final List<EObject> results = new ArrayList<>();

  private Annotations() {}

  /** The results of a glazing, a frame or a check. */
  public static Optional<SubjectResult> subjectOf(EObject definition) {
    return of(definition, SubjectResult.class).stream().findFirst();
  }

  /**
   * The answer for a pane or a module's glass, from each check of the checked file that exposes it.
   */
  public static List<PaneResult> answersFor(EObject pane) {
    return of(pane, PaneResult.class);
  }

  /** Every value of every case that describes a pane, a gap or a module's glass. */
  public static List<Value> valuesOf(EObject layer) {
    return of(layer, Value.class);
  }

  static void attach(SubjectResult subject) {
    add(subject.getElement(), subject);
    subject.getPanes().forEach(pane -> add(pane.getElement(), pane));
    subject
        .getCases()
        .forEach(result -> result.getValues().forEach(value -> add(value.getElement(), value)));
  }

  private static void add(EObject element, EObject result) {
    if (element != null) {
      find(element)
          .orElseGet(
              () -> {
                var annotations = new Annotations();
                element.eAdapters().add(annotations);
                return annotations;
              })
          .results
          .add(result);
    }
  }

  private static <T> List<T> of(EObject element, Class<T> kind) {
    return find(element).stream()
        .flatMap(annotations -> annotations.results.stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  private static Optional<Annotations> find(EObject element) {
    return Optional.ofNullable(
        (Annotations) EcoreUtil.getExistingAdapter(element, Annotations.class));
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == Annotations.class;
  }
}
