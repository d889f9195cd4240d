package org.railbench.ui.monitor;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Mode;
import org.railbench.commissioning.Setup;
import org.railbench.commissioning.StationFeed;
import org.railbench.commissioning.state.Notice;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.commissioning.trace.Message;
import org.railbench.commissioning.trace.Trace;
import org.railbench.ui.monitor.trace.SharedTrace;

/**
 * The one connection, or recording being played, that all live views show. For the UI thread only, on which its
 * listeners are called too. It asks the feed by the clock, so a feed that hangs cannot leave an old state on screen.
 */
public final class CurrentConnection {

    private static final int TICK_MILLIS = 20;
    private static final CurrentConnection INSTANCE = new CurrentConnection();

    /** What a view hears. */
    @SuppressWarnings("unused")
    public interface Listener {

        /** A feed has come or gone, is being opened, or could not be. */
        default void feedChanged() {}

        /** At most 50 times a second. */
        default void changed(Snapshot snapshot) {}

        default void told(Notice notice) {}
    }

    /** Opens a feed, off the UI thread and after the one before has been closed. */
    public interface Opener {
        StationFeed open(Trace trace) throws IOException;
    }

    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private final Queue<Notice> notices = new ConcurrentLinkedQueue<>();
    private final StationFeed.Listener collector = new StationFeed.Listener() {
        @Override
        public void changed(Snapshot latest) {
            // The tick fetches it.
        }

        @Override
        public void told(Notice notice) {
            notices.add(notice);
        }
    };
    private final List<Runnable> waiting = new ArrayList<>();
    private final Runnable tick = this::tick;
    private StationFeed feed;
    private Snapshot snapshot;
    private String activity = "";
    private String failure = "";

    private CurrentConnection() {
        PlatformUI.getWorkbench().addWorkbenchListener(new Shutdown(this));
    }

    public static CurrentConnection get() {
        return INSTANCE;
    }

    /** Tells the listener of the present feed and state at once, and of all changes until the control is disposed of. */
    public void watch(Control owner, Listener listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
        listener.feedChanged();
        snapshot().ifPresent(listener::changed);
    }

    /** The same for a view that reads anew all that it shows. */
    public void watch(Control owner, Runnable refresh) {
        watch(owner, new Listener() {
            @Override
            public void feedChanged() {
                refresh.run();
            }

            @Override
            public void changed(Snapshot latest) {
                refresh.run();
            }
        });
    }

    /** The same for as long as the workbench runs, from the next change on. */
    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    public Optional<StationFeed> feed() {
        return Optional.ofNullable(feed);
    }

    /** Empty if there is no feed, or it is a recording. */
    public Optional<Connection> connection() {
        return feed().filter(Connection.class::isInstance).map(Connection.class::cast);
    }

    /** What the listeners were last told; empty if there is no feed. */
    public Optional<Snapshot> snapshot() {
        return Optional.ofNullable(snapshot);
    }

    /** Whether an interlocking runs here on real equipment, so that ending the connection would stop the station. */
    public boolean controlsEquipment() {
        return connection()
                .map(Connection::setup)
                .filter(setup -> setup.mode() == Mode.CONTROL && setup.port().isPresent())
                .filter(setup -> snapshot.link() != Snapshot.Link.CLOSED)
                .isPresent();
    }

    /** What is being opened or closed at this moment, such as "Connecting to COM3". */
    public Optional<String> activity() {
        return Optional.of(activity).filter(words -> !words.isEmpty());
    }

    /** Why the last feed could not be opened. */
    public Optional<String> failure() {
        return Optional.of(failure).filter(words -> !words.isEmpty());
    }

    /** As {@link #open}. */
    public void connect(Setup setup, Consumer<Optional<String>> then) {
        open("Connecting to " + setup.place(), lines -> Connection.open(setup, lines), then);
    }

    /**
     * Puts a feed in the place of the present one, and returns at once. If that would stop a real station, the user is
     * asked first.
     *
     * @param then gets nothing once the feed is open, or else a sentence that says why it is not
     */
    public void open(String what, Opener opener, Consumer<Optional<String>> then) {
        change(what, Optional.of(opener), then);
    }

    /** Returns at once. If it would stop a real station, the user is asked first. */
    public void disconnect() {
        change("Disconnecting", Optional.empty(), outcome -> {});
    }

    private void change(String what, Optional<Opener> opener, Consumer<Optional<String>> then) {
        if (activity().isPresent()) {
            // A port can be open only once, so changes take turns.
            waiting.add(() -> change(what, opener, then));
        } else if (controlsEquipment()) {
            new Question("End Control", Shutdown.consequences(feed), "End Control")
                    .ask(
                            () -> replace(what, opener, then),
                            () -> then.accept(Optional.of("The station is still under control.")));
        } else {
            replace(what, opener, then);
        }
    }

    private void replace(String what, Optional<Opener> opener, Consumer<Optional<String>> then) {
        Optional<StationFeed> old = feed();
        old.ifPresent(ending -> ending.removeListener(collector));
        notices.clear();
        set(null, what, "");
        Background.run(
                what,
                () -> exchange(what, old, opener),
                opened -> finish(opened.orElse(null), "", then),
                why -> finish(null, why, then));
    }

    private Optional<StationFeed> exchange(String what, Optional<StationFeed> old, Optional<Opener> opener)
            throws IOException {
        old.ifPresent(StationFeed::close);
        if (opener.isEmpty()) {
            return Optional.empty();
        }
        Trace trace = SharedTrace.get();
        trace.add(Instant.now(), Message.remark("connection", Message.Kind.CHANGE, what));
        StationFeed opened = opener.get().open(trace);
        opened.addListener(collector);
        return Optional.of(opened);
    }

    private void finish(StationFeed opened, String why, Consumer<Optional<String>> then) {
        set(opened, "", why);
        List<Runnable> due = List.copyOf(waiting);
        waiting.clear();
        then.accept(failure());
        due.forEach(Runnable::run);
    }

    private void set(StationFeed wanted, String doing, String why) {
        feed = wanted;
        activity = doing;
        failure = why;
        snapshot = wanted == null ? null : wanted.snapshot();
        tell(Listener::feedChanged);
        snapshot().ifPresent(first -> tell(listener -> listener.changed(first)));
        Display.getCurrent().timerExec(TICK_MILLIS, tick);
    }

    private void tick() {
        if (feed == null) {
            return;
        }
        Snapshot latest = feed.snapshot();
        if (!latest.equals(snapshot)) {
            snapshot = latest;
            tell(listener -> listener.changed(latest));
        }
        for (int left = notices.size(); left > 0; left--) {
            Optional.ofNullable(notices.poll()).ifPresent(notice -> tell(listener -> listener.told(notice)));
        }
        // Counted from the end, so that on a slow machine there is still time left for painting.
        Display.getCurrent().timerExec(TICK_MILLIS, tick);
    }

    /** A view that fails must not freeze the others. */
    private void tell(Consumer<Listener> news) {
        listeners.forEach(listener -> SafeRunner.run(() -> news.accept(listener)));
    }
}
