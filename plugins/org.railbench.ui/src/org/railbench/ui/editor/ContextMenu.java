package org.railbench.ui.editor;

import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** The editor's context menu: editing and the language's commands, without the platform's other offers. */
final class ContextMenu {
    private ContextMenu() {}

    static void fill(IMenuManager menu, RailEditor editor) {
        addCommands(menu, editor, "goToDefinition", "findReferences");
        menu.add(new Separator());
        menu.add(editor.getAction(ITextEditorActionConstants.QUICK_ASSIST));
        addCommands(menu, editor, "rename", "format", "toggleComment");
        menu.add(new Separator());
        Stream.of(
                        ITextEditorActionConstants.UNDO,
                        ITextEditorActionConstants.CUT,
                        ITextEditorActionConstants.COPY,
                        ITextEditorActionConstants.PASTE)
                .map(editor::getAction)
                .forEach(menu::add);
    }

    private static void addCommands(IMenuManager menu, RailEditor editor, String... names) {
        for (String name : names) {
            menu.add(new CommandContributionItem(new CommandContributionItemParameter(
                    editor.getSite(), null, RailEditor.ID + "." + name, CommandContributionItem.STYLE_PUSH)));
        }
    }
}
