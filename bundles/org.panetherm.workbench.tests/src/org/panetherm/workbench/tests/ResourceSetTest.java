package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.panetherm.dsl.Finding;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.GlazFile;

/** With the bundles installed, EMF loads and validates a file without any set-up. */
class ResourceSetTest extends EditorFixture {
  @Test
  void loadsLinksAndValidatesAFileOfTheWorkspace() throws Exception {
    write(
        "parts.glaz",
        """
    site D { latitude 49.86 °  longitude 8.68 ° }
    glazing G { pane 4 mm { absorptance 20 % }  gap 16 mm  pane 4 mm { absorptance 5 % }  spacer WarmEdge }
    window W { glazing G  size 1 m x 2 m  frame Timber }
    """);
    IFile file =
        write(
            "main.glaz",
            """
    import "parts.glaz"
    check C { window W  site D  resistance EN16612  method 1D stedy }
    """);
    Resource resource =
        new ResourceSetImpl()
            .getResource(URI.createPlatformResourceURI(file.getFullPath().toString(), true), true);
    assertEquals(List.of(), resource.getErrors());
    var root = (GlazFile) resource.getContents().get(0);
    var check = (Check) root.getDefinitions().get(0);
    assertTrue(check.getWindow().eResource().getURI().isPlatformResource());

    // Only the analysis knows the methods.
    List<Diagnostic> found = Diagnostician.INSTANCE.validate(root).getChildren();
    assertEquals(1, found.size(), found.toString());
    assertSame(check.getMethods().get(0), found.get(0).getData().get(0));
    assertEquals(file.getLocation().toPath(), ((Finding) found.get(0).getData().get(1)).file());
  }

  @Test
  void theBundleDeclaresItsFactory() {
    assertTrue(
        Stream.of(
                Platform.getExtensionRegistry()
                    .getConfigurationElementsFor("org.eclipse.emf.ecore.extension_parser"))
            .anyMatch(parser -> "glaz".equals(parser.getAttribute("type"))));
  }
}
