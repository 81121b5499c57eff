package org.panetherm.workbench;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menus and the tool bar. Their groups have the names that the platform's editors expect. */
final class Menus extends ActionBarAdvisor {
  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(file());
    bar.add(edit());
    bar.add(navigate());
    bar.add(calculate());
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(windowMenu());
    bar.add(help());
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    IToolBarManager tools = new ToolBarManager();
    tools.add(
        action(
            "New Glazing File",
            Pictures.platform("etool16/newfile_wiz"),
            () -> Wizards.open(window, new NewFileWizard())));
    tools.add(openFile());
    tools.add(standard(ActionFactory.SAVE));
    tools.add(standard(ActionFactory.SAVE_ALL));
    tools.add(new Separator());
    tools.add(standard(ActionFactory.UNDO));
    tools.add(standard(ActionFactory.REDO));
    tools.add(new Separator());
    tools.add(recalculate());
    bar.add(new ToolBarContributionItem(tools, "org.panetherm.workbench.tools"));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(new GroupMarker(IWorkbenchActionConstants.GROUP_EDITOR));
  }

  private MenuManager file() {
    MenuManager create = new MenuManager("&New", ActionFactory.NEW.getId());
    create.add(
        action(
            "Glazing &File...",
            Pictures.platform("etool16/newfile_wiz"),
            () -> Wizards.open(window, new NewFileWizard())));
    create.add(
        action(
            "Glazing &Project...",
            Pictures.platform("etool16/newprj_wiz"),
            () -> Wizards.open(window, new NewProjectWizard())));
    create.add(action("&Examples...", null, () -> Wizards.open(window, new ExamplesWizard())));
    MenuManager menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
    menu.add(create);
    menu.add(openFile());
    menu.add(action("Open Fol&der...", null, () -> Opening.chooseFolder(window.getShell())));
    group(menu, IWorkbenchActionConstants.NEW_EXT);
    group(menu, IWorkbenchActionConstants.CLOSE_EXT, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
    group(
        menu,
        IWorkbenchActionConstants.SAVE_EXT,
        ActionFactory.SAVE,
        ActionFactory.SAVE_AS,
        ActionFactory.SAVE_ALL,
        ActionFactory.REVERT);
    group(menu, IWorkbenchActionConstants.PRINT_EXT, ActionFactory.REFRESH, ActionFactory.PRINT);
    group(menu, IWorkbenchActionConstants.MB_ADDITIONS);
    group(menu, IWorkbenchActionConstants.FILE_END, ActionFactory.QUIT);
    // The Project Explorer's keys need these, though only its context menu shows them.
    List.of(ActionFactory.RENAME, ActionFactory.MOVE, ActionFactory.PROPERTIES)
        .forEach(this::standard);
    return menu;
  }

  private MenuManager edit() {
    MenuManager menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
    group(menu, IWorkbenchActionConstants.UNDO_EXT, ActionFactory.UNDO, ActionFactory.REDO);
    group(
        menu,
        IWorkbenchActionConstants.CUT_EXT,
        ActionFactory.CUT,
        ActionFactory.COPY,
        ActionFactory.PASTE,
        ActionFactory.DELETE,
        ActionFactory.SELECT_ALL);
    group(menu, IWorkbenchActionConstants.FIND_EXT, ActionFactory.FIND);
    group(menu, IWorkbenchActionConstants.EDIT_END);
    group(menu, IWorkbenchActionConstants.MB_ADDITIONS);
    return menu;
  }

  private MenuManager navigate() {
    MenuManager menu = new MenuManager("&Navigate", IWorkbenchActionConstants.M_NAVIGATE);
    group(menu, IWorkbenchActionConstants.OPEN_EXT);
    group(menu, IWorkbenchActionConstants.SHOW_EXT, ActionFactory.NEXT, ActionFactory.PREVIOUS);
    group(menu, IWorkbenchActionConstants.MB_ADDITIONS);
    group(
        menu,
        IWorkbenchActionConstants.NAV_END,
        ActionFactory.BACKWARD_HISTORY,
        ActionFactory.FORWARD_HISTORY);
    return menu;
  }

  private MenuManager calculate() {
    MenuManager menu = new MenuManager("&Calculate", IWorkbenchActionConstants.M_PROJECT);
    menu.add(action("Calculate &Changes", null, () -> Calculation.ofChanges().schedule()));
    menu.add(recalculate());
    menu.add(action("&Stop", null, Calculation::stop));
    group(menu, IWorkbenchActionConstants.MB_ADDITIONS);
    return menu;
  }

  private MenuManager windowMenu() {
    MenuManager views = new MenuManager("Show &View", "showView");
    views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
    MenuManager menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
    menu.add(views);
    IAction reset = standard(ActionFactory.RESET_PERSPECTIVE);
    reset.setText("&Reset Layout...");
    menu.add(reset);
    group(menu, IWorkbenchActionConstants.MB_ADDITIONS, ActionFactory.PREFERENCES);
    return menu;
  }

  private MenuManager help() {
    MenuManager menu = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
    menu.add(action("&Welcome", null, () -> Welcome.show(window)));
    group(menu, IWorkbenchActionConstants.MB_ADDITIONS);
    menu.add(new Separator());
    menu.add(action("&About Panetherm", null, () -> About.show(window.getShell())));
    return menu;
  }

  private IAction openFile() {
    ImageDescriptor folder =
        window.getWorkbench().getSharedImages().getImageDescriptor(ISharedImages.IMG_OBJ_FOLDER);
    return action("&Open File...", folder, () -> Opening.chooseFile(window.getShell()));
  }

  private static IAction recalculate() {
    return action(
        "Recalculate &All",
        Pictures.platform("elcl16/refresh_nav"),
        () -> Calculation.ofEverything().schedule());
  }

  private void group(MenuManager menu, String name, ActionFactory... factories) {
    menu.add(new Separator(name));
    for (ActionFactory factory : factories) {
      menu.add(standard(factory));
    }
  }

  private IAction standard(ActionFactory factory) {
    if (getAction(factory.getId()) == null) {
      register(factory.create(window));
    }
    return getAction(factory.getId());
  }

  private static IAction action(String label, ImageDescriptor icon, Runnable work) {
    IAction action =
        new Action(label, icon) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setToolTipText(Action.removeMnemonics(label).replace("...", ""));
    return action;
  }
}
