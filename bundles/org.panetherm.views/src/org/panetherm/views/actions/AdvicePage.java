package org.panetherm.views.actions;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.panetherm.dsl.Words;
import org.panetherm.ide.advice.Advice;
import org.panetherm.ide.advice.AdviceJson;
import org.panetherm.ide.advice.AdviceText;
import org.panetherm.report.Message;
import org.panetherm.report.Numbers;
import org.panetherm.text.Text;
import org.panetherm.ui.navigation.FileEdits;

/** The advice as a tree of checks, panes and changes. A change can be made from here. */
record AdvicePage(Advice advice, List<Message> messages) implements Answer {
  /** What is said of a row below the tree, and the change that it stands for. */
  private record Row(List<String> details, Optional<Advice.Option> option) {}

  @Override
  public String icon() {
    return "advise";
  }

  @Override
  public String headline() {
    List<Advice.ForPane> panes =
        advice.checks().stream().flatMap(check -> check.panes().stream()).toList();
    long failing = panes.stream().filter(pane -> !pane.rating().passed()).count();
    if (failing == 0) {
      return panes.isEmpty()
          ? "No check has a verdict to advise on."
          : "Every pane with a verdict passes.";
    }
    return (failing == 1 ? "1 pane fails." : failing + " panes fail.")
        + " The least intrusive change comes first.";
  }

  @Override
  public void create(Composite parent, AnswerInput input) {
    var frame = new Composite(parent, SWT.NONE);
    Widgets.fill(frame);
    var widths = new TreeColumnLayout();
    frame.setLayout(widths);
    var tree = new Tree(frame, SWT.BORDER | SWT.FULL_SELECTION);
    tree.setHeaderVisible(true);
    widths.setColumnData(
        column(tree, "Check, pane and change", SWT.LEFT), new ColumnWeightData(1, 200));
    widths.setColumnData(column(tree, "Stress (MPa)", SWT.RIGHT), new ColumnPixelData(110));
    widths.setColumnData(column(tree, "Utilisation", SWT.RIGHT), new ColumnPixelData(90));
    widths.setColumnData(column(tree, "Verdict", SWT.LEFT), new ColumnPixelData(170));
    advice.checks().forEach(check -> add(tree, check));

    StyledText details = Widgets.prose(parent, "", 5);
    Button apply =
        Widgets.button(
            parent,
            "Make This Change",
            () -> selected(tree).option().ifPresent(option -> apply(option, input)));
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(apply);
    Runnable explain =
        () -> {
          details.setText(String.join("\n", selected(tree).details()));
          apply.setEnabled(selected(tree).option().isPresent());
        };
    tree.addListener(SWT.Selection, event -> explain.run());
    TreeItem first = tree.getItem(0);
    tree.setSelection(first.getItemCount() == 0 ? first : first.getItem(0));
    explain.run();
  }

  private static TreeColumn column(Tree tree, String title, int alignment) {
    var column = new TreeColumn(tree, alignment);
    column.setText(title);
    return column;
  }

  private static Row selected(Tree tree) {
    return tree.getSelectionCount() == 0
        ? new Row(List.of(), Optional.empty())
        : (Row) tree.getSelection()[0].getData();
  }

  private static void add(Tree tree, Advice.ForCheck check) {
    var item = new TreeItem(tree, SWT.NONE);
    item.setText(
        "Check "
            + check.name()
            + check.rule().map(rule -> ", by " + rule).orElse(", without a verdict"));
    item.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    item.setData(new Row(Text.english(check.notes()), Optional.empty()));
    check.panes().forEach(pane -> add(item, check, pane));
    item.setExpanded(true);
    Stream.of(item.getItems()).forEach(pane -> pane.setExpanded(true));
  }

  private static void add(TreeItem parent, Advice.ForCheck check, Advice.ForPane pane) {
    Advice.Rating rating = pane.rating();
    String name =
        rating.part().label()
            + " of "
            + pane.owner()
            + (rating.subject().equals(check.name()) ? "" : ", worst in " + rating.subject());
    TreeItem item =
        row(parent, name, rating, rating.passed() ? "passes" : "FAILS", !rating.passed());
    String strength =
        "Design strength %s MPa%s."
            .formatted(
                Numbers.fixed(rating.designStrength(), 1),
                rating.passed()
                    ? ", reserve "
                        + Numbers.fixed(rating.designStrength() - rating.stress(), 1)
                        + " MPa"
                    : "");
    item.setData(
        new Row(
            lines(strength + " " + pane.conclusion().english(), pane.notes(), List.of()),
            Optional.empty()));
    for (Advice.Option option : pane.options()) {
      boolean harmful = !option.harms().isEmpty();
      row(
              item,
              option.title().english(),
              option.rating(),
              harmful ? "passes, BUT see below" : "would pass",
              harmful)
          .setData(
              new Row(
                  lines(
                      Words.capitalised(option.title().english()) + ".",
                      AdviceText.details(option),
                      check.notes()),
                  Optional.of(option)));
    }
  }

  private static TreeItem row(
      TreeItem parent, String name, Advice.Rating rating, String verdict, boolean alarming) {
    var item = new TreeItem(parent, SWT.NONE);
    item.setText(
        new String[] {
          Words.capitalised(name),
          Numbers.fixed(rating.stress(), 1),
          rating.percent().english(),
          verdict
        });
    if (alarming) {
      item.setForeground(Widgets.failing());
    }
    return item;
  }

  private static List<String> lines(String first, List<Text> middle, List<Text> last) {
    return Stream.of(List.of(first), Text.english(middle), Text.english(last))
        .flatMap(List::stream)
        .toList();
  }

  /** Every figure here is for the old text, so the advice is then sought anew. */
  private static void apply(Advice.Option option, AnswerInput input) {
    Shell shell = input.task().subject().shell();
    if (!input.reading().holds()) {
      Notice.ofFailure(
          shell,
          "Advice",
          new ActionRefusedException(
              "The inputs have changed since, so nothing was changed. Run it again."));
      return;
    }
    try {
      FileEdits.perform(option.title().english(), option.edits(), input.reading());
      input.task().start();
    } catch (InvocationTargetException failure) {
      Notice.ofFailure(
          shell,
          "Advice",
          new ActionRefusedException(failure.getCause().getMessage() + " Nothing was changed."));
    } catch (InterruptedException cancelled) {
      shell.getDisplay().beep();
    }
  }

  @Override
  public List<Export> exports() {
    return List.of(
        Export.ofText(ExportAction.entry("text"), () -> AdviceText.of(advice, Locale.ENGLISH)),
        Export.ofText(ExportAction.entry("json"), () -> AdviceJson.of(advice, Locale.ENGLISH)));
  }
}
