package org.railbench.ui.monitor.radio;

import java.time.Instant;
import org.railbench.commissioning.trace.Message;
import org.railbench.commissioning.trace.Trace;
import org.railbench.radio.protocol.Event;
import org.railbench.radio.protocol.Observation;
import org.railbench.radio.table.RadioBus;

/** Writes a radio bus's traffic into the trace. Every line's source starts with "radio", which makes it a filter. */
record RadioLines(RadioBus bus, Trace trace) {
    void frame(Observation seen) {
        String source =
                source(seen.message().map(known -> known.sender().name()).orElse(bus.name()));
        boolean good = seen.message().isPresent() && seen.acknowledged();
        trace.add(
                Instant.now(),
                new Message(
                        source,
                        Message.Direction.RECEIVED,
                        good ? Message.Kind.CHANGE : Message.Kind.FAULT,
                        seen.hex(),
                        seen.toString()));
    }

    /** Only what the frames themselves do not show. */
    void event(Event event) {
        if (event.kind() == Event.Kind.COLLISION || event.kind() == Event.Kind.GAVE_UP) {
            trace.add(
                    Instant.now(), Message.remark(source(event.device().name()), Message.Kind.FAULT, event.toString()));
        }
    }

    void news(String text) {
        trace.add(Instant.now(), Message.remark(source(bus.name()), Message.Kind.CHANGE, text));
    }

    void fault(String text) {
        trace.add(Instant.now(), Message.remark(source(bus.name()), Message.Kind.FAULT, text));
    }

    private static String source(String name) {
        return "radio " + name;
    }
}
