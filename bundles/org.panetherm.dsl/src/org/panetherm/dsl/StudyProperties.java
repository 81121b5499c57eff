package org.panetherm.dsl;

import static org.panetherm.dsl.PropertyTable.property;

import java.util.List;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

/** What a study needs. The kind and range of a value are those of the input that it varies. */
final class StudyProperties {
  static final List<Property> ROWS =
      List.of(
          property(Literals.STUDY__CHECK, "check", "check Office").required(),
          property(Literals.STUDY__VARIATIONS, "input to vary", "vary facing over E, S, W")
              .required(),
          property(Literals.VARIATION__FROM, "start of the range", "from 10 %"),
          property(Literals.VARIATION__TO, "end of the range", "to 60 %"),
          property(Literals.VARIATION__STEP, "step", "step 10 %"));

  private StudyProperties() {}
}
