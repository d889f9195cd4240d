package org.railbench.cegnet.unit;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.cegnet.wire.Control;
import org.railbench.cegnet.wire.End;
import org.railbench.cegnet.wire.Frame;
import org.railbench.cegnet.wire.Member;

/** A unit's two interfaces, with their links and queues, and the addresses under which it sends. */
final class Interfaces {
    static final List<End> ENDS = List.of(End.values());

    private final Map<End, Link> links = new EnumMap<>(End.class);
    private final Map<End, Transmitter> transmitters = new EnumMap<>(End.class);
    private final Settings settings;
    private Member self;
    private long dropped;

    Interfaces(long mac, Settings settings, Cabling cabling) {
        this.settings = settings;
        self = new Member(Addresses.UNNAMED, mac);
        for (End end : ENDS) {
            links.put(end, new Link(settings.timeouts().heartbeatMillis()));
            transmitters.put(end, new Transmitter(end, cabling));
        }
    }

    Member self() {
        return self;
    }

    void takeAddress(int address) {
        self = new Member(address, self.mac());
    }

    Link link(End end) {
        return links.get(end);
    }

    void send(End end, Member to, Control control, long now) {
        pass(end, new Frame(self, to, end.sourcePort(), control.kind().port(), control.pack(settings)), now);
    }

    /** Also where no link is known yet, since a neighbour may hear this unit before it is heard. */
    void sendBothWays(Control control, long now) {
        ENDS.forEach(end -> send(end, Frame.TO_ALL, control, now));
    }

    void publish(int port, byte[] payload, long now) {
        for (End end : ENDS) {
            if (link(end).isAlive()) {
                pass(end, new Frame(self, Frame.TO_ALL, end.sourcePort(), port, payload), now);
            }
        }
    }

    /** Sends a frame on, by the other interface. One's own frame has gone round a ring, and stops here. */
    void forward(End arrival, Frame frame, long now) {
        if (link(arrival.other()).isAlive() && frame.source().mac() != self.mac()) {
            pass(arrival.other(), frame, now);
        }
    }

    private void pass(End end, Frame frame, long now) {
        if (!transmitters.get(end).offer(frame, now)) {
            dropped++;
        }
    }

    void forgetConsist() {
        transmitters.values().forEach(Transmitter::forgetConsist);
    }

    void tick(long now) {
        transmitters.values().forEach(transmitter -> transmitter.tick(now));
    }

    long deadline() {
        long deadline = Nanos.NEVER;
        for (End end : ENDS) {
            deadline = Math.min(
                    deadline,
                    Math.min(link(end).deadline(), transmitters.get(end).deadline()));
        }
        return deadline;
    }

    long dropped() {
        return dropped;
    }
}
