package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.dsl.TextReader;
import org.panetherm.ui.GlazEditor;

/** The editor shows the text that the command line reads, and saving loses none of it. */
class EncodingTest extends EditorFixture {
  private static final String TEXT = ("// Süd – 20 °C, 5 €\n" + GLAZING).replace("\n", "\r\n");

  private static Map<String, byte[]> encodings() {
    Map<String, byte[]> saved = new LinkedHashMap<>();
    saved.put("western.glaz", TEXT.getBytes(Charset.forName("windows-1252")));
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      saved.put(name + ".glaz", TEXT.getBytes(Charset.forName(name)));
      saved.put(name + "-marked.glaz", ("\uFEFF" + TEXT).getBytes(Charset.forName(name)));
    }
    return saved;
  }

  @Test
  void inAProject() throws Exception {
    for (var saved : encodings().entrySet()) {
      IFile file = write(saved.getKey(), "");
      file.write(saved.getValue(), true, false, false, null);
      editAndSave(Typist.of(file), file.getLocation().toPath());
    }
  }

  @Test
  void outsideAProject(@TempDir Path folder) throws Exception {
    for (var saved : encodings().entrySet()) {
      Path file = Files.write(folder.resolve(saved.getKey()), saved.getValue());
      editAndSave(
          new Typist((ITextEditor) IDE.openEditor(Drive.page(), file.toUri(), GlazEditor.ID, true)),
          file);
    }
  }

  private static void editAndSave(Typist typist, Path file) throws Exception {
    assertEquals(TEXT, typist.text(), file.toString());
    typist.viewer().getDocument().replace(3, 0, "λ ");
    typist.save();
    String edited = TEXT.replace("Süd", "λ Süd");
    assertEquals(edited, TextReader.DISK.read(file), file.toString());
    typist.editor().doRevertToSaved();
    assertEquals(edited, typist.text(), file.toString());
    Drive.page().closeAllEditors(false);
  }
}
