package org.railbench.benchmark;

import java.util.Arrays;
import java.util.Iterator;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.railbench.ui.editor.RailEditor;
import org.railbench.ui.projects.Editors;

/** Times a keystroke until the text editor has painted its diagnostics, with diagram, outline and table following. */
record TypingBenchmark(Bench bench, IFile file) {
    private static final int KEYSTROKES = 21;
    private static final String BEFORE_SECTION = " via ";

    void run(double checkSeconds, Report report) {
        Editors.open(bench.page(), file);
        bench.rest();
        RailEditor editor = (RailEditor) bench.page().getActiveEditor();
        String text = editor.viewer().getDocument().get();
        editor.selectAndReveal(text.indexOf(BEFORE_SECTION, text.length() / 2) + BEFORE_SECTION.length(), 0);
        bench.rest();
        double[] times = new double[KEYSTROKES];
        double[] stalls = new double[KEYSTROKES];
        // A letter goes into a row's first section and out again, so that every answer has to differ.
        for (int key = 0; key < KEYSTROKES; key++) {
            bench.takeLongestEventMillis();
            times[key] = type(editor.viewer(), key % 2 == 0 ? 'x' : SWT.BS);
            bench.rest();
            stalls[key] = bench.takeLongestEventMillis();
        }
        double median = Bench.median(times);
        report.figure("keystroke to painted diagnostics, 250 points", median, "ms");
        report.figure("    slowest", Arrays.stream(times).max().orElseThrow(), "ms");
        report.figure("    longest event on the UI thread after a keystroke", Bench.median(stalls), "ms");
        report.atMost("    against one check", median / 1000 / checkSeconds, "times", 1);
    }

    private double type(ISourceViewer viewer, char character) {
        boolean wasFaulty = showsError(viewer);
        Event key = new Event();
        key.character = character;
        key.keyCode = character;
        long start = System.nanoTime();
        bench.handle(() -> viewer.getTextWidget().notifyListeners(SWT.KeyDown, key));
        bench.waitUntil("the diagnostics follow the keystroke", () -> showsError(viewer) != wasFaulty);
        bench.paint(viewer.getTextWidget());
        return (System.nanoTime() - start) / 1e6;
    }

    private static boolean showsError(ISourceViewer viewer) {
        Iterator<Annotation> annotations = viewer.getAnnotationModel().getAnnotationIterator();
        while (annotations.hasNext()) {
            if (annotations.next().getType().equals("org.eclipse.ui.workbench.texteditor.error")) {
                return true;
            }
        }
        return false;
    }
}
