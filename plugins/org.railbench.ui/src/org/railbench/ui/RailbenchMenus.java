package org.railbench.ui;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menu bar. */
final class RailbenchMenus extends ActionBarAdvisor {
    RailbenchMenus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void fillMenuBar(IMenuManager menuBar) {
        menuBar.add(menu(
                "&File",
                "org.railbench.ui.file",
                ActionFactory.SAVE,
                ActionFactory.SAVE_ALL,
                ActionFactory.CLOSE,
                ActionFactory.QUIT));
        menuBar.add(menu(
                "&Edit",
                "org.railbench.ui.edit",
                ActionFactory.UNDO,
                ActionFactory.REDO,
                ActionFactory.CUT,
                ActionFactory.COPY,
                ActionFactory.PASTE,
                ActionFactory.FIND));
        menuBar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    private MenuManager menu(String label, String id, ActionFactory... items) {
        MenuManager menu = new MenuManager(label, id);
        for (ActionFactory item : items) {
            IAction action =
                    item.create(getActionBarConfigurer().getWindowConfigurer().getWindow());
            register(action);
            menu.add(action);
        }
        return menu;
    }
}
