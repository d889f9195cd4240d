package org.railbench.benchmark;

import org.eclipse.core.resources.IFile;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.railbench.ui.diagram.DiagramEditor;

/** Times the opening of a diagram: reading, checking, automatic layout, GEF's parts and figures, and painting. */
record DiagramBenchmark(Bench bench, IFile file) {
    private static final int RUNS = 7;

    void run(double checkSeconds, Report report) throws PartInitException {
        double[] times = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            // With its last editor a file's analysis is dropped, so each run starts from the bytes.
            bench.page().closeAllEditors(false);
            bench.rest();
            long start = System.nanoTime();
            open();
            times[run] = (System.nanoTime() - start) / 1e6;
            bench.rest();
        }
        report.figure("opening the diagram until painted, 250 points", Bench.median(times), "ms");
        report.figure("    the first time", times[0], "ms");
        report.atMost("    the first time against one check", times[0] / 1000 / checkSeconds, "times", 1);
    }

    private void open() throws PartInitException {
        DiagramEditor editor = (DiagramEditor) IDE.openEditor(bench.page(), file, DiagramEditor.ID);
        bench.waitUntil("the diagram shows the text", editor.diagram()::isCurrent);
        GraphicalViewer viewer = editor.getAdapter(GraphicalViewer.class);
        if (viewer.getContents().getChildren().isEmpty()) {
            throw new IllegalStateException("Nothing was drawn of " + file.getName() + ".");
        }
        bench.paint(viewer.getControl());
    }
}
