package org.railbench.ui.diagram.commands;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.SafeRunner;
import org.railbench.dsl.edit.EditException;
import org.railbench.dsl.ide.Renaming;
import org.railbench.model.rail.Named;
import org.railbench.plan.Key;
import org.railbench.ui.diagram.model.Change;
import org.railbench.ui.diagram.model.Diagram;
import org.railbench.ui.diagram.model.Picture;
import org.railbench.ui.editor.NeighbourRenaming;

/** Renames a thing wherever the text, or a scenario beside it, names it. */
public final class RenameCommand extends TextCommand {
    private final Key key;
    private final String name;

    public RenameCommand(Diagram diagram, Key key, String name) {
        super(diagram);
        this.key = key;
        this.name = name.strip();
    }

    @Override
    protected Change changeOf(Picture picture) {
        Named named = picture.declarationOf(key).orElseThrow(() -> new EditException(key.name() + " is gone."));
        String text = Renaming.rename(picture.document(), named, name);
        IFile file = diagram().live().file();
        return new Change(
                text,
                List.of(new Key(key.kind(), name)),
                "",
                () -> SafeRunner.run(() -> NeighbourRenaming.follow(file, picture.document(), named, name)));
    }
}
