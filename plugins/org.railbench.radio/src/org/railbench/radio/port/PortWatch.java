package org.railbench.radio.port;

import java.io.IOException;
import java.util.function.Consumer;
import org.railbench.radio.protocol.Listener;

/** Keeps a listener on a port that may be unplugged and plugged in again. */
public final class PortWatch {
    private final RadioPort port;
    private final Listener listener;
    private final Consumer<String> onLoss;
    private final Consumer<String> onReturn;
    private boolean lost;

    /** The consumers get a sentence, once for each loss and return. */
    public PortWatch(RadioPort port, Listener listener, Consumer<String> onLoss, Consumer<String> onReturn) {
        this.port = port;
        this.listener = listener;
        this.onLoss = onLoss;
        this.onReturn = onReturn;
        port.listen(listener::hear);
    }

    public boolean isLost() {
        return lost;
    }

    public void runSlot() {
        try {
            port.runSlot();
            if (lost) {
                onReturn.accept("The port is back.");
            }
            lost = false;
        } catch (IOException failure) {
            if (!lost) {
                listener.finish();
                onLoss.accept(failure.getMessage() + " Waiting for it to come back.");
            }
            lost = true;
        }
    }
}
