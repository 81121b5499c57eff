package org.panetherm.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.JFacePreferences;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.actions.ActionFactory;
import org.panetherm.model.ResultPart;
import org.panetherm.text.Series;

/** The table of all cases. It is virtual, so only the rows in sight are formatted. */
public final class CasesView extends LinkedView {
  /** Room for a cell's margins and the arrow of sorting. */
  private static final int PADDING = 30;

  private static final int FILTER_WIDTH = 300;

  private Text filter;
  private Table table;
  private Action copyAll;
  private Action unpick;
  private List<ShownCheck> source = List.of();
  private CaseTable cases = CaseTable.EMPTY;
  private List<CaseRow> rows = List.of();
  private Optional<CaseColumn> sorted = Optional.empty();
  private boolean descending;
  private boolean outdated;

  @Override
  void createTools(Composite parent) {
    filter = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter, such as: pane 2, SW, governs");
    GridDataFactory.fillDefaults().hint(FILTER_WIDTH, SWT.DEFAULT).applyTo(filter);
    filter.addListener(SWT.Modify, event -> rearrange());
  }

  @Override
  void createContent(Composite parent) {
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(table);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK also asks for rows that it is removing.
          if (event.index >= 0 && event.index < rows.size()) {
            fill((TableItem) event.item, rows.get(event.index));
          }
        });
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionCount() == 1) {
            CaseRow row = rows.get(table.getSelectionIndex());
            Selection.SHARED.pickCase(row.key(), row.part());
          }
        });
    createActions();
  }

  private void createActions() {
    Action copy =
        action(
            "Copy",
            null,
            () -> {
              if (filter.isFocusControl()) {
                filter.copy();
              } else {
                copy(selectedRows());
              }
            });
    Action selectAll =
        action(
            "Select All",
            null,
            () -> {
              if (filter.isFocusControl()) {
                filter.selectAll();
              } else {
                table.selectAll();
              }
            });
    copyAll = action("Copy Table", sharedIcon(ISharedImages.IMG_TOOL_COPY), () -> copy(rows));
    unpick =
        action(
            "Show the Governing Case",
            sharedIcon(ISharedImages.IMG_ETOOL_HOME_NAV),
            Selection.SHARED::unpick);
    IActionBars bars = getViewSite().getActionBars();
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    bars.setGlobalActionHandler(ActionFactory.SELECT_ALL.getId(), selectAll);
    List.of(unpick, copyAll).forEach(bars.getToolBarManager()::add);
    var menu = new MenuManager();
    List.of(copy, copyAll, selectAll, unpick).forEach(menu::add);
    table.setMenu(menu.createContextMenu(table));
    table.addListener(SWT.Dispose, event -> menu.dispose());
  }

  @Override
  void show(Scene scene) {
    if (scene.checks().stream().allMatch(check -> check.cases().isEmpty())) {
      advise(scene.advice().orElseThrow());
      return;
    }
    List<CaseRow> selected = selectedRows();
    boolean changed = outdated || scene.checks() != source;
    if (scene.checks() != source) {
      source = scene.checks();
      setCases(CaseTable.of(source));
    }
    if (changed) {
      arrange();
    }
    scene
        .caseThat(any -> true)
        .ifPresentOrElse(
            chosen -> {
              // Several rows that are selected for copying stay so, and the user's own row is not
              // moved.
              boolean kept =
                  selected.stream()
                      .anyMatch(
                          row ->
                              row.key().equals(chosen.key())
                                  && (row.part().equals(scene.part())
                                      || chosen.pane(row.part()).isEmpty()));
              if (changed || !kept) {
                ResultPart part =
                    kept && selected.size() == 1 ? selected.get(0).part() : scene.part();
                table.setSelection(
                    IntStream.range(0, rows.size())
                        .filter(i -> rows.get(i).isSameAs(chosen.key(), part))
                        .toArray());
              }
            },
            table::deselectAll);
    if (outdated && sorted.isPresent()) {
      table.setTopIndex(0);
    }
    outdated = false;
    copyAll.setEnabled(!rows.isEmpty());
    unpick.setEnabled(scene.picked().isPresent());
    describe(scene);
  }

  private void describe(Scene scene) {
    int all = cases.rows().size();
    var count =
        rows.size() == all
            ? ViewText.ALL_ROWS.of(scene.fileName(), all)
            : ViewText.SOME_ROWS.of(scene.fileName(), rows.size(), all);
    var line = ShownSchedule.withOmission(count, source);
    List<String> pending =
        source.stream()
            .filter(ShownCheck::isPending)
            .map(check -> check.element().getName())
            .distinct()
            .toList();
    if (pending.isEmpty()) {
      present(line, false);
    } else {
      ViewText state =
          cases.rows().stream().anyMatch(CaseRow::stale)
              ? ViewText.STALE_LINE
              : ViewText.INCOMPLETE_LINE;
      present(Series.Kind.SPACED.of(List.of(state.of(pending, scene.remedy()), line)), true);
    }
  }

  @Override
  void clear() {
    source = List.of();
    cases = new CaseTable(cases.columns(), List.of());
    arrange();
    copyAll.setEnabled(false);
    unpick.setEnabled(false);
  }

  private void setCases(CaseTable next) {
    boolean sameColumns = next.columns().equals(cases.columns());
    if (!sameColumns) {
      table.setItemCount(0);
      Stream.of(table.getColumns()).forEach(TableColumn::dispose);
      sorted = sorted.filter(next.columns()::contains);
      next.columns().forEach(this::addColumn);
    }
    cases = next;
    widenColumns();
  }

  private void addColumn(CaseColumn column) {
    boolean words = column instanceof CaseColumn.Words;
    var header = new TableColumn(table, words ? SWT.LEFT : SWT.RIGHT);
    header.setText(column.title());
    header.addListener(
        SWT.Selection,
        event -> {
          // The highest numbers are the ones sought, so they come first.
          descending = sorted.equals(Optional.of(column)) ? !descending : !words;
          sorted = Optional.of(column);
          rearrange();
        });
  }

  /** Packing would format every row. A number is never wider than its title. */
  private void widenColumns() {
    var measure = new GC(table);
    try {
      measure.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      for (int i = 0; i < cases.columns().size(); i++) {
        CaseColumn column = cases.columns().get(i);
        TableColumn header = table.getColumn(i);
        Stream<String> texts =
            column instanceof CaseColumn.Words
                ? cases.rows().stream().map(column::text).distinct()
                : Stream.empty();
        int needed =
            Stream.concat(Stream.of(column.title()), texts)
                    .mapToInt(text -> measure.textExtent(text).x)
                    .max()
                    .orElseThrow()
                + PADDING;
        // The user's own width stays until the content needs more than it did.
        if (!(header.getData() instanceof Integer before) || needed > before) {
          header.setData(needed);
          header.setWidth(needed);
        }
      }
    } finally {
      measure.dispose();
    }
  }

  private void rearrange() {
    outdated = true;
    refresh();
  }

  private void arrange() {
    List<CaseRow> arranged = new ArrayList<>(cases.matching(filter.getText()));
    sorted.ifPresent(column -> arranged.sort(column.order(descending)));
    table.deselectAll();
    rows = arranged;
    table.setItemCount(rows.size());
    table.clearAll();
    table.setSortColumn(
        sorted.map(column -> table.getColumn(cases.columns().indexOf(column))).orElse(null));
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
  }

  private void fill(TableItem item, CaseRow row) {
    item.setText(cases.columns().stream().map(column -> column.text(row)).toArray(String[]::new));
    FontRegistry fonts = JFaceResources.getFontRegistry();
    if (row.stale()) {
      item.setFont(fonts.getItalic(JFaceResources.DEFAULT_FONT));
      item.setForeground(JFaceResources.getColorRegistry().get(JFacePreferences.QUALIFIER_COLOR));
    } else {
      item.setFont(row.governs() ? fonts.getBold(JFaceResources.DEFAULT_FONT) : null);
      item.setForeground(row.fails() ? JFaceColors.getErrorText(table.getDisplay()) : null);
    }
  }

  private List<CaseRow> selectedRows() {
    return IntStream.of(table.getSelectionIndices()).sorted().mapToObj(rows::get).toList();
  }

  private void copy(List<CaseRow> copied) {
    if (!copied.isEmpty()) {
      var clipboard = new Clipboard(table.getDisplay());
      try {
        clipboard.setContents(
            new Object[] {Spreadsheet.text(cases.columns(), copied)},
            new Transfer[] {TextTransfer.getInstance()});
      } finally {
        clipboard.dispose();
      }
    }
  }

  @Override
  public void setFocus() {
    if (!table.setFocus()) {
      super.setFocus();
    }
  }
}
