package org.panetherm.ui.navigation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.panetherm.ide.Symbol;
import org.panetherm.ui.Focus;
import org.panetherm.ui.FocusService;
import org.panetherm.ui.Icons;
import org.panetherm.ui.live.Session;
import org.panetherm.ui.live.Sessions;
import org.panetherm.ui.live.Snapshot;

/** The outline of one editor. Its selection follows the caret, and the caret follows it. */
final class OutlinePage extends ContentOutlinePage {
  private final ITextEditor editor;
  private final Consumer<Optional<Focus>> onFocus = focus -> update();
  private final ISelectionChangedListener onCaret = event -> update();
  private List<Symbol> symbols = List.of();
  private boolean following;

  /** A symbol by its position, so that a branch stays open while its text changes. */
  private record Node(Node parent, int index) {}

  OutlinePage(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  protected int getTreeStyle() {
    return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setContentProvider(new Content());
    tree.setLabelProvider(
        LabelProvider.createTextImageProvider(
            node -> symbol((Node) node).map(OutlinePage::label).orElse(""),
            node ->
                symbol((Node) node)
                    .map(symbol -> Icons.ofKeyword(symbol.keyword()).image())
                    .orElse(null)));
    tree.setInput(editor);
    FocusService.addListener(onFocus);
    var selections = (IPostSelectionProvider) editor.getSelectionProvider();
    selections.addPostSelectionChangedListener(onCaret);
    tree.getControl()
        .addDisposeListener(
            event -> {
              FocusService.removeListener(onFocus);
              selections.removePostSelectionChangedListener(onCaret);
            });
    update();
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    if (!following && event.getStructuredSelection().getFirstElement() instanceof Node node) {
      super.selectionChanged(event);
      Sessions.of(editor)
          .flatMap(Session::current)
          .flatMap(snapshot -> symbol(node))
          .map(Symbol::head)
          .ifPresent(head -> editor.selectAndReveal(head.offset(), head.length()));
    }
  }

  private static String label(Symbol symbol) {
    return symbol.label().startsWith(symbol.keyword())
        ? symbol.label()
        : (symbol.keyword() + " " + symbol.label()).strip();
  }

  private void update() {
    Optional<Snapshot> snapshot = Sessions.of(editor).flatMap(Session::current);
    if (snapshot.isEmpty()) {
      return;
    }
    following = true;
    try {
      TreeViewer tree = getTreeViewer();
      if (!symbols.equals(snapshot.get().outline())) {
        boolean first = symbols.isEmpty();
        symbols = snapshot.get().outline();
        tree.refresh();
        if (first) {
          tree.expandToLevel(2);
        }
      }
      Node node = innermost(null, editor.getAdapter(ITextViewer.class).getSelectedRange().x);
      tree.setSelection(
          node == null ? StructuredSelection.EMPTY : new StructuredSelection(node), true);
    } finally {
      following = false;
    }
  }

  private Node innermost(Node parent, int caret) {
    List<Symbol> children = children(parent);
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i).whole().touches(caret)) {
        return innermost(new Node(parent, i), caret);
      }
    }
    return parent;
  }

  private Optional<Symbol> symbol(Node node) {
    return children(node.parent()).stream().skip(node.index()).findFirst();
  }

  /** Null stands for the file. */
  private List<Symbol> children(Node node) {
    return node == null ? symbols : symbol(node).map(Symbol::children).orElse(List.of());
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return getChildren(null);
    }

    @Override
    public Object[] getChildren(Object parent) {
      return IntStream.range(0, children((Node) parent).size())
          .mapToObj(i -> new Node((Node) parent, i))
          .toArray();
    }

    @Override
    public Object getParent(Object element) {
      return element instanceof Node node ? node.parent() : null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return !children((Node) element).isEmpty();
    }
  }
}
