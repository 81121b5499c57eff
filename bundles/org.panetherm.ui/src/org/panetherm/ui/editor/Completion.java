package org.panetherm.ui.editor;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.panetherm.ide.Proposal;
import org.panetherm.ide.Span;
import org.panetherm.ui.Icons;

/** One entry of the completion list. Tab leads through the fields of what it inserts. */
final class Completion
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
  private final Proposal proposal;
  private final ITextViewer viewer;
  private final int lengthWhenProposed;
  private Point selection;

  Completion(Proposal proposal, ITextViewer viewer, int lengthWhenProposed) {
    this.proposal = proposal;
    this.viewer = viewer;
    this.lengthWhenProposed = lengthWhenProposed;
  }

  @Override
  public void apply(ITextViewer target, char trigger, int stateMask, int offset) {
    apply(target.getDocument());
  }

  @Override
  public void apply(IDocument text) {
    int start = proposal.replaced().offset();
    int typedSince = text.getLength() - lengthWhenProposed;
    Snippet snippet =
        Snippet.parse(
            proposal.snippet(),
            TextUtilities.getDefaultLineDelimiter(text) + AutoIndent.indentAt(text.get(), start));
    try {
      text.replace(start, Math.max(0, proposal.replaced().length() + typedSince), snippet.text());
      selection = new Point(start + snippet.caret(), 0);
      if (!snippet.fields().isEmpty()) {
        link(text, start, snippet);
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void link(IDocument text, int start, Snippet snippet) throws BadLocationException {
    var model = new LinkedModeModel();
    int order = 0;
    for (List<Span> same : snippet.fields().values()) {
      var group = new LinkedPositionGroup();
      for (Span field : same) {
        group.addPosition(
            new LinkedPosition(
                text,
                start + field.offset(),
                field.length(),
                group.isEmpty() ? order++ : LinkedPositionGroup.NO_STOP));
      }
      model.addGroup(group);
    }
    model.forceInstall();
    var mode = new EditorLinkedModeUI(model, viewer);
    mode.setExitPosition(viewer, start + snippet.caret(), 0, Integer.MAX_VALUE);
    mode.enter();
    selection =
        new Point(mode.getSelectedRegion().getOffset(), mode.getSelectedRegion().getLength());
  }

  @Override
  public boolean validate(IDocument text, int offset, DocumentEvent event) {
    int start = proposal.replaced().offset();
    if (offset < start || offset > text.getLength()) {
      return false;
    }
    String typed = text.get().substring(start, offset).toLowerCase(Locale.ROOT);
    return text.getLength() == lengthWhenProposed
        || Stream.of(proposal.label(), proposal.snippet())
            .anyMatch(word -> word.toLowerCase(Locale.ROOT).startsWith(typed));
  }

  @Override
  public Point getSelection(IDocument text) {
    return selection;
  }

  @Override
  public String getAdditionalProposalInfo() {
    String help = proposal.help().english();
    return help.isBlank() ? null : Hovers.html(help);
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public StyledString getStyledDisplayString() {
    String detail = proposal.detail().english();
    return new StyledString(proposal.label())
        .append(detail.isBlank() ? "" : " – " + detail, StyledString.QUALIFIER_STYLER);
  }

  @Override
  public Image getImage() {
    Icons icon =
        switch (proposal.kind()) {
          case KEYWORD -> Icons.KEYWORD;
          case UNIT -> Icons.UNIT;
          case NAME -> Icons.ofKeyword(proposal.detail().english());
          case CHOICE -> Icons.CHOICE;
          case TEMPLATE -> Icons.TEMPLATE;
          case FILE -> Icons.FILE;
        };
    return icon.image();
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer target, boolean smartToggle) {
    // The text shows nothing of an entry until it is chosen.
  }

  @Override
  public void unselected(ITextViewer target) {
    // So nothing is to be taken back.
  }
}
