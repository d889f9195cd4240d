package org.railbench.ui;

import java.util.Map;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.IViewDescriptor;

/** The menu bar and the tool bar. Their ids and groups are the platform's, so that editors can add to them. */
final class RailbenchMenus extends ActionBarAdvisor {
    private static final String ADDITIONS = IWorkbenchActionConstants.MB_ADDITIONS;

    private final IWorkbenchWindow window;

    RailbenchMenus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
    }

    @Override
    protected void fillMenuBar(IMenuManager menuBar) {
        menuBar.add(fileMenu());
        menuBar.add(editMenu());
        menuBar.add(navigateMenu());
        menuBar.add(stationMenu());
        menuBar.add(new GroupMarker(ADDITIONS));
        menuBar.add(windowMenu());
        MenuManager help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
        addCommands(help, ADDITIONS, "manual", "about");
        menuBar.add(help);
    }

    @Override
    protected void fillCoolBar(ICoolBarManager coolBar) {
        ToolBarManager tools = new ToolBarManager();
        addCommands(tools, "new", "newStation", "openFolder");
        addActions(tools, "save", ActionFactory.SAVE);
        addCommands(tools, "station", "openBoth", "prove", "generate", "verify");
        coolBar.add(new ToolBarContributionItem(tools, "org.railbench.ui.tools"));
        coolBar.add(new GroupMarker(ADDITIONS));
        coolBar.add(new GroupMarker(IWorkbenchActionConstants.GROUP_EDITOR));
    }

    private MenuManager fileMenu() {
        MenuManager menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        addCommands(menu, "new", "newProject", "newStation", "newExample");
        addCommands(menu, "open", "openFolder");
        addActions(menu, "save", ActionFactory.SAVE, ActionFactory.SAVE_ALL, ActionFactory.REVERT);
        addCommands(menu, "exchange", "importLayout", "importTable", "export");
        addActions(menu, "close", ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        addActions(menu, ADDITIONS);
        addActions(menu, "quit", ActionFactory.QUIT);
        return menu;
    }

    private MenuManager editMenu() {
        MenuManager menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        addActions(menu, "history", ActionFactory.UNDO, ActionFactory.REDO);
        addActions(menu, "clipboard", ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        addActions(menu, "change", ActionFactory.DELETE, ActionFactory.RENAME, ActionFactory.SELECT_ALL);
        addActions(menu, "search", ActionFactory.FIND);
        menu.add(new GroupMarker(IWorkbenchActionConstants.FIND_EXT));
        addActions(menu, ADDITIONS);
        return menu;
    }

    private MenuManager navigateMenu() {
        MenuManager menu = new MenuManager("&Navigate", IWorkbenchActionConstants.M_NAVIGATE);
        addActions(menu, IWorkbenchActionConstants.OPEN_EXT);
        addActions(menu, ADDITIONS);
        addActions(menu, "history", ActionFactory.BACKWARD_HISTORY, ActionFactory.FORWARD_HISTORY);
        return menu;
    }

    private MenuManager stationMenu() {
        MenuManager menu = new MenuManager("&Station", "org.railbench.ui.station");
        addCommands(menu, "show", "openBoth");
        addActions(menu, "edit");
        addCommands(menu, "review", "prove", "compare");
        addCommands(menu, "library", "generate", "verify");
        addActions(menu, ADDITIONS);
        return menu;
    }

    private MenuManager windowMenu() {
        MenuManager menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
        for (String view : RailbenchPerspective.VIEWS) {
            IViewDescriptor descriptor = window.getWorkbench().getViewRegistry().find(view);
            CommandContributionItemParameter item = new CommandContributionItemParameter(
                    window, view, IWorkbenchCommandConstants.VIEWS_SHOW_VIEW, CommandContributionItem.STYLE_PUSH);
            item.parameters = Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, view);
            item.label = descriptor.getLabel();
            item.icon = descriptor.getImageDescriptor();
            menu.add(new CommandContributionItem(item));
        }
        addActions(menu, ADDITIONS, ActionFactory.RESET_PERSPECTIVE, ActionFactory.PREFERENCES);
        return menu;
    }

    private void addCommands(IContributionManager target, String group, String... commands) {
        target.add(new Separator(group));
        for (String command : commands) {
            target.add(Commands.item(window, command));
        }
    }

    private void addActions(IContributionManager target, String group, ActionFactory... factories) {
        target.add(new Separator(group));
        for (ActionFactory factory : factories) {
            if (getAction(factory.getId()) == null) {
                register(factory.create(window));
            }
            target.add(getAction(factory.getId()));
        }
    }
}
