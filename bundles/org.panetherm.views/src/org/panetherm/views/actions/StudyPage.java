package org.panetherm.views.actions;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.panetherm.analysis.Studied;
import org.panetherm.model.results.StudyResult;
import org.panetherm.report.Message;
import org.panetherm.report.Passage;
import org.panetherm.report.StudyFormat;
import org.panetherm.report.StudySentences;
import org.panetherm.report.drawing.StudyChart;
import org.panetherm.report.drawing.Svg;
import org.panetherm.views.DrawingCanvas;

/** A tab for each study: its chart or its table, above its thresholds and regressions. */
record StudyPage(Studied studied, List<Message> messages) implements Answer {
  private static final int LEAST_SIZE = 200;

  @Override
  public String icon() {
    return "study";
  }

  @Override
  public String headline() {
    int variants = studied.studies().stream().mapToInt(study -> study.getVariants().size()).sum();
    int studies = studied.studies().size();
    return (studies == 1 ? "1 study, " : studies + " studies, ")
        + (variants == 1 ? "1 variant." : variants + " variants.");
  }

  @Override
  public void create(Composite parent, AnswerInput input) {
    var tabs = new TabFolder(parent, SWT.NONE);
    Widgets.fill(tabs);
    for (StudyResult study : studied.studies()) {
      var tab = new TabItem(tabs, SWT.NONE);
      tab.setText(Widgets.plain(study.getName()));
      Composite content = column(tabs);
      var forms = new TabFolder(content, SWT.BOTTOM);
      Widgets.fill(forms);
      if (hasChart(study)) {
        chart(sheet(forms, "Chart"), study);
      }
      table(sheet(forms, "Table"), StudyFormat.table(study));
      List<String> answers = answers(study);
      if (!answers.isEmpty()) {
        Widgets.prose(content, String.join("\n", answers), Math.min(3, 2 * answers.size()));
      }
      tab.setControl(content);
    }
  }

  private static Composite column(Composite parent) {
    var column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(column);
    return column;
  }

  private static Composite sheet(TabFolder folder, String title) {
    var tab = new TabItem(folder, SWT.NONE);
    tab.setText(title);
    Composite sheet = column(folder);
    tab.setControl(sheet);
    return sheet;
  }

  private static boolean hasChart(StudyResult study) {
    return study.getVariants().stream().anyMatch(variant -> !variant.getPanes().isEmpty());
  }

  private static void chart(Composite parent, StudyResult study) {
    var canvas = new DrawingCanvas(parent);
    canvas
        .control()
        .addListener(
            SWT.Resize,
            event -> {
              Point size = canvas.control().getSize();
              canvas.show(
                  Optional.of(
                      StudyChart.of(
                          study,
                          Math.max(size.x, LEAST_SIZE),
                          Math.max(size.y, LEAST_SIZE),
                          Locale.ENGLISH)));
            });
  }

  private static void table(Composite parent, Passage.Columns content) {
    var table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    Widgets.fill(table);
    List<Passage.Column> columns = content.columns();
    for (Passage.Column column : columns) {
      new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT)
          .setText(Widgets.plain(column.heading().replaceFirst("\n(.*)", " ($1)")));
    }
    for (int i = 0; !columns.isEmpty() && i < columns.get(0).cells().size(); i++) {
      int row = i;
      String[] cells =
          columns.stream().map(column -> column.cells().get(row)).toArray(String[]::new);
      var item = new TableItem(table, SWT.NONE);
      item.setText(cells);
      if (cells[cells.length - 1].equalsIgnoreCase("fails")) {
        item.setForeground(Widgets.failing());
      }
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + 4);
    }
    // GTK stretches the last column, which would carry its numbers to the far edge.
    new TableColumn(table, SWT.NONE).setWidth(1);
  }

  private static List<String> answers(StudyResult study) {
    return Stream.of(
            study.getThresholds().stream().map(StudySentences::of),
            study.getRegressions().stream()
                .map(fit -> StudySentences.of(fit) + " It is valid only within the values above."),
            study.getNotes().stream())
        .flatMap(Function.identity())
        .toList();
  }

  @Override
  public List<Export> exports() {
    return Stream.concat(
            Stream.of(StudyFormat.values())
                .map(
                    format ->
                        new Export(
                            ExportAction.entry(format.label()), out -> format.write(studied, out))),
            studied.studies().stream()
                .filter(StudyPage::hasChart)
                .map(
                    study ->
                        Export.ofText(
                            new SaveDialog.Format(
                                "Chart of " + study.getName() + ", as SVG", "svg"),
                            () -> Svg.of(StudyChart.of(study, 900, 620, Locale.ENGLISH)))))
        .toList();
  }
}
