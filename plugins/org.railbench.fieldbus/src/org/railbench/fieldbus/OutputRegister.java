package org.railbench.fieldbus;

/** A register that the master writes. As an exchange, it delivers the value that is waiting. */
abstract class OutputRegister implements Exchange {
    private final RemoteModule module;
    private final int number;
    private int code;
    private Urgency urgency = Urgency.NONE;
    private boolean unconfirmed;

    OutputRegister(RemoteModule module, int number) {
        this.module = module;
        this.number = number;
    }

    /** The module is lost. */
    abstract void lose();

    /** The module is back, and may have been reset. */
    abstract void regain();

    /** Takes what the register was read back to hold, and returns whether that was to be expected. */
    abstract boolean compare(int held);

    /** Whether writing the present value again is harmless, even if the module has been reset unnoticed. */
    abstract boolean mayBeRewritten();

    boolean showsProceed() {
        return false;
    }

    @Override
    public final RemoteModule module() {
        return module;
    }

    @Override
    public Frame request(long now) {
        return write(code);
    }

    @Override
    public void accepted(Frame reply, long askedAt) {
        urgency = Urgency.NONE;
        unconfirmed = true;
    }

    @Override
    public final void refused() {
        withdraw();
        doubt();
    }

    @Override
    public final void failed() {
        if (module.health().isLost()) {
            withdraw();
        }
    }

    final Frame write(int value) {
        return Frame.ofWords(module.address(), Frame.WRITE, number, value);
    }

    final int code() {
        return code;
    }

    final Urgency urgency() {
        return urgency;
    }

    final void enqueue(int value, Urgency newUrgency) {
        code = value;
        urgency = newUrgency;
    }

    final void withdraw() {
        urgency = Urgency.NONE;
    }

    /** Asks for a read-back. */
    final void doubt() {
        unconfirmed = true;
    }

    final boolean awaitsReadBack() {
        return unconfirmed && urgency == Urgency.NONE;
    }

    /** What the register holds while a write is waiting says nothing about that write. */
    final boolean readBack(int held) {
        if (urgency != Urgency.NONE) {
            return true;
        }
        unconfirmed = false;
        return compare(held);
    }
}
