package org.railbench.ui.monitor;

import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.railbench.commissioning.StationFeed;

/** Keeps a station from being stopped by a slip of the hand, and leaves it safe when the IDE does close. */
record Shutdown(CurrentConnection current) implements IWorkbenchListener {

    static String consequences(StationFeed feed) {
        return "Every signal of " + feed.station().name()
                + " will go to stop and every level crossing will close. Set routes, closures and train numbers will be forgotten.";
    }

    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        return forced
                || !current.controlsEquipment()
                || new Question("End Control", consequences(current.feed().orElseThrow()), "End Control and Exit")
                        .askAndWait();
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
        current.feed().ifPresent(StationFeed::close);
    }
}
