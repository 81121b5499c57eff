package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.junit.jupiter.api.Test;
import org.panetherm.ui.Icons;

class EditingTest extends EditorFixture {
  @Test
  void completesAnImportedName() throws Exception {
    write("glass.glaz", GLAZING);
    Typist typist = open("a.glaz", IMPORTER);
    typist.replace("Double", "Do");
    typist.complete(proposal -> proposal.getDisplayString().startsWith("Double"));
    assertEquals(IMPORTER, typist.text());
  }

  @Test
  void leadsThroughTheFieldsOfATemplate() throws Exception {
    Typist typist = open("a.glaz", "");
    typist.type("glaz");
    typist.complete(proposal -> proposal.getImage() == Icons.TEMPLATE.image());
    assertTrue(LinkedModeModel.hasInstalledModel(typist.viewer().getDocument()));
    typist.type("Mine\t");
    assertTrue(typist.text().startsWith("glazing Mine {\n    pane"), typist.text());
    assertTrue(typist.viewer().getSelectedRange().x > typist.text().indexOf("pane"));
    typist.settle();
    assertEquals(List.of(), typist.annotated("error"));
  }

  @Test
  void indentsAndClosesABlock() throws Exception {
    Typist typist = open("a.glaz", "// {\n");
    typist.caretAfter("{\n");
    typist.type("glazing A {\npane 4 mm {}");
    typist.caretAfter("mm {");
    typist.type("\nabsorptance 8 %");
    assertEquals(
        "// {\nglazing A {\n    pane 4 mm {\n        absorptance 8 %\n    }\n}", typist.text());
  }

  @Test
  void formatsAndTogglesComments() throws Exception {
    Typist typist = open("a.glaz", GLAZING.replace("    ", " "));
    typist.run("org.panetherm.ui.format");
    assertEquals(GLAZING, typist.text());
    typist.select("    spacer WarmEdge\n}\n");
    typist.run("org.panetherm.ui.toggleComment");
    assertTrue(typist.text().endsWith("% }\n//    spacer WarmEdge\n//}\n"), typist.text());
    typist.run("org.panetherm.ui.toggleComment");
    assertEquals(GLAZING, typist.text());
  }

  @Test
  void foldsBlocksOfSeveralLines() throws Exception {
    assertEquals(List.of(GLAZING), open("a.glaz", GLAZING).annotated("projection"));
  }
}
