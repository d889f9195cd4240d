package org.railbench.ui.monitor.consist;

import java.io.IOException;
import java.util.List;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.monitor.BusMonitor;
import org.railbench.cegnet.udp.BusListener;
import org.railbench.cegnet.unit.Nanos;

/** What is heard on a network interface. */
final class InterfaceSource implements Source {
    private final EventLog log = new EventLog();
    private final BusMonitor monitor;
    private final BusListener listener;

    InterfaceSource(String where, PortMap map) throws IOException {
        monitor = new BusMonitor(map, log);
        listener = new BusListener(where, map);
    }

    @Override
    public Scene advance(long elapsedNanos) throws IOException {
        long end = monitor.now() + Nanos.ofMillis(Feed.FRAME_MILLIS);
        while (monitor.now() < end && !Thread.currentThread().isInterrupted()) {
            listener.poll(monitor, Protocol.MIN_PERIOD_MILLIS);
        }
        return Scene.heard(monitor, List.of(), log, 0, true);
    }

    @Override
    public int pauseMillis() {
        return 0;
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
