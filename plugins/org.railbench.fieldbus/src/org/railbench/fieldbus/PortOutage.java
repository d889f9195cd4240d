package org.railbench.fieldbus;

import java.io.IOException;
import java.util.function.Consumer;

/** Lets work go on at a port that may be unplugged and plugged in again, and says so once each time. */
public final class PortOutage {
    /** One turn of reading or writing. */
    public interface Turn {
        void take() throws IOException;
    }

    private final Consumer<String> onLoss;
    private final Consumer<String> onReturn;
    private boolean lost;

    /** Each consumer gets a sentence. */
    public PortOutage(Consumer<String> onLoss, Consumer<String> onReturn) {
        this.onLoss = onLoss;
        this.onReturn = onReturn;
    }

    public boolean isLost() {
        return lost;
    }

    /** Needs no pause after a failure, since a {@link Receiver} takes its time before it throws again. */
    public void attempt(Turn turn) {
        try {
            turn.take();
            if (lost) {
                onReturn.accept("The port is back.");
            }
            lost = false;
        } catch (IOException failure) {
            if (!lost) {
                onLoss.accept(failure.getMessage() + " Waiting for it to come back.");
            }
            lost = true;
        }
    }
}
