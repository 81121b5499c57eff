package org.panetherm.analysis;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.panetherm.climate.Facing;
import org.panetherm.dsl.Metamodels;
import org.panetherm.model.ResultPart;
import org.panetherm.model.assembly.AssemblyPackage;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.FileResult;
import org.panetherm.model.results.PaneSide;
import org.panetherm.model.results.PartKind;
import org.panetherm.model.results.PartResult;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.ResultsPackage;
import org.panetherm.model.results.Spot;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.StressMethod;
import org.xml.sax.InputSource;

/**
 * The results of one file, apart from its model, to be kept for a later check. In place of an
 * element, a result holds its position among the inputs that the fingerprint covers. Immutable.
 */
public final class StoredResults {
  static {
    Metamodels.start();
  }

  public static final StoredResults NONE =
      new StoredResults(ResultsFactory.eINSTANCE.createFileResult());

  /** Rises when stored results of an earlier release need a migration. */
  private static final int FORMAT_VERSION = 2;

  private static final String SEAL = "<!-- SHA-256 of all above: %s -->\n";
  private static final URI INPUTS = URI.createURI("panetherm:inputs");

  private final FileResult results;

  private StoredResults(FileResult results) {
    this.results = results;
  }

  /** Keeps the complete results of an outcome. */
  public static StoredResults of(Outcome outcome) {
    return of(outcome.results().getSubjects());
  }

  /** Keeps the complete ones of these results, which still refer to their elements. */
  public static StoredResults of(List<SubjectResult> subjects) {
    FileResult kept = ResultsFactory.eINSTANCE.createFileResult();
    for (SubjectResult subject : subjects) {
      if (!subject.isPartial()) {
        var inputs = new Inputs((Definition) subject.getElement(), "");
        kept.getSubjects()
            .add(
                copy(
                    subject,
                    element -> {
                      var placeholder = (InternalEObject) EcoreUtil.create(element.eClass());
                      placeholder.eSetProxyURI(
                          INPUTS.appendFragment(Integer.toString(inputs.position(element))));
                      return placeholder;
                    }));
      }
    }
    return new StoredResults(kept);
  }

  /** These results, and the earlier ones of each check that has none here. */
  public StoredResults withMissingChecksOf(StoredResults earlier) {
    return merge(earlier, SubjectResult::getName);
  }

  /**
   * These results, and the earlier ones of checks with other inputs, which an undo may bring back.
   */
  public StoredResults withAllChecksOf(StoredResults earlier) {
    return merge(earlier, SubjectResult::getFingerprint);
  }

  private StoredResults merge(StoredResults earlier, Function<SubjectResult, String> key) {
    FileResult merged = ResultsFactory.eINSTANCE.createFileResult();
    merged.getSubjects().addAll(copies());
    List<String> taken =
        merged.getSubjects().stream().filter(StoredResults::isCheck).map(key).toList();
    earlier.copies().stream()
        .filter(subject -> isCheck(subject) && !taken.contains(key.apply(subject)))
        .forEach(merged.getSubjects()::add);
    return new StoredResults(merged);
  }

  private synchronized List<SubjectResult> copies() {
    return results.getSubjects().stream()
        .map(subject -> copy(subject, UnaryOperator.identity()))
        .toList();
  }

  private static boolean isCheck(SubjectResult subject) {
    return subject.getKind() == SubjectKind.CHECK;
  }

  /**
   * Reads what {@link #toXmi} wrote. Nothing comes of bytes that are damaged or of an unknown
   * format.
   */
  public static Optional<StoredResults> fromXmi(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
    String xmi = text.substring(0, Math.max(0, text.lastIndexOf("<!--")));
    if (!text.equals(sealed(xmi))) {
      return Optional.empty();
    }
    var resource = new XMIResourceImpl();
    try {
      // Both packages must be registered before their names are met.
      AssemblyPackage.eINSTANCE.getNsURI();
      ResultsPackage.eINSTANCE.getNsURI();
      resource.load(
          new InputSource(new StringReader(xmi)),
          Map.of(
              XMLResource.OPTION_PARSER_FEATURES,
              Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
              XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION,
              false,
              XMLResource.OPTION_DEFER_IDREF_RESOLUTION,
              true));
    } catch (IOException e) {
      return Optional.empty();
    }
    if (resource.getContents().size() != 1
        || !(resource.getContents().get(0) instanceof FileResult file)
        || file.getFormatVersion() < 1
        || file.getFormatVersion() > FORMAT_VERSION) {
      return Optional.empty();
    }
    if (file.getFormatVersion() == 1) {
      file.eAllContents().forEachRemaining(StoredResults::readLabels);
    }
    return Optional.of(new StoredResults(file));
  }

  /** Format 1, of release 0.1, said only in labels what a result is. Nothing else reads them. */
  private static void readLabels(EObject result) {
    if (result instanceof PartResult ofPart) {
      String label = String.valueOf(result.eGet(result.eClass().getEStructuralFeature("part")));
      String digits = label.replaceAll("\\D", "");
      int number = digits.isEmpty() ? 0 : Integer.parseInt(digits);
      Stream.of(PartKind.values())
          .map(kind -> new ResultPart(kind, number))
          .filter(part -> part.label().equals(label))
          .forEach(part -> part.assignTo(ofPart));
    }
    if (result instanceof Spot spot) {
      String shadow = Objects.toString(spot.getShadow(), "");
      spot.setBand(shadow.matches("(horizontal|vertical|none).*"));
      spot.setShadedSide(
          shadow.startsWith("vertical")
              ? shadow.contains("mirrored") ? PaneSide.RIGHT : PaneSide.LEFT
              : shadow.contains("inverted") ? PaneSide.BOTTOM : PaneSide.TOP);
    } else if (result instanceof SubjectResult subject && isCheck(subject)) {
      readCaseLabels(subject);
    }
  }

  /**
   * A plugin's dimension was not stored. If its method governs a pane, it has at least that of all
   * the others; if not, it is taken as one for comparison.
   */
  private static void readCaseLabels(SubjectResult check) {
    Map<String, StressMethod> builtIn =
        StressMethod.builtIn().stream().collect(Collectors.toMap(StressMethod::name, one -> one));
    List<String> governing =
        check.getPanes().stream().map(pane -> pane.getGoverning().getMethod()).toList();
    int highest = 0;
    for (CaseResult one : check.getCases()) {
      StressMethod method = builtIn.get(one.getMethod());
      one.setDimension(method == null ? 0 : method.dimension());
      one.setTransient(method == null ? !one.getCurves().isEmpty() : method.isTransient());
      highest = Math.max(highest, one.getDimension());
      String facing = Objects.toString(one.getFacing(), "");
      (facing.endsWith("°")
              ? Optional.of(new Facing(Double.parseDouble(facing.replace("°", ""))))
              : Facing.named(facing))
          .ifPresent(known -> one.setAzimuth(known.azimuth()));
    }
    boolean builtInGoverns = governing.stream().anyMatch(builtIn::containsKey);
    for (CaseResult one : check.getCases()) {
      if (builtIn.containsKey(one.getMethod())) {
        one.setCounted(builtInGoverns && one.getDimension() == highest);
      } else if (governing.contains(one.getMethod())) {
        one.setDimension(highest);
        one.setCounted(true);
      }
    }
  }

  /** XMI in UTF-8, with a format version and a checksum. */
  public synchronized byte[] toXmi() {
    FileResult file = ResultsFactory.eINSTANCE.createFileResult();
    file.setFormatVersion(FORMAT_VERSION);
    file.getSubjects().addAll(copies());
    var resource = new XMIResourceImpl();
    resource.getContents().add(file);
    var text = new StringWriter();
    try {
      resource.save(
          text,
          Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_LINE_DELIMITER, "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sealed(text.toString()).getBytes(StandardCharsets.UTF_8);
  }

  private static String sealed(String xmi) {
    return xmi + SEAL.formatted(Inputs.digest(xmi));
  }

  /**
   * A copy of the last result of the check of this name, whatever its inputs were. It refers to no
   * elements.
   */
  public synchronized Optional<SubjectResult> lastOfCheck(String name) {
    return results.getSubjects().stream()
        .filter(subject -> isCheck(subject) && subject.getName().equals(name))
        .findFirst()
        .map(subject -> copy(subject, element -> null));
  }

  /** A copy of the result for these inputs, which refers to their elements. */
  synchronized Optional<SubjectResult> matching(Inputs inputs) {
    return results.getSubjects().stream()
        .filter(subject -> inputs.fingerprint().equals(subject.getFingerprint()))
        .findFirst()
        .map(
            subject ->
                copy(
                    subject,
                    placeholder ->
                        inputs.element(
                            Integer.parseInt(
                                ((InternalEObject) placeholder).eProxyURI().fragment()))));
  }

  /** Copies a result, and replaces each element that it describes. */
  private static SubjectResult copy(SubjectResult subject, UnaryOperator<EObject> replacement) {
    var copier = new EcoreUtil.Copier(false, true);
    var copy = (SubjectResult) copier.copy(subject);
    copier.copyReferences();
    for (EObject result : copier.values()) {
      if (result.eClass().getEStructuralFeature("element") instanceof EReference element
          && result.eGet(element, false) instanceof EObject described) {
        result.eSet(element, replacement.apply(described));
      }
    }
    return copy;
  }
}
