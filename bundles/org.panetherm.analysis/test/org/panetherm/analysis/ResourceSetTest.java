package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.GlazStandaloneSetup;
import org.panetherm.dsl.validation.DefinitionText;
import org.panetherm.model.assembly.AssemblyFactory;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.GlazFile;
import org.panetherm.model.assembly.Quantity;

/**
 * What an Eclipse integrator does: a plain resource set loads a file, and the Diagnostician
 * validates it.
 */
class ResourceSetTest {
  private static final String MAIN =
      "import \"sub/the parts.glaz\" check Own { window W  site D  resistance EN16612 }";

  private final ResourceSet set = new ResourceSetImpl();
  @TempDir Path folder;

  @BeforeAll
  static void setUp() {
    GlazStandaloneSetup.doSetup();
  }

  @ParameterizedTest
  @ValueSource(strings = {"file", "platform", "archive"})
  void linksImportsAndTheLibrary(String scheme) throws IOException {
    write("sub/the parts.glaz", Snippet.VALID);
    URI uri = write("main.glaz", MAIN);
    if (scheme.equals("platform")) {
      EcorePlugin.getPlatformResourceMap().put("facade", URI.createFileURI(folder + "/"));
      uri = URI.createPlatformResourceURI("facade/main.glaz", true);
    } else if (scheme.equals("archive")) {
      try (var zip =
          FileSystems.newFileSystem(folder.resolve("all.zip"), Map.of("create", "true"))) {
        Files.writeString(zip.getPath("main.glaz"), MAIN.replace("sub/the ", ""));
        Files.writeString(zip.getPath("parts.glaz"), Snippet.VALID);
      }
      uri = URI.createURI("archive:" + folder.resolve("all.zip").toUri() + "!/main.glaz");
    }
    Resource resource = set.getResource(uri, true);
    assertEquals(List.of(), resource.getErrors());
    var check = (Check) root(resource).getDefinitions().get(0);
    URI parts = check.getWindow().eResource().getURI();
    assertEquals(scheme, parts.scheme());
    assertSame(check.getWindow().eResource(), set.getResource(parts, true));
    assertEquals("WarmEdge", check.getWindow().getGlazing().getSpacer().getName());
    assertEquals(Map.of(), EcoreUtil.UnresolvedProxyCrossReferencer.find(resource));
    assertEquals(List.of(), Diagnostician.INSTANCE.validate(root(resource)).getChildren());
  }

  @Test
  void errorsHoldSyntaxAndLinksUntilTheFileIsMended() throws IOException {
    Resource resource =
        set.getResource(write("a.glaz", "glazing G {\n pnae 4 mm\n spacer Nil }"), true);
    EcoreUtil.resolveAll(resource);
    assertEquals(
        List.of(2, 3), resource.getErrors().stream().map(Resource.Diagnostic::getLine).toList());
    resource.unload();
    Files.writeString(
        folder.resolve("a.glaz"),
        "glazing Süd { pane 4 mm  spacer Nil } spacer Nil {}",
        StandardCharsets.UTF_16);
    resource.load(null);
    assertEquals(List.of(), resource.getErrors());
    assertEquals("Süd", root(resource).getDefinitions().get(0).getName());
  }

  @Test
  void aMissingImportIsALinkErrorAndACircleBreaksARule() throws IOException {
    write("b.glaz", "import \"a.glaz\"");
    Resource resource =
        set.getResource(write("a.glaz", "import \"b.glaz\" import \"no.glaz\""), true);
    assertEquals(1, resource.getErrors().size());

    assertEquals(2, Diagnostician.INSTANCE.validate(root(resource)).getChildren().size());
  }

  @Test
  void theDiagnosticianRunsTheRulesOfLanguageAndAnalysis() throws IOException {
    String text = Snippet.with("facing S", "method 1D stedy").replace("8 mm", "8 kg");
    GlazFile root = root(set.getResource(write("a.glaz", text), true));
    Diagnostic all = Diagnostician.INSTANCE.validate(root);
    assertEquals(Diagnostic.ERROR, all.getSeverity());
    assertEquals(
        Snippet.texts(Snippet.check(text)),
        all.getChildren().stream().map(one -> ((Finding) one.getData().get(1)).text()).toList());
    var check = (Check) root.getDefinitions().get(3);
    assertSame(check.getMethods().get(0), all.getChildren().get(0).getData().get(0));
    assertEquals("kg", ((Quantity) all.getChildren().get(1).getData().get(0)).getUnit());
    assertEquals(1, Diagnostician.INSTANCE.validate(check).getChildren().size());
  }

  @Test
  void aFileThatTheAnalysisHasLoadedOffersXtextsServices() throws IOException {
    String text = "glazing G { pane 4 mm  gap 16 mm  pane 4 mm  spacer WarmEdge }\n";
    GlazResource file = Analysis.create().load(Path.of("a.glaz"), path -> text);
    var saved = new ByteArrayOutputStream();
    file.save(saved, Map.of());
    assertEquals(text, saved.toString(StandardCharsets.UTF_8));
    assertTrue(file.getResourceServiceProvider().canHandle(file.getURI()));
    file.unload();
  }

  @Test
  void anElementWithoutTextIsRefused() throws IOException {
    GlazFile root = root(set.getResource(write("a.glaz", Snippet.VALID), true));
    root.getDefinitions().add(AssemblyFactory.eINSTANCE.createSite());
    Diagnostic refusal = Diagnostician.INSTANCE.validate(root).getChildren().get(0);
    assertTrue(((Finding) refusal.getData().get(1)).text().has(DefinitionText.CHANGED_IN_MEMORY));
  }

  private URI write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return URI.createFileURI(Files.writeString(file, text).toString());
  }

  private static GlazFile root(Resource resource) {
    return (GlazFile) resource.getContents().get(0);
  }
}
