package org.panetherm.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Finding.Severity;
import org.panetherm.text.Text;

/** Collects messages. */
public final class Findings {
  private final List<Finding> all = new ArrayList<>();

  public void error(Place place, String code, Text message) {
    all.add(place.finding(Severity.ERROR, code, message));
  }

  public void warning(Place place, String code, Text message) {
    all.add(place.finding(Severity.WARNING, code, message));
  }

  public boolean hasErrors() {
    return all.stream().anyMatch(Finding::isError);
  }

  public List<Finding> list() {
    return List.copyOf(all);
  }
}
