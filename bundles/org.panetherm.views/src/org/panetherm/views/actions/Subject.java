package org.panetherm.views.actions;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.panetherm.analysis.StoredResults;
import org.panetherm.builder.BuiltResults;
import org.panetherm.dsl.Finding;
import org.panetherm.report.Message;
import org.panetherm.ui.live.Buffers;

/** The .glaz file that an action is about, and the window in which it was asked for. */
record Subject(Path file, IWorkbenchWindow window) {
  /** The file that is selected in the active view, or else that of the editor on top. */
  static Optional<Subject> of(ExecutionEvent event) {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    Optional<Path> selected = Optional.empty();
    if (!(HandlerUtil.getActivePart(event) instanceof IEditorPart)
        && HandlerUtil.getCurrentStructuredSelection(event).getFirstElement()
            instanceof IFile file) {
      selected = Optional.ofNullable(file.getLocation()).map(IPath::toPath);
    }
    return selected
        .filter(Subject::isGlaz)
        .or(() -> pathOf(HandlerUtil.getActiveEditorInput(event)).filter(Subject::isGlaz))
        .map(file -> new Subject(file, window));
  }

  static Optional<Path> pathOf(IEditorInput input) {
    if (input instanceof AnswerInput answer) {
      return Optional.of(answer.task().subject().file());
    }
    return input instanceof IURIEditorInput located
            && located.getURI() != null
            && "file".equals(located.getURI().getScheme())
        ? Optional.of(new File(located.getURI().getPath()).toPath().normalize())
        : Optional.empty();
  }

  private static boolean isGlaz(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".glaz");
  }

  String name() {
    return file.getFileName().toString();
  }

  /** A file beside this one, named after it, without an ending. */
  Path sibling(String suffix) {
    return file.resolveSibling(name().substring(0, name().lastIndexOf('.')) + suffix);
  }

  Shell shell() {
    return window.getShell();
  }

  /** What the builder has calculated. Its fingerprints tell which parts still hold. */
  StoredResults stored() {
    return Buffers.fileOf(file).map(BuiltResults::of).orElse(StoredResults.NONE);
  }

  /** The findings, with their files named from this one's folder. */
  List<Message> messages(List<Finding> findings) {
    return findings.stream().map(finding -> new Message(nameOf(finding.file()), finding)).toList();
  }

  private String nameOf(Path other) {
    return Message.display(
        other.startsWith(file.getParent()) ? file.getParent().relativize(other) : other);
  }
}
