package org.railbench.ui.monitor.connect;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Keeps the catalogue up to date while a view can be seen, and spares the editors that work while it cannot. */
public final class CatalogueRefresher implements IPartListener2, IResourceChangeListener {

    private static final int PAUSE_MILLIS = 300;

    private final IViewPart view;
    private final Control control;
    private final Display display = Display.getCurrent();
    private final Runnable refresh = this::refreshIfSeen;

    private CatalogueRefresher(IViewPart view, Control control) {
        this.view = view;
        this.control = control;
    }

    /** Until the view's control is disposed of. */
    public static void attach(IViewPart view, Control control) {
        CatalogueRefresher refresher = new CatalogueRefresher(view, control);
        IWorkbenchPage page = view.getSite().getPage();
        page.addPartListener(refresher);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(refresher, IResourceChangeEvent.POST_CHANGE);
        control.addListener(SWT.Dispose, event -> {
            page.removePartListener(refresher);
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(refresher);
        });
        Catalogue.get().refresh(() -> {});
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        if (part.getPart(false) == view) {
            Catalogue.get().refresh(() -> {});
        }
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> display.timerExec(PAUSE_MILLIS, refresh));
        }
    }

    private void refreshIfSeen() {
        if (!control.isDisposed() && control.isVisible()) {
            Catalogue.get().refresh(() -> {});
        }
    }
}
