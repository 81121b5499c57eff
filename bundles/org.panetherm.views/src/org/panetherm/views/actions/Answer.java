package org.panetherm.views.actions;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.panetherm.report.Message;
import org.panetherm.report.OutputFile;

/** What an action has found, as a page among the editors. It belongs to the UI thread. */
interface Answer extends Task.Ending {
  /** One way to save the answer. */
  record Export(SaveDialog.Format format, OutputFile.Content content) {
    static Export ofText(SaveDialog.Format format, Supplier<String> text) {
      return new Export(format, out -> out.write(text.get().getBytes(StandardCharsets.UTF_8)));
    }
  }

  /** A sentence that sums it up. */
  String headline();

  /** The name of its file among the icons. */
  String icon();

  List<Message> messages();

  /** Fills a composite that has a grid of one column. */
  void create(Composite parent, AnswerInput input);

  List<Export> exports();

  @Override
  default void show(Task task, SavedFiles reading) {
    AnswerEditor.open(new AnswerInput(task, reading, this));
  }
}
