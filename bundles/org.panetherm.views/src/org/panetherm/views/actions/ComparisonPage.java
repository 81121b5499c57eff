package org.panetherm.views.actions;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.panetherm.diff.Comparison;
import org.panetherm.report.Message;

/** A comparison in the words of the command line, with headings and failures set off. */
record ComparisonPage(Comparison comparison, String text) implements Answer {
  private static final Pattern HEADING =
      Pattern.compile("^(Old:|New:|(Changes|Results).*)", Pattern.MULTILINE);
  private static final Pattern FAILURE = Pattern.compile("\\bFAILS\\b");

  @Override
  public String icon() {
    return "compare";
  }

  @Override
  public String headline() {
    return text.lines().reduce("", (earlier, later) -> later);
  }

  @Override
  public List<Message> messages() {
    return comparison.messages();
  }

  @Override
  public void create(Composite parent, AnswerInput input) {
    StyledText shown = Widgets.prose(parent, text, 1);
    Widgets.fill(shown);
    shown.setLineSpacing(3);
    shown.setWrapIndent(32);
    embolden(shown, HEADING, null);
    embolden(shown, FAILURE, Widgets.failing());
  }

  private void embolden(StyledText shown, Pattern pattern, Color colour) {
    pattern
        .matcher(text)
        .results()
        .forEach(
            match ->
                shown.setStyleRange(
                    new StyleRange(
                        match.start(), match.end() - match.start(), colour, null, SWT.BOLD)));
  }

  @Override
  public List<Export> exports() {
    return List.of(Export.ofText(ExportAction.entry("text"), () -> text));
  }
}
