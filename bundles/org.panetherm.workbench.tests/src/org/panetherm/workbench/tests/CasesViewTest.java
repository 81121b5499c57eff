package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panetherm.builder.Engine;
import org.panetherm.model.results.PaneResult;
import org.panetherm.report.Numbers;
import org.panetherm.ui.FocusService;

/** The table of cases, and how it and the caret lead the other views. */
class CasesViewTest {
  private static final String STRESS = "Edge stress (MPa)";
  private static final String TEXT =
      """
      site Darmstadt { latitude 49.86 °  longitude 8.68 ° }
      glazing Double {
          pane 4 mm { absorptance 30 % }
          gap 16 mm { argon 90 % }
          pane 5 mm { absorptance 3 %  treatment toughened }
          spacer WarmEdge
      }
      glazing Unused { pane 8 mm }
      window Office { glazing Double  size 1 m x 2 m  frame Timber }
      check First { window Office  site Darmstadt  facing S, W  method 1D transient  resistance EN16612 }
      check "=1+1" { window Office  site Darmstadt  facing E  method 1D transient }
      """;

  private ITextEditor editor;

  @BeforeEach
  void open() throws CoreException {
    editor = Views.open("cases", TEXT);
    Views.await("cases", "Cases of study.glaz");
  }

  @AfterEach
  void close() throws CoreException {
    Views.cleanUp("cases");
  }

  @Test
  void governingRowsRepeatTheVerdictOfTheAnalysis() throws CoreException {
    Path file = FocusService.current().orElseThrow().file();
    List<PaneResult> panes =
        Engine.analysis().check(file).results().getSubjects().stream()
            .filter(subject -> subject.getName().equals("First"))
            .findFirst()
            .orElseThrow()
            .getPanes();
    assertEquals(
        List.of(
            "Check", "Method", "Facing", "Situation", "Part", STRESS, "Utilisation (%)", "Remark"),
        Stream.of(Views.table().getColumns()).limit(8).map(TableColumn::getText).toList());
    Views.filter("first, governs");
    Views.header("Part").notifyListeners(SWT.Selection, new Event());
    assertEquals(
        panes.stream().map(pane -> Numbers.fixed(pane.getStress(), 1)).toList(),
        Views.column(STRESS));
    assertEquals(
        panes.stream()
            .map(pane -> Numbers.fixed(100 * pane.getVerdict().getUtilisation(), 0))
            .toList(),
        Views.column("Utilisation (%)"));
    assertEquals(List.of("FAILS, governs", "governs"), Views.column("Remark"));
    Views.filter("=1+1");
    assertEquals(Set.of(""), Set.copyOf(Views.column("Utilisation (%)")), "it names no resistance");
  }

  @Test
  void sortsByNumberAndFilters() throws CoreException {
    Views.filter("pane");
    for (Comparator<Double> order :
        List.of(Comparator.<Double>reverseOrder(), Comparator.<Double>naturalOrder())) {
      Views.header(STRESS).notifyListeners(SWT.Selection, new Event());
      List<Double> stresses = Views.column(STRESS).stream().map(Double::valueOf).toList();
      assertTrue(
          Collections.min(stresses) < 10 && Collections.max(stresses) > 10,
          "the order of texts must differ");
      assertEquals(stresses.stream().sorted(order).toList(), stresses);
    }
    Views.filter("s, Pane 2");
    assertEquals(Set.of("S"), Set.copyOf(Views.column("Facing")));
    assertEquals(Set.of("pane 2"), Set.copyOf(Views.column("Part")));
    Views.filter("no such thing");
    Views.await("cases", "Cases of study.glaz: 0 of");
  }

  @Test
  void copiesForAGermanSpreadsheetAndStartsNoFormula() throws CoreException {
    Views.filter("=1+1, pane 1");
    Views.table().selectAll();
    Locale before = Locale.getDefault(Locale.Category.FORMAT);
    var clipboard = new Clipboard(Display.getCurrent());
    try {
      Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
      Views.show("cases")
          .getViewSite()
          .getActionBars()
          .getGlobalActionHandler(ActionFactory.COPY.getId())
          .run();
      List<String[]> lines =
          ((String) clipboard.getContents(TextTransfer.getInstance()))
              .lines()
              .map(line -> line.split("\t", -1))
              .toList();
      assertEquals(Views.table().getItemCount() + 1, lines.size());
      assertEquals(STRESS, lines.get(0)[5]);
      String[] first = lines.get(1);
      assertEquals(lines.get(0).length, first.length);
      assertEquals("'=1+1", first[0]);
      assertTrue(first[5].matches("\\d+,\\d+"), first[5]);
      // The table rounds to one decimal.
      assertEquals(
          Double.parseDouble(Views.column(STRESS).get(0)),
          Double.parseDouble(first[5].replace(',', '.')),
          0.05);
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, before);
      clipboard.dispose();
    }
  }

  @Test
  void viewsFollowTheCaret() throws CoreException {
    Views.await("day", "First, pane 1");
    Views.putCaret(editor, "pane 5 mm");
    Views.await("day", "First, pane 2");
    Views.await("section", "First: section to scale, pane 2");
    assertEquals("pane 2", Views.table().getSelection()[0].getText(4));
    Views.putCaret(editor, "facing E");
    Views.await("day", "=1+1, pane 1");
    Views.await("map", "Check =1+1 has no map. Give it a 2D or 3D method");
    Views.putCaret(editor, "pane 8 mm");
    Views.await("section", "Unused: section");
    Views.await("compass", "No check in this file uses Unused");
    Drive.page().closeAllEditors(false);
    Views.await("compass", "Open a .glaz file");
  }

  @Test
  void aPickedRowLeadsAndSurvivesRecalculation() throws Exception {
    Views.putCaret(editor, "pane 5 mm");
    Views.await("section", "First: section to scale, pane 2");
    Views.pick("=1+1, warm, pane 1");
    String picked = Views.line(Views.await("day", "=1+1, pane 1: the day · 1D transient, E, warm"));
    var table = Views.table();
    String stress = table.getSelection()[0].getText(5);
    Views.replace(editor, "absorptance 30 %", "absorptance 40 %");
    Drive.await("a new stress", () -> !table.getSelection()[0].getText(5).equals(stress));
    Views.await("day", picked.replace(" (governs)", ""));
    assertEquals("=1+1", table.getSelection()[0].getText(0));
  }
}
