package org.railbench.radio.protocol;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.railbench.model.diagnostics.Wording;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.Message;

/**
 * Sends a device's messages in turn, with echo check, acknowledgement, back-off and giving up. Echoes may lag behind
 * what was sent, as they do on a PC.
 */
final class Sender {
    /** Different back-offs settle a collision at once, so more than this is a fault. */
    static final int MOST_COLLISIONS = 16;
    /** For how many slots it waits for an idle line, once it is awake. */
    static final int MOST_WAITING = 2000;

    private final Device device;
    private final int tries;
    private final Consumer<Event> events;
    private final Deque<Message> queue = new ArrayDeque<>();

    /** Empty between tries. */
    private List<Symbol> frame = List.of();

    private int sent;
    private int echoed;
    private int quiet;
    private int asleep;
    private int waited;
    private int failures;
    private int collisions;

    Sender(Device device, int tries, Consumer<Event> events) {
        this.device = device;
        this.tries = tries;
        this.events = events;
    }

    void enqueue(Message message) {
        queue.add(message);
    }

    boolean hasWork() {
        return !queue.isEmpty();
    }

    boolean holdsLine() {
        return !frame.isEmpty();
    }

    /** Nothing that is heard shortens this sleep. */
    void sleep() {
        asleep = Math.max(asleep, device.backOff() * Slots.FRAME_TIME);
    }

    /** Begins a slot, and gives what to put on the line in it. */
    Symbol nextSlot(boolean lineIsIdle) {
        if (asleep > 0) {
            asleep--;
        } else if (!holdsLine() && hasWork()) {
            startIf(lineIsIdle);
        }
        return sent < frame.size() ? frame.get(sent++) : Symbol.SILENCE;
    }

    /** Takes the echo or the answer, while it holds the line. */
    void hear(Symbol symbol) {
        if (echoed == Slots.FRAME) {
            awaitAcknowledgement(symbol);
        } else if (echoed < Slots.PREAMBLE) {
            // The line is settling, so the preamble may come back damaged or not at all.
            boolean sync = sent > Slots.PREAMBLE && symbol.mayBe(Symbol.SYNC);
            echoed = sync ? Slots.PREAMBLE + 1 : echoed + 1;
        } else if (echoed < sent && symbol.mayBe(frame.get(echoed))) {
            echoed++;
        } else {
            collide(symbol);
        }
    }

    private void startIf(boolean lineIsIdle) {
        if (lineIsIdle) {
            frame = Symbol.frame(queue.element());
            sent = 0;
            echoed = 0;
            quiet = 0;
            waited = 0;
            report(Event.Kind.STARTED, "sends " + name() + (failures + collisions > 0 ? " again" : ""));
        } else if (++waited == MOST_WAITING) {
            giveUp("the line is never idle");
        }
    }

    private void awaitAcknowledgement(Symbol symbol) {
        if (symbol.mayBe(Symbol.ACKNOWLEDGEMENT)) {
            finish(Event.Kind.DELIVERED, "has delivered " + name());
            // Leaves the next slot to whoever has been waiting.
            asleep = 1;
        } else if (!symbol.isSilence() || ++quiet == Slots.ACKNOWLEDGEMENT) {
            frame = List.of();
            report(Event.Kind.UNACKNOWLEDGED, "has no acknowledgement, try " + (failures + 1) + " of " + tries);
            fail("no acknowledgement");
        }
    }

    private void collide(Symbol heard) {
        String echo = heard.isSilence() ? "no echo" : "a wrong echo";
        frame = List.of();
        sleep();
        report(
                Event.Kind.COLLISION,
                "hears " + echo
                        + (device.backOff() == 0
                                ? " and lets go"
                                : " and sleeps " + Wording.count(device.backOff(), "frame time")));
        if (echoed == Slots.PREAMBLE && heard.isSilence()) {
            // Another sender would be heard. This is a dead line, and more tries would not mend it.
            fail("no echo");
        } else if (++collisions == MOST_COLLISIONS) {
            giveUp(MOST_COLLISIONS + " collisions");
        }
    }

    private void fail(String cause) {
        if (++failures >= tries) {
            giveUp(cause + " after " + Wording.count(tries, "try", "tries"));
        }
    }

    private void giveUp(String cause) {
        finish(Event.Kind.GAVE_UP, "gives up " + name() + ": " + cause);
    }

    private void finish(Event.Kind kind, String text) {
        report(kind, text);
        queue.remove();
        frame = List.of();
        failures = 0;
        collisions = 0;
        waited = 0;
    }

    private String name() {
        return queue.element().name();
    }

    private void report(Event.Kind kind, String text) {
        events.accept(new Event(device, kind, Optional.of(queue.element()), text));
    }
}
