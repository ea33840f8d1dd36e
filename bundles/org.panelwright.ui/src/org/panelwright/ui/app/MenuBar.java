package org.panelwright.ui.app;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.eclipse.ui.views.IViewDescriptor;
import org.panelwright.ui.api.ActiveDesign;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.look.Icon;
import org.panelwright.ui.start.UserDesigns;

/** The product's menus. They are made here, not declared, so that they stay out of an Eclipse IDE that has the feature. */
final class MenuBar extends ActionBarAdvisor {
    private static final String OWN = WindowCommands.PREFIX;

    private IWorkbenchWindow window;

    MenuBar(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void makeActions(IWorkbenchWindow owner) {
        window = owner;
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(fileMenu());
        bar.add(editMenu());
        bar.add(viewMenu());
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        MenuManager help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
        add(help, OWN + "startPage", "&Start Page and Examples");
        add(help, OWN + "about", "&About Panelwright");
        bar.add(help);
    }

    private MenuManager fileMenu() {
        MenuManager menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        add(menu, OWN + "new", "&New Panel…");
        add(menu, OWN + "open", "&Open…");
        menu.add(changing("Open &Recent", this::addRecent));
        menu.add(new Separator());
        add(menu, IWorkbenchCommandConstants.FILE_SAVE, "&Save");
        add(menu, IWorkbenchCommandConstants.FILE_SAVE_AS, "Save &As…");
        add(menu, IWorkbenchCommandConstants.FILE_SAVE_ALL, "Save A&ll");
        menu.add(new Separator("exchange"));
        menu.add(new Separator("end"));
        add(menu, IWorkbenchCommandConstants.FILE_CLOSE, "&Close");
        add(menu, IWorkbenchCommandConstants.FILE_EXIT, "&Quit");
        return menu;
    }

    private MenuManager editMenu() {
        MenuManager menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        add(menu, IWorkbenchCommandConstants.EDIT_UNDO, "&Undo");
        add(menu, IWorkbenchCommandConstants.EDIT_REDO, "&Redo");
        menu.add(new Separator());
        add(menu, IWorkbenchCommandConstants.EDIT_CUT, "Cu&t");
        add(menu, IWorkbenchCommandConstants.EDIT_COPY, "&Copy");
        add(menu, IWorkbenchCommandConstants.EDIT_PASTE, "&Paste");
        add(menu, IWorkbenchCommandConstants.EDIT_SELECT_ALL, "Select &All");
        menu.add(new Separator());
        add(menu, IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, "&Find and Replace…");
        add(menu, ITextEditorActionDefinitionIds.LINE_GOTO, "Go to &Line…");
        add(menu, OWN + "definition", "Go to &Definition");
        add(menu, OWN + "references", "Find Ref&erences");
        menu.add(new Separator());
        add(menu, ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS, "C&omplete");
        add(menu, OWN + "quickFix", "&Quick Fix");
        add(menu, OWN + "rename", "Re&name…");
        add(menu, OWN + "comment", "Toggle Co&mment");
        add(menu, OWN + "format", "Format");
        return menu;
    }

    private MenuManager viewMenu() {
        MenuManager menu = new MenuManager("&View", "view");
        menu.add(new GroupMarker("panes"));
        menu.add(new Separator("views"));
        menu.add(changing("S&how", this::addViews));
        add(menu, OWN + "resetLayout", "&Reset Layout");
        menu.add(new Separator());
        menu.add(zoom("zoomIn", "&Larger Text"));
        menu.add(zoom("zoomOut", "S&maller Text"));
        add(menu, OWN + "switchTheme", "Switch Light and Dar&k");
        return menu;
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager files = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        files.add(item(OWN + "new", "New Panel", Icon.NEW));
        files.add(item(OWN + "open", "Open", Icon.OPEN));
        files.add(item(IWorkbenchCommandConstants.FILE_SAVE, "Save", Icon.SAVE));
        bar.add(new ToolBarContributionItem(files, "org.panelwright.toolbar.files"));
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    /** A command item would not do: the platform's zoom handler changes its state whenever the item asks for it. */
    private Action zoom(String name, String label) {
        String command = "org.eclipse.ui.edit.text." + name;
        Action zoom = action("", null, () -> {
            if (ActiveDesign.in(window.getActivePage()).isPresent()) {
                window.getActivePage().activate(window.getActivePage().getActiveEditor());
                SafeRunner.run(() -> window.getService(IHandlerService.class).executeCommand(command, null));
            }
        });
        zoom.setText(label);
        zoom.setActionDefinitionId(command);
        return zoom;
    }

    private void addRecent(IMenuManager menu) {
        for (Path file : UserDesigns.recent()) {
            menu.add(action(file.toString(), null, () -> Designs.open(window.getActivePage(), file)));
        }
    }

    private void addViews(IMenuManager menu) {
        Stream.of(window.getWorkbench().getViewRegistry().getViews())
                .filter(view -> view.getId().startsWith("org.panelwright.")
                        || view.getId().equals(IPageLayout.ID_OUTLINE))
                .sorted(Comparator.comparing(IViewDescriptor::getLabel))
                .forEach(view -> menu.add(action(
                        view.getLabel(),
                        view.getImageDescriptor(),
                        () -> SafeRunner.run(() -> window.getActivePage().showView(view.getId())))));
    }

    /** A submenu that is filled each time it opens. */
    private static MenuManager changing(String label, Consumer<IMenuManager> filler) {
        MenuManager menu = new MenuManager(label);
        menu.add(new CompoundContributionItem() {
            @Override
            protected IContributionItem[] getContributionItems() {
                MenuManager items = new MenuManager();
                filler.accept(items);
                if (items.isEmpty()) {
                    Action none = action("None yet", null, () -> {});
                    none.setEnabled(false);
                    items.add(none);
                }
                return items.getItems();
            }
        });
        return menu;
    }

    private static Action action(String label, ImageDescriptor icon, Runnable work) {
        // JFace reads what follows the last @ as a shortcut.
        return new Action(LegacyActionTools.escapeMnemonics(label) + (label.contains("@") ? "@" : ""), icon) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    private void add(MenuManager menu, String command, String label) {
        menu.add(new CommandContributionItem(parameter(command, label)) {
            /** Takes away the icon that the platform has for some commands, which is in another style. */
            @Override
            public void fill(org.eclipse.swt.widgets.Menu parent, int index) {
                super.fill(parent, index);
                Stream.of(parent.getItems())
                        .filter(item -> item.getData() == this)
                        .forEach(item -> item.setImage(null));
            }
        });
    }

    private CommandContributionItem item(String command, String label, Icon icon) {
        CommandContributionItemParameter parameter = parameter(command, label);
        parameter.icon = icon.descriptor();
        parameter.disabledIcon = icon == Icon.SAVE ? Icon.SAVE_DISABLED.descriptor() : null;
        return new CommandContributionItem(parameter);
    }

    private CommandContributionItemParameter parameter(String command, String label) {
        var parameter = new CommandContributionItemParameter(window, null, command, CommandContributionItem.STYLE_PUSH);
        parameter.label = label;
        return parameter;
    }
}
