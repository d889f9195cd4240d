package org.railbench.ui.monitor;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** Listeners that each last as long as a control. For the UI thread only. */
public final class Watchers {

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    public void add(Control owner, Runnable listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    }

    public void tell() {
        listeners.forEach(Runnable::run);
    }
}
