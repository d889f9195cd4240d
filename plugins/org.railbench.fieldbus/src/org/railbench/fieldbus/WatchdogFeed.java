package org.railbench.fieldbus;

import java.util.List;

/**
 * The write that keeps a module's watchdog from running out. The module may have been reset since it was last read
 * back, so a proceed aspect is never simply written again: that would light it anew.
 */
final class WatchdogFeed implements Exchange {
    private final RemoteModule module;
    private final OutputRegister register;
    private final boolean keepAlive;
    private final int plannedCode;
    private boolean unanswered;

    private WatchdogFeed(RemoteModule module, OutputRegister register, boolean keepAlive) {
        this.module = module;
        this.register = register;
        this.keepAlive = keepAlive;
        this.plannedCode = register.code();
    }

    /** What feeds the module in this cycle: nothing, a write, or a read-back and a write. */
    static List<Exchange> plan(RemoteModule module, long now) {
        OutputRegister proceed = null;
        OutputRegister driven = null;
        for (OutputRegister register : module.outputs()) {
            if (register.mayBeRewritten()) {
                return List.of(new WatchdogFeed(module, register, false));
            } else if (register.showsProceed()) {
                proceed = register;
            } else if (register instanceof PointRegister point && point.isDriven(now)) {
                driven = register;
            }
        }
        if (proceed == null) {
            return driven == null || module.identityRead().isForeign()
                    ? List.of()
                    : List.of(new WatchdogFeed(module, driven, true));
        }
        return module.identityRead().identity().isPresent()
                ? List.of(new WatchdogFeed(module, proceed, true))
                : List.of(module.readBackOf(proceed), new WatchdogFeed(module, proceed, false));
    }

    /** Whether the register has been given another value since this write was found safe. */
    boolean isOutdated() {
        return register.code() != plannedCode;
    }

    /** A module that has not answered may have been restarting, so a proceed aspect is not tried twice. */
    boolean isAbandoned() {
        return unanswered && !keepAlive && register.showsProceed();
    }

    @Override
    public void failed() {
        unanswered = true;
    }

    @Override
    public RemoteModule module() {
        return module;
    }

    @Override
    public Frame request(long now) {
        return keepAlive ? register.write(Codes.KEEP_ALIVE) : register.request(now);
    }

    @Override
    public void accepted(Frame reply, long askedAt) {
        // The module notes every write that it acknowledges.
    }

    @Override
    public void refused() {
        register.doubt();
    }
}
