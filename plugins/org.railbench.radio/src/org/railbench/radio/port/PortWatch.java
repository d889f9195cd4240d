package org.railbench.radio.port;

import java.util.function.Consumer;
import org.railbench.fieldbus.PortOutage;
import org.railbench.radio.protocol.Listener;

/** Keeps a listener on a port that may be unplugged and plugged in again. */
public final class PortWatch {
    private final RadioPort port;
    private final PortOutage outage;

    /** The consumers get a sentence, once for each loss and return. */
    public PortWatch(RadioPort port, Listener listener, Consumer<String> onLoss, Consumer<String> onReturn) {
        this.port = port;
        outage = new PortOutage(
                sentence -> {
                    listener.finish();
                    onLoss.accept(sentence);
                },
                onReturn);
        port.listen(listener::hear);
    }

    public boolean isLost() {
        return outage.isLost();
    }

    public void runSlot() {
        outage.attempt(port::runSlot);
    }
}
