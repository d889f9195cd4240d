package org.railbench.radio.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.RadioBus;

/** Sorts everything on the line into observations, so that no byte goes unreported. */
public final class Listener {
    private static final int LONGEST_STRAY = 8;

    private final RadioBus bus;
    private final Consumer<Observation> observations;
    private final Receiver receiver = new Receiver(address -> true);
    private final List<Symbol> symbols = new ArrayList<>();
    private final List<Long> times = new ArrayList<>();

    /** For how many more slots a whole frame waits for its answer. */
    private int answerSlots;

    public Listener(RadioBus bus, Consumer<Observation> observations) {
        this.bus = bus;
        this.observations = observations;
    }

    /** All that a dump holds, each observation at its offset. */
    public static List<Observation> decode(RadioBus bus, List<Symbol> dump) {
        List<Observation> seen = new ArrayList<>();
        Listener listener = new Listener(bus, seen::add);
        for (int offset = 0; offset < dump.size(); offset++) {
            listener.hear(dump.get(offset), offset);
        }
        listener.finish();
        return seen;
    }

    /** @param at a time, or a place in a dump */
    public void hear(Symbol symbol, long at) {
        if (answerSlots > 0 && takesAsAnswer(symbol, at)) {
            return;
        }
        boolean wasInFrame = receiver.isInFrame();
        Receiver.Result result = receiver.hear(symbol);
        if (!symbol.isSilence()) {
            add(symbol, at);
        }
        switch (result) {
            case RECEIVED -> answerSlots = Slots.ACKNOWLEDGEMENT;
            case WRONG_CHECKSUM -> wrongChecksum();
            case CUT_SHORT -> brokenOff(symbol);
            default -> {
                if (!wasInFrame) {
                    betweenFrames(symbol);
                }
            }
        }
    }

    /** Reports what is still open. */
    public void finish() {
        for (int slot = 0; slot < Slots.ACKNOWLEDGEMENT; slot++) {
            hear(Symbol.SILENCE, 0);
        }
    }

    private boolean takesAsAnswer(Symbol symbol, long at) {
        if (symbol.isSilence() && --answerSlots > 0) {
            return true;
        }
        boolean acknowledged = symbol.mayBe(Symbol.ACKNOWLEDGEMENT);
        if (acknowledged) {
            add(symbol, at);
        }
        answerSlots = 0;
        Optional<Message> message = bus.message(receiver.address(), receiver.data());
        Observation.Kind kind = message.isPresent() ? Observation.Kind.MESSAGE : Observation.Kind.UNKNOWN_MESSAGE;
        observations.accept(new Observation(times.get(0), kind, symbols, message, acknowledged));
        drop(symbols.size());
        return acknowledged;
    }

    /** A byte that opens no new frame, and has the ninth bit that its place must not have, is the fault itself. */
    private void brokenOff(Symbol last) {
        boolean wrongBit = last.kind() == Symbol.Kind.DATA
                || last.kind() == Symbol.Kind.MARKED && !Message.isReserved(last.value());
        Observation.Kind kind = wrongBit ? Observation.Kind.WRONG_NINTH_BIT : Observation.Kind.CUT_SHORT;
        report(last.equals(Symbol.GARBLED) ? Observation.Kind.COLLISION : kind, symbols.size() - opening());
    }

    /** Among plain bytes, a frame that breaks off runs on into the preamble of the next. */
    private void wrongChecksum() {
        int next = opening();
        report(next > 0 ? Observation.Kind.CUT_SHORT : Observation.Kind.WRONG_CHECKSUM, symbols.size() - next);
    }

    private void betweenFrames(Symbol symbol) {
        int strays = symbols.size() - opening();
        if (symbol.isSilence()) {
            report(strays == 0 ? Observation.Kind.CUT_SHORT : Observation.Kind.STRAY, symbols.size());
        } else if (receiver.isInFrame() || strays >= LONGEST_STRAY) {
            report(Observation.Kind.STRAY, strays);
        }
    }

    /** How many of the last symbols may open a frame. A fourth preamble byte in a row pushes out the first. */
    private int opening() {
        int end = symbols.size() - (receiver.isInFrame() ? 1 : 0);
        int start = end;
        while (start > 0
                && end - start < Slots.PREAMBLE
                && symbols.get(start - 1).mayBe(Symbol.PREAMBLE)) {
            start--;
        }
        return symbols.size() - start;
    }

    private void add(Symbol symbol, long at) {
        symbols.add(symbol);
        times.add(at);
    }

    private void report(Observation.Kind kind, int count) {
        if (count > 0) {
            observations.accept(
                    new Observation(times.get(0), kind, symbols.subList(0, count), Optional.empty(), false));
            drop(count);
        }
    }

    private void drop(int count) {
        symbols.subList(0, count).clear();
        times.subList(0, count).clear();
    }
}
