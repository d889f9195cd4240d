package org.railbench.ui.diagram.commands;

import org.eclipse.gef.commands.Command;
import org.railbench.dsl.edit.EditException;
import org.railbench.dsl.ide.RenameException;
import org.railbench.ui.diagram.model.Diagram;
import org.railbench.ui.diagram.model.Picture;

/** Changes the text as one step of the document's own history, so it needs no undo of its own. */
public abstract class TextCommand extends Command {
    private final Diagram diagram;

    protected TextCommand(Diagram diagram) {
        this.diagram = diagram;
    }

    /** The whole text after the command. */
    protected abstract String textAfter(Picture picture);

    /** What to tell the user once it is done. */
    protected String outcome() {
        return "";
    }

    protected final Diagram diagram() {
        return diagram;
    }

    @Override
    public boolean canExecute() {
        return diagram.breakage().isEmpty();
    }

    @Override
    public final void execute() {
        try {
            Picture picture = diagram.pictureToEdit();

            if (diagram.live().file().isReadOnly()) {
                throw new EditException("The file is read-only.");
            }
            String text = textAfter(picture);
            if (!text.equals(picture.document().source().text())) {
                diagram.live().replaceText(text);
            }
            diagram.tell(outcome());
        } catch (EditException | RenameException refused) {
            diagram.tell(refused.getMessage());
        }
    }
}
