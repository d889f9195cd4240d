package org.railbench.ui.diagram.commands;

import org.eclipse.gef.commands.Command;
import org.railbench.ui.diagram.model.Change;
import org.railbench.ui.diagram.model.Diagram;
import org.railbench.ui.diagram.model.Picture;

/** Changes the text as one step of the document's own history, so it needs no undo of its own. */
public abstract class TextCommand extends Command {
    private final Diagram diagram;

    protected TextCommand(Diagram diagram) {
        this.diagram = diagram;
    }

    /** Runs off the UI thread, so it may use no more of the diagram than its file. */
    protected abstract Change changeOf(Picture picture);

    protected final Diagram diagram() {
        return diagram;
    }

    @Override
    public boolean canExecute() {
        return diagram.breakage().isEmpty();
    }

    @Override
    public final void execute() {
        diagram.edit(this::changeOf);
    }
}
