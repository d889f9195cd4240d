package org.railbench.ui.monitor.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.railbench.commissioning.state.Notice;
import org.railbench.ui.monitor.CurrentConnection;
import org.railbench.ui.monitor.Watchers;

/** The latest notices of the present or last feed, kept whether or not a view shows them. For the UI thread only. */
final class Journal implements CurrentConnection.Listener {

    private static final int MOST_NOTICES = 1000;
    private static final int PAUSE_MILLIS = 100;
    private static final Journal INSTANCE = new Journal();

    private final List<Notice> notices = new ArrayList<>();
    private final Watchers watchers = new Watchers();
    private boolean telling;

    private Journal() {
        CurrentConnection.get().addListener(this);
    }

    /** It hears from the first call on. */
    static Journal get() {
        return INSTANCE;
    }

    void watch(Control owner, Runnable listener) {
        watchers.add(owner, listener);
    }

    int size() {
        return notices.size();
    }

    /** A table that shrinks may ask for a row that has gone. */
    Optional<Notice> newest(int index) {
        return index >= 0 && index < notices.size()
                ? Optional.of(notices.get(notices.size() - 1 - index))
                : Optional.empty();
    }

    @Override
    public void feedChanged() {
        if (CurrentConnection.get().feed().isPresent()) {
            notices.clear();
            tellSoon();
        }
    }

    @Override
    public void told(Notice notice) {
        if (notices.size() == MOST_NOTICES) {
            notices.remove(0);
        }
        notices.add(notice);
        tellSoon();
    }

    /** A large station tells of hundreds of elements at once. */
    private void tellSoon() {
        if (!telling) {
            telling = true;
            Display.getCurrent().timerExec(PAUSE_MILLIS, () -> {
                telling = false;
                watchers.tell();
            });
        }
    }
}
