package org.railbench.fieldbus;

import java.util.Optional;

/** Asks a module which firmware it runs. A module need not know the question. */
final class IdentityRead implements Exchange {
    private final RemoteModule module;
    private Optional<ModuleStatistics.Identity> identity = Optional.empty();
    private boolean due;
    private boolean foreign;

    IdentityRead(RemoteModule module) {
        this.module = module;
    }

    @Override
    public RemoteModule module() {
        return module;
    }

    @Override
    public Frame request(long now) {
        return request(module.address());
    }

    static Frame request(int address) {
        return Frame.ofWords(address, Frame.READ_HOLDING, Codes.IDENTITY_REGISTER, 2);
    }

    @Override
    public void accepted(Frame reply, long askedAt) {
        due = false;
        // A slave that only stores registers has the same filling in both.
        foreign = reply.word(1) == reply.word(3);
        identity =
                foreign ? Optional.empty() : Optional.of(new ModuleStatistics.Identity(reply.word(1), reply.word(3)));
    }

    @Override
    public void refused() {
        due = false;
        foreign = true;
    }

    @Override
    public void failed() {
        due = false;
    }

    /** The board may have been changed. */
    void askAgain() {
        identity = Optional.empty();
        foreign = false;
        due = true;
    }

    boolean isDue() {
        return due;
    }

    /** Whether the module is known not to run Railbench's firmware. */
    boolean isForeign() {
        return foreign;
    }

    Optional<ModuleStatistics.Identity> identity() {
        return identity;
    }
}
