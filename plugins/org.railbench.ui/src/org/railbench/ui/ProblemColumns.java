package org.railbench.ui;

import java.util.Arrays;
import java.util.Map;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.viewers.TableLayout;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;

/** Gives the description most of the Problems view, which has no setting for that. */
final class ProblemColumns implements IPartListener2 {
    /** In characters. All problems have the same type, so its column is closed. */
    private static final Map<String, Integer> WIDTHS = Map.of("Resource", 18, "Path", 20, "Location", 11, "Type", 0);

    private static final String FITTED = ProblemColumns.class.getName();

    @Override
    public void partOpened(IWorkbenchPartReference reference) {
        IWorkbenchPart part = reference.getPart(false);
        if (part != null
                && reference.getId().equals(IPageLayout.ID_PROBLEM_VIEW)
                && part.getSite().getSelectionProvider() instanceof TreeViewer viewer
                && viewer.getTree().getData(FITTED) == null) {
            fit(viewer.getTree());
        }
    }

    @Override
    public void partVisible(IWorkbenchPartReference reference) {
        partOpened(reference);
    }

    private static void fit(Tree tree) {
        tree.setData(FITTED, true);
        // The view's own layout would put its widths back.
        tree.setLayout(new TableLayout());
        PixelConverter pixels = new PixelConverter(tree);
        for (TreeColumn column : tree.getColumns()) {
            if (WIDTHS.containsKey(column.getText())) {
                column.setWidth(pixels.convertWidthInCharsToPixels(WIDTHS.get(column.getText())));
            }
        }
        tree.addListener(SWT.Resize, event -> widenDescription(tree, pixels));
        widenDescription(tree, pixels);
    }

    private static void widenDescription(Tree tree, PixelConverter pixels) {
        // GTK stretches the last column to fill the view, so its present width says nothing.
        int others = Arrays.stream(tree.getColumns())
                .mapToInt(column -> pixels.convertWidthInCharsToPixels(WIDTHS.getOrDefault(column.getText(), 0)))
                .sum();
        int room = tree.getClientArea().width;
        Arrays.stream(tree.getColumns())
                .filter(column -> column.getText().equals("Description"))
                .forEach(column -> column.setWidth(Math.max(room - others, room * 3 / 5)));
    }
}
