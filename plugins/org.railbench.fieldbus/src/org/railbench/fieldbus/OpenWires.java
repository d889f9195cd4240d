package org.railbench.fieldbus;

import com.fazecast.jSerialComm.SerialPort;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Holds back jSerialComm's shutdown hook, which ends all ports, until the wires are closed. Otherwise Ctrl-C would take
 * the port away before the signals had been put to stop.
 */
final class OpenWires {
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final Duration LOOK_INTERVAL = Duration.ofMillis(10);
    private static final Set<Wire> OPEN = ConcurrentHashMap.newKeySet();

    static {
        SerialPort.addShutdownHook(new Thread(OpenWires::awaitClosing, "serial ports"));
    }

    private OpenWires() {}

    static void add(Wire wire) {
        OPEN.add(wire);
    }

    static void remove(Wire wire) {
        OPEN.remove(wire);
    }

    private static void awaitClosing() {
        long start = System.nanoTime();
        while (!OPEN.isEmpty() && System.nanoTime() - start < PATIENCE.toNanos()) {
            LockSupport.parkNanos(LOOK_INTERVAL.toNanos());
        }
    }
}
