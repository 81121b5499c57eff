package org.panetherm.views;

import java.util.Locale;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.panetherm.text.Text;

/**
 * A view that follows the selection while it is visible: one line on what it shows above its
 * content, or else advice.
 */
abstract class LinkedView extends ViewPart {
  /** That of results in the views. The workbench around them is in English. */
  static final Locale LANGUAGE = Locale.ENGLISH;

  private final Runnable listener = this::selectionChanged;
  private final IPartListener2 whenShown =
      new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
          if (part.getPart(false) == LinkedView.this) {
            refresh();
          }
        }
      };
  private final StackLayout pages = new StackLayout();
  private Composite root;
  private Composite content;
  private Composite advicePage;
  private CLabel headline;
  private Label advice;

  /** May add one control beside the headline. */
  void createTools(Composite parent) {}

  /** Fills a composite that has a grid of one column. */
  abstract void createContent(Composite parent);

  /** Ends in {@link #present} or {@link #advise}. */
  abstract void show(Scene scene);

  /** Lets go of what was shown. */
  abstract void clear();

  @Override
  public final void createPartControl(Composite parent) {
    root = new Composite(parent, SWT.NONE);
    root.setLayout(pages);
    content = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
    var top = new Composite(content, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(top);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    headline =
        new CLabel(top, SWT.NONE) {
          /** Cuts the end, not the middle. The tooltip has the whole line. */
          @Override
          protected String shortenText(GC gc, String line, int width) {
            int end = line.length();
            while (end > 0 && gc.textExtent(line.substring(0, end) + "…").x > width) {
              end = Math.max(0, line.lastIndexOf(' ', end - 1));
            }
            return line.substring(0, end) + "…";
          }
        };
    headline.setMargins(6, 3, 6, 3);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(headline);
    createTools(top);
    createContent(content);
    advicePage = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(16, 16).applyTo(advicePage);
    advice = new Label(advicePage, SWT.WRAP | SWT.CENTER);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, true).applyTo(advice);
    turnTo(advicePage);
    Selection.SHARED.addListener(listener);
    getSite().getPage().addPartListener(whenShown);
    root.addListener(
        SWT.Dispose,
        event -> {
          Selection.SHARED.removeListener(listener);
          getSite().getPage().removePartListener(whenShown);
        });
    refresh();
  }

  private void selectionChanged() {
    if (getSite().getPage().isPartVisible(this)) {
      refresh();
    }
  }

  final void refresh() {
    Selection.SHARED.scene().ifPresentOrElse(this::show, () -> advise(ViewText.OPEN_FILE.of()));
  }

  final void present(Text line, boolean stale) {
    headline.setText(LegacyActionTools.escapeMnemonics(line.in(LANGUAGE)));
    headline.setImage(
        stale
            ? PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK)
            : null);
    turnTo(content);
  }

  final void advise(Text sentences) {
    clear();
    advice.setText(LegacyActionTools.escapeMnemonics(sentences.in(LANGUAGE)));
    advicePage.layout();
    turnTo(advicePage);
  }

  private void turnTo(Composite page) {
    if (pages.topControl != page) {
      pages.topControl = page;
      root.layout();
    }
  }

  static Action action(String text, ImageDescriptor icon, Runnable work) {
    return new Action(text, icon) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  static ImageDescriptor sharedIcon(String name) {
    return PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(name);
  }

  /** As a {@link Control}, a view is the page that it shows. */
  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == Control.class ? type.cast(pages.topControl) : super.getAdapter(type);
  }

  @Override
  public void setFocus() {
    pages.topControl.setFocus();
  }
}
