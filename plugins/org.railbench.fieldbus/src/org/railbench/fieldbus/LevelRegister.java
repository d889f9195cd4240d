package org.railbench.fieldbus;

/** A register that holds one of two states until told otherwise: a level crossing's, or a consent request's. */
final class LevelRegister extends OutputRegister {
    private final int restCode;
    private boolean correcting;

    LevelRegister(RemoteModule module, int number, int restCode) {
        super(module, number);
        this.restCode = restCode;
        set(restCode);
    }

    void set(int value) {
        Urgency urgency = value == restCode ? Urgency.CHANGE : Urgency.ROUTINE;
        enqueue(value, module().health().isLost() && value != restCode ? Urgency.NONE : urgency);
    }

    @Override
    void lose() {
        withdraw();
    }

    @Override
    void regain() {
        set(code());
    }

    @Override
    boolean compare(int held) {
        boolean agrees = held == code();
        correcting = !agrees && !correcting;
        if (correcting) {
            set(code());
        }
        return agrees;
    }

    @Override
    boolean mayBeRewritten() {
        return true;
    }
}
