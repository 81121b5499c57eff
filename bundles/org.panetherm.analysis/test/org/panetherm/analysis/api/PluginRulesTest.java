package org.panetherm.analysis.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.analysis.plugin.AssemblyValidator;
import org.panetherm.dsl.GlazStandaloneSetup;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;

/** EMF's Diagnostician also runs the validators of plugins on the class path. */
public class PluginRulesTest {
  /** The plugin's rule. */
  public static final class NoChecks implements AssemblyValidator {
    @Override
    public String name() {
      return "no-checks";
    }

    @Override
    public void validate(Definition definition, Reporter reporter) {
      if (definition instanceof Check) {
        reporter.error(definition, "Not this one.");
      }
    }
  }

  public static void main(String[] args) {
    GlazStandaloneSetup.doSetup();
    EObject root =
        new ResourceSetImpl().getResource(URI.createFileURI(args[0]), true).getContents().get(0);
    for (Diagnostic one : Diagnostician.INSTANCE.validate(root).getChildren()) {
      if (one.getSeverity() == Diagnostic.ERROR) {
        System.out.println(((Check) one.getData().get(0)).getName() + ": " + one.getMessage());
      }
    }
  }

  @Test
  void aPluginsFindingComesWithItsElement(@TempDir Path plugin) throws Exception {
    Files.writeString(
        Files.createDirectory(plugin.resolve("META-INF")).resolve("MANIFEST.MF"),
        "Bundle-SymbolicName: acme\n");
    Files.writeString(
        plugin.resolve("plugin.xml"),
        """
    <plugin><extension point="org.panetherm.analysis.validators"><validator class="%s"/></extension></plugin>
    """
            .formatted(NoChecks.class.getName()));
    String classPath = System.getProperty("java.class.path") + File.pathSeparator + plugin;
    assertEquals(
        "Study: Not this one.\n",
        Programs.run(
            plugin, "-cp", classPath, getClass().getName(), "../../examples/darmstadt.glaz"));
  }
}
