package org.railbench.ui.editor;

import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ListDialog;
import org.railbench.dsl.ide.Occurrences;
import org.railbench.dsl.ide.Span;
import org.railbench.model.diagnostics.Location;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Block;
import org.railbench.station.names.Names;

/** Lists the lines that use the name at the caret, and goes to the one that is chosen. */
public final class FindReferences extends EditorCommand {
    private static final int WIDTH_IN_LETTERS = 90;
    private static final int HEIGHT_IN_LINES = 14;

    @Override
    void run(RailEditor editor, Snapshot snapshot) {
        withSubject(editor, snapshot, named -> {
            List<Span> uses = Occurrences.allOf(named).stream().skip(1).toList();
            String what = named instanceof Block ? named.getName() : Names.describe(named);
            if (uses.isEmpty()) {
                editor.tell("Nothing refers to " + what + ".");
                return;
            }
            ListDialog dialog = new ListDialog(editor.getSite().getShell());
            dialog.setTitle("References");
            dialog.setMessage(
                    LegacyActionTools.escapeMnemonics(Wording.count(uses.size(), "reference") + " to " + what + ":"));
            dialog.setContentProvider(ArrayContentProvider.getInstance());
            dialog.setLabelProvider(LabelProvider.createTextProvider(use -> lineOf((Span) use, snapshot)));
            dialog.setInput(uses);
            dialog.setInitialElementSelections(uses.subList(0, 1));
            dialog.setWidthInChars(WIDTH_IN_LETTERS);
            dialog.setHeightInChars(HEIGHT_IN_LINES);
            dialog.setHelpAvailable(false);
            if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
                IRegion use = snapshot.inDocument((Span) dialog.getResult()[0]);
                editor.selectAndReveal(use.getOffset(), use.getLength());
            }
        });
    }

    private static String lineOf(Span use, Snapshot snapshot) {
        Location place = snapshot.analysis().source().locate(use.offset(), use.length());
        return place.line() + ":   " + place.sourceLine().toString().strip();
    }
}
