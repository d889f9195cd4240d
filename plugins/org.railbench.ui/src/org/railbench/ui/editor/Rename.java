package org.railbench.ui.editor;

import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.widgets.Shell;
import org.railbench.dsl.ide.RenameException;
import org.railbench.dsl.ide.Renaming;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.Named;
import org.railbench.station.names.Names;

/** Asks for a new name, and asks again, with the reason, for as long as it is refused. */
public final class Rename extends EditorCommand {
    @Override
    void run(RailEditor editor, Snapshot snapshot) {
        withSubject(editor, snapshot, named -> {
            String what = named instanceof Block ? named.getName() : Names.describe(named);
            String prompt = LegacyActionTools.escapeMnemonics("New name for " + what + ":");
            new NameDialog(editor.getSite().getShell(), prompt, snapshot, named).open();
        });
    }

    private static final class NameDialog extends InputDialog {
        private final Snapshot snapshot;
        private final Named target;

        NameDialog(Shell shell, String prompt, Snapshot snapshot, Named target) {
            super(shell, "Rename", prompt, Names.nameOf(target), null);
            this.snapshot = snapshot;
            this.target = target;
        }

        @Override
        protected void okPressed() {
            String name = getText().getText().strip();
            try {
                Snapshot.compute(snapshot.live(), unused -> Renaming.rename(snapshot.analysis(), target, name))
                        .ifPresent(snapshot::replaceText);
                SafeRunner.run(
                        () -> NeighbourRenaming.follow(snapshot.live().file(), snapshot.analysis(), target, name));
                super.okPressed();
            } catch (RenameException refused) {
                setErrorMessage(refused.getMessage());
            }
        }
    }
}
