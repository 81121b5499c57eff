package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.ISourceViewerExtension2;
import org.eclipse.jface.text.source.TextInvocationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.panetherm.ui.editor.Completions;
import org.panetherm.ui.editor.QuickFixes;
import org.panetherm.ui.editor.ResultMinings;
import org.panetherm.ui.live.Session;
import org.panetherm.ui.live.Sessions;

/** Works in one .glaz editor, and reads what it shows. */
record Typist(ITextEditor editor) {
  static Typist of(IFile file) throws CoreException {
    var typist = new Typist(Drive.open(file));
    typist.settle();
    return typist;
  }

  ISourceViewer viewer() {
    return (ISourceViewer) editor.getAdapter(ITextViewer.class);
  }

  String text() {
    return viewer().getDocument().get();
  }

  /** Selects the first such text. */
  void select(String part) {
    assertTrue(text().contains(part), part);
    editor.selectAndReveal(text().indexOf(part), part.length());
  }

  void caretAfter(String part) {
    select(part);
    editor.selectAndReveal(text().indexOf(part) + part.length(), 0);
  }

  /** Presses a key for each character. */
  void type(String keys) {
    for (char key : keys.toCharArray()) {
      var event = new Event();
      event.character = key == '\n' ? SWT.CR : key;
      event.keyCode = event.character;
      viewer().getTextWidget().notifyListeners(SWT.KeyDown, event);
    }
  }

  void replace(String part, String keys) {
    select(part);
    type(keys);
    settle();
  }

  /** Waits for the preview of the present text. */
  void settle() {
    Drive.await("the preview", () -> Sessions.of(editor).flatMap(Session::current).isPresent());
  }

  void save() {
    editor.doSave(new NullProgressMonitor());
  }

  void run(String id) throws CommandException {
    run(id, Map.of());
  }

  void run(String id, Map<String, String> parameters) throws CommandException {
    Drive.page().activate(editor);
    Command command = editor.getSite().getService(ICommandService.class).getCommand(id);
    Drive.await("a handler of " + id, command::isEnabled);
    editor
        .getSite()
        .getService(IHandlerService.class)
        .executeCommand(ParameterizedCommand.generateCommand(command, parameters), null);
  }

  /** The results at the end of the first line with such a text. */
  String mining(String part) {
    int lineEnd = text().indexOf('\n', text().indexOf(part));
    return new ResultMinings()
        .provideCodeMinings(viewer(), new NullProgressMonitor()).getNow(List.of()).stream()
            .filter(mining -> mining.getPosition().getOffset() == lineEnd)
            .map(mining -> mining.getLabel().strip())
            .collect(Collectors.joining(" | "));
  }

  /** The texts under the annotations whose type ends like this. */
  List<String> annotated(String type) {
    List<String> texts = new ArrayList<>();
    IAnnotationModel model = ((ISourceViewerExtension2) viewer()).getVisualAnnotationModel();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              Position place = model.getPosition(annotation);
              if (annotation.getType().endsWith(type) && place != null) {
                texts.add(
                    text().substring(place.getOffset(), place.getOffset() + place.getLength()));
              }
            });
    return texts;
  }

  void applyFirstFix() {
    var context = new TextInvocationContext(viewer(), viewer().getSelectedRange().x, 0);
    new QuickFixes().computeQuickAssistProposals(context)[0].apply(viewer().getDocument());
    settle();
  }

  /** Chooses the first completion that passes a test. */
  void complete(Predicate<ICompletionProposal> wanted) {
    ICompletionProposal proposal =
        Stream.of(
                new Completions()
                    .computeCompletionProposals(viewer(), viewer().getSelectedRange().x))
            .filter(wanted)
            .findFirst()
            .orElseThrow();
    proposal.apply(viewer().getDocument());
    Point selection = proposal.getSelection(viewer().getDocument());
    viewer().setSelectedRange(selection.x, selection.y);
  }
}
