package org.railbench.fieldbus;

import java.util.List;

/** Consecutive written registers, read back with one request. */
final class ReadBackRun implements Exchange {
    /** How much sooner a run has its turn while one of its signals shows a proceed aspect. */
    private static final int PROCEED_WEIGHT = 4;

    private final RemoteModule module;
    private final Frame request;
    private final List<OutputRegister> registers;
    private long readAt;

    ReadBackRun(RemoteModule module, int first, List<OutputRegister> registers) {
        this.module = module;
        this.request = Frame.ofWords(module.address(), Frame.READ_HOLDING, first, registers.size());
        this.registers = registers;
    }

    @Override
    public RemoteModule module() {
        return module;
    }

    @Override
    public Frame request(long now) {
        return request;
    }

    @Override
    public void accepted(Frame reply, long askedAt) {
        readAt = askedAt;
        boolean agrees = true;
        for (int position = 0; position < registers.size(); position++) {
            agrees &= registers.get(position).readBack(reply.word(1 + 2 * position));
        }
        if (!agrees) {
            module.doubtAllBut(registers);
        }
    }

    @Override
    public void refused() {
        readAt = module.health().lastReply();
        registers.forEach(register -> register.readBack(Codes.ERROR));
    }

    boolean holds(OutputRegister register) {
        return registers.contains(register);
    }

    /** Whether a register was written and waits to be read back. */
    boolean isDue() {
        for (OutputRegister register : registers) {
            if (register.awaitsReadBack()) {
                return true;
            }
        }
        return false;
    }

    long weightedAge(long now) {
        return (now - readAt) * (registers.stream().anyMatch(OutputRegister::showsProceed) ? PROCEED_WEIGHT : 1);
    }

    int characters() {
        return ModbusMaster.readCharacters(registers.size());
    }
}
