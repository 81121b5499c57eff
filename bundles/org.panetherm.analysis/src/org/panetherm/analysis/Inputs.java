package org.panetherm.analysis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.analysis.schedule.Schedule;
import org.panetherm.dsl.GlazResource;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.DataPath;
import org.panetherm.model.assembly.Definition;

/**
 * A definition and every element that it contains or refers to, in a fixed order. Two with the same
 * fingerprint give the same results and list like elements at like positions, wherever they stand
 * in whichever file.
 */
final class Inputs {
  private final List<EObject> elements = new ArrayList<>();
  private final Map<EObject, Integer> positions = new IdentityHashMap<>();
  private final String fingerprint;

  /** With a digest of all else that results depend on. */
  Inputs(Definition definition, String environment) {
    var text = new StringBuilder(environment);
    position(definition);
    for (int i = 0; i < elements.size(); i++) {
      EObject element = elements.get(i);
      text.append('\n').append(element.eClass().getName());
      if (element instanceof DataPath path) {
        text.append(' ').append(content(path));
      }
      if (element instanceof Check check && check.getSchedule() != null) {
        Schedule.of(check)
            .glazings()
            .forEach(glazing -> text.append(' ').append(position(glazing)));
      }
      for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
        if (element.eIsSet(feature)) {
          text.append(' ').append(feature.getName());
          for (Object value :
              feature.isMany() ? (List<?>) element.eGet(feature) : List.of(element.eGet(feature))) {
            String word =
                String.valueOf(feature instanceof EAttribute ? value : position((EObject) value));
            text.append('=').append(word.length()).append(':').append(word);
          }
        }
      }
    }
    fingerprint = digest(text.toString());
  }

  private static String content(DataPath path) {
    try {
      return GlazResource.of(path).sources().data(path).digest();
    } catch (IOException e) {
      return "unreadable";
    }
  }

  static String digest(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  String fingerprint() {
    return fingerprint;
  }

  EObject element(int position) {
    return elements.get(position);
  }

  int position(EObject element) {
    return positions.computeIfAbsent(
        element,
        key -> {
          elements.add(key);
          return elements.size() - 1;
        });
  }
}
