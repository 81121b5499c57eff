package org.panetherm.dsl.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Finding.Severity;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.syntax.Structure;
import org.panetherm.dsl.syntax.SyntaxProblem;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Frame;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.Simulation;
import org.panetherm.model.assembly.Study;

/**
 * The findings for one file, and which definitions are fit to calculate with.
 *
 * <p>The form of a definition is checked all at once: syntax, names, units, ranges and required
 * properties. Its meaning is checked once that form, and all that it refers to, is free of errors.
 * So a validator of meaning can trust every value, and one mistake gives one message. Of an
 * imported file, the syntax and the definitions in use are checked.
 */
public final class Validation {
  /** Advice on a name compares it with all others, which grows with the square of their number. */
  private static final int MOST_DEFINITIONS = 10_000;

  private static final List<Validator> FORM =
      List.of(new NameValidator(), new QuantityValidator(), new RequiredValidator());
  private static final List<Validator> MEANING =
      List.of(
          new LayerValidator(),
          new CoatingValidator(),
          new MaterialValidator(),
          new DesignValidator(),
          new ProjectValidator(),
          new UnusualValidator(),
          new BuiltInNameValidator());

  private final GlazResource file;
  private final List<Validator> further;
  private final List<Finding> findings = new ArrayList<>();
  private final Map<Definition, Boolean> soundness = new HashMap<>();
  private final Map<EObject, List<Finding>> warnings = new HashMap<>();

  /** Validates a file. Further validators see the definitions that the language's own accept. */
  public Validation(GlazResource file, List<Validator> further) {
    this.file = file;
    this.further = further;
    Findings imports = new Findings();
    for (GlazResource reached : ImportValidator.follow(file, imports)) {
      findings.addAll(isCrowded(reached) ? List.of(crowded(reached)) : syntaxErrors(reached));
    }
    findings.addAll(imports.list());
    file.model().getDefinitions().forEach(this::isSound);
    if (findings.stream().noneMatch(Finding::isError)
        && file.model().getDefinitions().stream().noneMatch(Validation::givesResults)) {
      findings.add(
          new Place(file, 0, 0)
              .finding(
                  Severity.WARNING, Codes.NO_EFFECT, DefinitionText.NOTHING_TO_CALCULATE.of()));
    }
  }

  private static boolean isCrowded(GlazResource file) {
    return file.model().getDefinitions().size() > MOST_DEFINITIONS;
  }

  private static Finding crowded(GlazResource file) {
    return Finding.unreadable(file.path(), DefinitionText.TOO_MANY.of(MOST_DEFINITIONS));
  }

  private static boolean givesResults(Definition definition) {
    return definition instanceof Glazing
        || definition instanceof Check
        || definition instanceof Simulation
        || definition instanceof Study
        || definition instanceof Frame frame && !frame.getPieces().isEmpty();
  }

  /** Returns the mistakes that need no names and no other file to be seen. */
  public static List<Finding> syntaxErrors(GlazResource file) {
    return file.structure().problems().stream()
        .map(
            problem ->
                new Place(file, problem.place().start(), problem.place().text().length())
                    .finding(Severity.ERROR, problem.code(), problem.text()))
        .toList();
  }

  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** Returns the warnings on a sound definition, without those on what it refers to. */
  public List<Finding> warnings(Definition definition) {
    return List.copyOf(warnings.getOrDefault(definition, List.of()));
  }

  /** Tells whether a definition, and all that it refers to, is free of errors. */
  public boolean isSound(Definition definition) {
    Boolean sound = soundness.get(definition);
    if (sound == null) {
      sound = validate(definition);
      soundness.put(definition, sound);
    }
    return sound;
  }

  private boolean validate(Definition definition) {
    if (isCrowded(GlazResource.of(definition))) {
      return false;
    }
    List<EObject> elements = new ArrayList<>(List.of(definition));
    definition.eAllContents().forEachRemaining(elements::add);
    boolean wellFormed =
        passes(FORM, elements)
            && !isSpoilt(definition)
            && elements.stream().noneMatch(Validation::hasNameInDoubt);
    boolean referencesSound = true;
    for (EObject element : elements) {
      referencesSound &= refersToSound(element);
    }
    if (wellFormed && referencesSound && passes(MEANING, elements)) {
      return passes(further, elements);
    }
    passes(
        further.stream().<Validator>map(validator -> validator::validateNames).toList(), elements);
    return false;
  }

  private static boolean isSpoilt(Definition definition) {
    INode node = NodeModelUtils.getNode(definition);
    for (SyntaxProblem problem : GlazResource.of(definition).structure().problems()) {
      if (problem.spoilsFrom() < node.getEndOffset() && problem.spoilsTo() > node.getOffset()) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasNameInDoubt(EObject element) {
    GlazResource owner = GlazResource.of(element);
    return element.eClass().getEAllReferences().stream()
        .filter(reference -> !reference.isContainment() && element.eIsSet(reference))
        .anyMatch(
            reference ->
                owner
                    .sources()
                    .names()
                    .isInDoubt(
                        owner,
                        reference.getEReferenceType(),
                        ValueConverters.name(Place.of(element, reference).text())));
  }

  private boolean passes(List<Validator> validators, List<EObject> elements) {
    Findings found = new Findings();
    for (EObject element : elements) {
      validators.forEach(validator -> validator.validate(element, found));
    }
    Structure structure = GlazResource.of(elements.get(0)).structure();
    List<Finding> own =
        found.list().stream().filter(finding -> !structure.explains(finding)).toList();
    warnings.computeIfAbsent(elements.get(0), definition -> new ArrayList<>()).addAll(own);
    findings.addAll(own);
    return !found.hasErrors();
  }

  private boolean refersToSound(EObject element) {
    boolean sound = true;
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (!reference.isContainment()
          && element.eGet(reference) instanceof Definition target
          && !target.eIsProxy()
          && !isSound(target)) {
        sound = false;
        if (element.eResource() == file && target.eResource() != file) {
          findings.add(faultyImport(Place.of(element, reference), target));
        }
      }
    }
    return sound;
  }

  private static Finding faultyImport(Place place, Definition target) {
    return place.finding(
        Severity.ERROR,
        Codes.FAULTY_DEFINITION,
        NameText.FAULTY_DEFINITION.of(
            Words.keyword(target.eClass()),
            Words.quoted(target.getName()),
            GlazResource.of(target).path().getFileName().toString()));
  }
}
