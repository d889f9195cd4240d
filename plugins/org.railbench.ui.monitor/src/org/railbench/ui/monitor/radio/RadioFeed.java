package org.railbench.ui.monitor.radio;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.railbench.model.diagnostics.Wording;
import org.railbench.radio.port.PortOptions;
import org.railbench.radio.port.PortWatch;
import org.railbench.radio.port.RadioPort;
import org.railbench.radio.protocol.Listener;
import org.railbench.radio.protocol.SimulatedBus;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.Message;

/** Feeds the trace with one radio bus at a time, on a thread of its own, beside whatever else the trace shows. */
final class RadioFeed {
    private static final RadioFeed INSTANCE = new RadioFeed();

    private volatile Thread thread;

    private RadioFeed() {
        // An open port would hold up the end of the process.
        Runtime.getRuntime().addShutdownHook(new Thread(this::requestStop, "radio feed stop"));
    }

    static RadioFeed get() {
        return INSTANCE;
    }

    /** Returns at once. */
    void requestStop() {
        if (thread != null) {
            thread.interrupt();
        }
    }

    /** Plays one exchange in real time. Not for the UI thread. */
    synchronized void simulate(RadioLines lines, List<Message> messages, Set<Device> absent)
            throws InterruptedException {
        stop();
        SimulatedBus line = new SimulatedBus(lines.bus(), absent);
        messages.forEach(message -> line.send(message, 1));
        lines.news("simulating " + Wording.count(messages.size(), "message")
                + (absent.isEmpty()
                        ? ""
                        : ", without "
                                + Wording.and(absent.stream()
                                        .map(Device::name)
                                        .sorted()
                                        .toList())));
        start(() -> play(line, lines));
    }

    /** Never writes to the port. Not for the UI thread. */
    synchronized void listen(RadioLines lines, String device) throws IOException, InterruptedException {
        stop();
        RadioPort port = RadioPort.open(device, lines.bus().settings(), PortOptions.DEFAULT);
        lines.news("listening on " + device + " at " + lines.bus().settings().baud() + " Bd");
        start(() -> watch(port, lines));
    }

    private void stop() throws InterruptedException {
        requestStop();
        if (thread != null) {
            thread.join();
        }
    }

    private void start(Runnable work) {
        Thread fresh = new Thread(work, "radio feed");
        fresh.setDaemon(true);
        fresh.start();
        thread = fresh;
    }

    private static void play(SimulatedBus line, RadioLines lines) {
        Listener listener = new Listener(lines.bus(), lines::frame);
        while (line.hasWork() && !Thread.currentThread().isInterrupted()) {
            SimulatedBus.Slot slot = line.step();
            listener.hear(slot.line(), slot.number());
            slot.events().forEach(lines::event);
            LockSupport.parkNanos(lines.bus().settings().slot().toNanos());
        }
        listener.finish();
        lines.news(line.hasWork() ? "simulation stopped" : "simulation finished");
    }

    private static void watch(RadioPort opened, RadioLines lines) {
        Listener listener = new Listener(lines.bus(), lines::frame);
        try (RadioPort port = opened) {

            PortWatch watch = new PortWatch(port, listener, lines::fault, lines::news);
            while (!Thread.currentThread().isInterrupted()) {
                watch.runSlot();
            }
        } catch (IOException onClosing) {
            lines.fault(onClosing.getMessage());
        }
        listener.finish();
        lines.news("stopped listening");
    }
}
