package org.panetherm.ui.editor;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.panetherm.dsl.TextReader;
import org.panetherm.ide.Fix;
import org.panetherm.ui.Icons;
import org.panetherm.ui.navigation.FileEdits;

/** An entry in the list of quick fixes. Its details may be null. */
record FixProposal(String title, String details, Consumer<IDocument> action)
    implements ICompletionProposal {
  /** It changes only the texts that the fix was made for. */
  static FixProposal of(
      Fix fix, String details, ITextViewer viewer, Path file, TextReader madeFor) {
    return new FixProposal(
        fix.title().english(),
        details,
        text -> {
          try {
            if (fix.edits().stream().anyMatch(edit -> !edit.file().equals(file))) {
              FileEdits.perform(fix.title().english(), fix.edits(), madeFor);
            } else if (text.get().equals(madeFor.read(file))) {
              Edits.apply(viewer, fix.edits());
            }
          } catch (InvocationTargetException e) {
            MessageDialog.openError(
                viewer.getTextWidget().getShell(), "Quick Fix", e.getCause().getMessage());
          } catch (InterruptedException | IOException notDone) {
            viewer.getTextWidget().getDisplay().beep();
          }
        });
  }

  @Override
  public void apply(IDocument text) {
    action.accept(text);
  }

  @Override
  public String getDisplayString() {
    return title;
  }

  @Override
  public Image getImage() {
    return Icons.FIX.image();
  }

  @Override
  public Point getSelection(IDocument text) {
    return null;
  }

  @Override
  public String getAdditionalProposalInfo() {
    return details;
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }
}
