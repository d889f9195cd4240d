package org.railbench.station.layout;

import java.util.ArrayList;
import java.util.List;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.rail.Port;
import org.railbench.model.rail.SignalKind;
import org.railbench.model.rail.SignalPost;

/** One port of an element: what it is joined to, and the signals that a train meets as it leaves by it. */
public final class TrackEnd {
    private final Node node;
    private final Port port;
    private final List<Passage> passages = new ArrayList<>(2);
    private TrackEnd joined;
    private SignalPost mainSignal;
    private SignalPost shuntSignal;

    TrackEnd(Node node, Port port) {
        this.node = node;
        this.port = port;
    }

    public Node node() {
        return node;
    }

    public Port port() {
        return port;
    }

    /** The ways on for a train that enters by this end, the straight one first. */
    public List<Passage> passages() {
        return passages;
    }

    /** Null only in a {@link Draft}. */
    public TrackEnd joined() {
        return joined;
    }

    /** The signal that ends a route of that kind here; null if there is none. */
    public SignalPost signalFor(RouteKind kind) {
        return kind == RouteKind.SHUNT && shuntSignal != null ? shuntSignal : mainSignal;
    }

    /** Whether the neighbour lies in the same section, so that no detector sees a train pass. */
    public boolean isInsideSection() {
        return joined != null && node.section() != null && node.section().equals(joined.node.section());
    }

    void addPassage(Passage passage) {
        passages.add(passage);
    }

    void join(TrackEnd other) {
        joined = other;
        other.joined = this;
    }

    /** Returns the signal that already does this one's job here, or null. */
    SignalPost place(SignalPost signal) {
        SignalPost rival = null;
        if (signal.getKind() == SignalKind.SHUNT) {
            rival = shuntSignal;
            shuntSignal = signal;
        } else if (signal.getKind() != SignalKind.DISTANT) {
            rival = mainSignal;
            mainSignal = signal;
        }
        return rival;
    }

    /** As a connection names it. */
    @Override
    public String toString() {
        String name = node.element().getName();
        return node.ends().size() == 1 ? name : name + "." + port;
    }
}
