package org.railbench.cegnet.udp;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.ClosedChannelException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.unit.Assignment;
import org.railbench.cegnet.unit.Unit;
import org.railbench.cegnet.unit.UnitListener;
import org.railbench.cegnet.wire.End;
import org.railbench.cegnet.wire.Frame;

/**
 * A unit on real sockets and the real clock. Each link has a thread that waits in its socket, so that high priority is
 * forwarded by the thread that receives it; another keeps the time.
 */
public final class UdpNode implements Closeable {
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition earlier = lock.newCondition();
    private final Sockets sockets = new Sockets();
    private final Map<End, UdpLink> links = new EnumMap<>(End.class);
    private final Set<End> failing = EnumSet.noneOf(End.class);
    private final long origin = System.nanoTime();
    private final UnitListener listener;
    private final Unit unit;
    private BiConsumer<End, Frame> observer = (end, frame) -> {};
    /** The frame that the unit is being handed, which can be forwarded without encoding it again. */
    private Frame arriving;

    private long wakeAt;
    private volatile boolean closed;
    private volatile Exception failure;

    /** Opens the sockets. Nothing is sent before {@link #start}. */
    public UdpNode(PortMap map, long mac, Map<End, Attachment> attachments, UnitListener listener) throws IOException {
        if (attachments.values().stream().map(Attachment::listen).distinct().count() < attachments.size()) {
            throw new IOException("Both interfaces would listen on "
                    + Sockets.text(attachments.get(End.A).listen()) + ". Give each link a network or port of its own.");
        }
        this.listener = listener;
        unit = new Unit(map, mac, this::transmit, listener, 0);
        try {
            for (Map.Entry<End, Attachment> attachment : attachments.entrySet()) {
                links.put(attachment.getKey(), new UdpLink(attachment.getValue(), sockets));
            }
        } catch (IOException refused) {
            sockets.close();
            throw refused;
        }
    }

    /** Before the start: shows an observer each frame as it is about to be sent, or has just arrived. */
    public void observe(BiConsumer<End, Frame> added) {
        observer = observer.andThen(added);
    }

    /** Before the start: sends a copy of all traffic on one link to a monitor. */
    public void mirror(End mirrored, InetSocketAddress monitor) {
        observe((end, frame) -> {
            try {
                if (end == mirrored) {
                    links.get(end).send(frame, monitor);
                }
            } catch (IOException refused) {
                cannotSend(end, refused);
            }
        });
    }

    public void start() {
        links.forEach((end, link) -> spawn("CegNet interface " + end.number(), () -> receive(end, link)));
        spawn("CegNet clock", this::keepTime);
    }

    public void commandMaster(boolean command) {
        with(own -> own.commandMaster(command, now()));
    }

    public void cancel() {
        with(own -> own.cancel(now()));
    }

    public void assign(List<Assignment> values) {
        with(own -> values.forEach(value -> value.applyTo(own)));
    }

    /** Asks the unit something while it stands still. */
    public <T> T ask(Function<Unit, T> question) {
        lock.lock();
        try {
            return question.apply(unit);
        } finally {
            lock.unlock();
        }
    }

    /** Fails if the node has stopped by itself. It is then silent, so that its neighbours see an outage. */
    public void checkRunning() throws IOException {
        if (failure != null) {
            throw new IOException("The unit has stopped: " + failure, failure);
        }
    }

    private void with(Consumer<Unit> action) {
        lock.lock();
        try {
            action.accept(unit);
            wakeIfNeeded();
        } finally {
            lock.unlock();
        }
    }

    private void wakeIfNeeded() {
        if (closed || unit.deadline() < wakeAt) {
            earlier.signal();
        }
    }

    private long now() {
        return System.nanoTime() - origin;
    }

    private long transmit(End end, Frame frame) {
        UdpLink link = links.get(end);
        if (link != null && !closed) {
            observer.accept(end, frame);
            try {
                if (frame == arriving) {
                    link.relay(links.get(end.other()));
                } else {
                    link.send(frame);
                }
            } catch (IOException refused) {
                cannotSend(end, refused);
            }
        }
        return 0;
    }

    /** A pulled cable is no reason to stop, and is told once. */
    private void cannotSend(End end, IOException refused) {
        if (!(refused instanceof ClosedChannelException) && failing.add(end)) {
            listener.tell(now(), "cannot send on interface " + end.number() + ": " + refused.getMessage());
        }
    }

    private void receive(End end, UdpLink link) throws IOException {
        Optional<Frame> frame = link.receive();
        if (frame.isEmpty()) {
            return;
        }
        lock.lock();
        try {
            arriving = frame.get();
            observer.accept(end, arriving);
            unit.receive(end, arriving, now());
            wakeIfNeeded();
        } finally {
            arriving = null;
            lock.unlock();
        }
    }

    private void keepTime() throws InterruptedException {
        lock.lock();
        try {
            unit.tick(now());
            wakeAt = unit.deadline();
            earlier.awaitNanos(wakeAt - now());
        } finally {
            lock.unlock();
        }
    }

    private interface Turn {
        void take() throws IOException, InterruptedException;
    }

    private void spawn(String name, Turn turn) {
        Thread thread = new Thread(
                () -> {
                    try {
                        while (!closed) {
                            turn.take();
                        }
                    } catch (IOException | InterruptedException | RuntimeException stopped) {
                        if (!closed) {
                            failure = stopped;
                            closed = true;
                        }
                    }
                },
                name);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        with(own -> closed = true);
        sockets.close();
    }
}
