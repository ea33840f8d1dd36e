package org.panelwright.ui.app;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The product's menus. They are made here, not declared, so that they stay out of an Eclipse IDE that has the feature. */
final class MenuBar extends ActionBarAdvisor {
    private IWorkbenchWindow window;

    MenuBar(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void makeActions(IWorkbenchWindow owner) {
        window = owner;
        register(ActionFactory.SAVE.create(owner));
        register(ActionFactory.SAVE_AS.create(owner));
        register(ActionFactory.SAVE_ALL.create(owner));
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(fileMenu());
        bar.add(editMenu());
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    private MenuManager fileMenu() {
        MenuManager menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        add(menu, IWorkbenchCommandConstants.FILE_SAVE, "&Save");
        menu.add(new Separator("exchange"));
        menu.add(new Separator());
        add(menu, IWorkbenchCommandConstants.FILE_EXIT, "&Quit");
        return menu;
    }

    private MenuManager editMenu() {
        MenuManager menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        add(menu, IWorkbenchCommandConstants.EDIT_UNDO, "&Undo");
        add(menu, IWorkbenchCommandConstants.EDIT_REDO, "&Redo");
        return menu;
    }

    private void add(MenuManager menu, String command, String label) {
        var parameter = new CommandContributionItemParameter(window, null, command, CommandContributionItem.STYLE_PUSH);
        parameter.label = label;
        menu.add(new CommandContributionItem(parameter));
    }
}
