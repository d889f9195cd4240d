package org.railbench.simulator.modules;

import java.util.List;
import org.railbench.fieldbus.Codes;
import org.railbench.fieldbus.table.SignalHead;
import org.railbench.interlocking.Aspect;

/** A signal, or one member of a group signal. */
final class SignalRegister implements OutputRegister {
    private final SignalHead head;
    private final List<SignalRegister> group;
    /** Null in the error state. */
    private Aspect commanded = Aspect.STOP;

    /** @param group all the registers that share the lamps, this one included */
    SignalRegister(SignalHead head, List<SignalRegister> group) {
        this.head = head;
        this.group = group;
    }

    @Override
    public int value() {
        return commanded == null ? Codes.ERROR : Codes.of(commanded);
    }

    @Override
    public void write(int code, long now) {
        commanded = Codes.aspect(code).filter(head::canShow).orElse(null);
    }

    @Override
    public void fallBack() {
        commanded = Aspect.STOP;
    }

    @Override
    public int drivenPins(long now, boolean flashLit) {
        SignalRegister cleared = clearedMember();
        if (cleared == null) {
            return head.litPins(Aspect.STOP);
        }
        return cleared == this ? head.litPins(commanded) & ~(flashLit ? 0 : head.flashingPins(commanded)) : 0;
    }

    Aspect shown() {
        return clearedMember() == this
                ? commanded
                : SignalHead.atRest(head.signal().type());
    }

    /** The one member that the lamps obey; null if there is none, or several, or one is in the error state. */
    private SignalRegister clearedMember() {
        SignalRegister cleared = null;
        for (SignalRegister member : group) {
            if (member.commanded == null) {
                return null;
            }
            if (!SignalHead.isRestrictive(member.commanded)) {
                if (cleared != null) {
                    return null;
                }
                cleared = member;
            }
        }
        return cleared;
    }
}
