package org.railbench.radio.protocol;

import java.util.function.IntPredicate;
import org.railbench.radio.table.Message;

/**
 * Finds frames, by the ninth bit where it is known and by position and checksum where it is not. The generated C
 * decoder is the same machine.
 *
 * <p>Idle, asleep and within the preamble, however long, it does the same thing: it waits for the sync. So these are
 * one state. What a sleep means for sending is kept by the {@link Sender}.
 */
public final class Receiver {
    public enum Result {
        NOTHING,
        RECEIVED,
        FOREIGN,
        CUT_SHORT,
        WRONG_CHECKSUM
    }

    private enum State {
        IDLE,
        ADDRESS,
        DATA,
        CHECKSUM
    }

    private final IntPredicate isOwn;
    private State state = State.IDLE;
    private boolean foreign;
    private int address;
    private int data;

    /** @param isOwn which address bytes it takes */
    public Receiver(IntPredicate isOwn) {
        this.isOwn = isOwn;
    }

    public Result hear(Symbol symbol) {
        boolean sync = symbol.mayBe(Symbol.SYNC);
        if (state == State.IDLE) {
            return end(Result.NOTHING, sync);
        }
        if (state == State.ADDRESS ? !symbol.mayBeAddress() : !symbol.mayBeData()) {
            return end(Result.CUT_SHORT, sync);
        }
        if (state == State.ADDRESS) {
            // A foreign frame is followed to its end too, or its data could pass for a sync.
            address = symbol.value();
            foreign = !isOwn.test(address);
            state = State.DATA;
            return foreign ? Result.FOREIGN : Result.NOTHING;
        }
        if (state == State.DATA) {
            data = symbol.value();
            state = State.CHECKSUM;
            return Result.NOTHING;
        }
        if (symbol.value() == Message.checksum(address, data)) {
            return end(Result.RECEIVED, false);
        }
        // Among plain bytes, FF 5A in place of data and checksum is the start of the next frame.
        return end(Result.WRONG_CHECKSUM, sync && data == Message.PREAMBLE);
    }

    /** Whether a sync has come, and its frame has not ended. */
    boolean isInFrame() {
        return state != State.IDLE;
    }

    public int address() {
        return address;
    }

    public int data() {
        return data;
    }

    private Result end(Result result, boolean synchronised) {
        Result reported = foreign ? Result.NOTHING : result;
        state = synchronised ? State.ADDRESS : State.IDLE;
        foreign = false;
        return reported;
    }
}
