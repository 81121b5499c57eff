package org.panetherm.views.actions;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.panetherm.report.Message;

/** The controls that several dialogs and pages have. */
final class Widgets {
  private static final int MOST_LINES = 6;
  private static final int TEXT_WIDTH = 560;

  private Widgets() {}

  /** Text that wraps, scrolls and can be copied, in a grid. */
  static StyledText prose(Composite parent, String content, int lines) {
    var text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    text.setAlwaysShowScrollBars(false);
    text.setMargins(6, 4, 6, 4);
    text.setCaret(null);
    text.setText(content);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(TEXT_WIDTH, lines * text.getLineHeight() + 8)
        .applyTo(text);
    return text;
  }

  /** The errors, then the warnings. */
  static StyledText messages(Composite parent, List<Message> messages) {
    return prose(
        parent,
        messages.stream()
            .sorted(Comparator.comparing(message -> !message.isError()))
            .map(Message::text)
            .collect(Collectors.joining("\n")),
        Math.min(MOST_LINES, 1 + 2 * messages.size()));
  }

  static Button button(Composite parent, String label, Runnable work) {
    var button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> work.run());
    return button;
  }

  static void label(Composite parent, String text) {
    new Label(parent, SWT.NONE).setText(text);
  }

  /** The fields of a dialog: a label, a field and a button in each row. */
  static Composite form(Composite parent) {
    var form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(12, 12).spacing(8, 8).applyTo(form);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
    return form;
  }

  /** Gives a control the room that is left, however large its content is. */
  static void fill(Control control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(control);
  }

  static void stretch(Control field, int columns) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(columns, 1)
        .hint(380, SWT.DEFAULT)
        .applyTo(field);
  }

  /** Keeps a label from taking an ampersand for a mnemonic. */
  static String plain(String text) {
    return LegacyActionTools.escapeMnemonics(text);
  }

  static Color failing() {
    return JFaceColors.getErrorText(Display.getCurrent());
  }
}
