package org.railbench.ui.editor;

/** Lays the text out as the command line's formatter does. */
public final class Format extends EditorCommand {
    @Override
    void run(RailEditor editor, Snapshot snapshot) {
        Snapshot.compute(
                        snapshot.live(),
                        unused -> snapshot.analysis().formatted().orElseThrow())
                .ifPresent(snapshot::replaceText);
    }
}
