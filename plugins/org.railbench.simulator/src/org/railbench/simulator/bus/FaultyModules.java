package org.railbench.simulator.bus;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.railbench.fieldbus.Frame;
import org.railbench.interlocking.Bus;
import org.railbench.simulator.modules.ModuleRack;

/** A rack of modules as the bus sees it, with faults to inject. Faults may be set from any thread. */
public final class FaultyModules {
    /** A reply's characters, and whether they are held back until the master has given up. */
    record Reply(byte[] characters, boolean late) {
        /** The time from the end of the request to the start of this reply. */
        long delayNanos(Bus bus) {
            return late ? bus.timeout().toNanos() * 3 / 2 : 0;
        }
    }

    private final ModuleRack rack;
    private final Map<Integer, ModuleFault> faults = new ConcurrentHashMap<>();

    public FaultyModules(ModuleRack rack) {
        this.rack = rack;
    }

    public void setFault(int address, ModuleFault fault) {
        faults.put(address, fault);
    }

    public void powerCycle(int address) {
        rack.powerCycle(address);
    }

    void advanceTo(long nanos) {
        rack.advanceTo(nanos);
    }

    Optional<Reply> answer(Frame request) {
        ModuleFault fault = faults.getOrDefault(request.address(), ModuleFault.NONE);
        if (fault == ModuleFault.SILENT) {
            return Optional.empty();
        }
        return rack.answer(request)
                .map(Frame::encode)
                .map(reply ->
                        new Reply(fault == ModuleFault.GARBAGE ? garble(reply) : reply, fault == ModuleFault.DELAY));
    }

    /** Changes the last digit of the data to another digit, so that only the LRC gives it away. */
    private static byte[] garble(byte[] reply) {
        int position = reply.length - "0LL\r\n".length();
        reply[position] = (byte) (reply[position] == '0' ? '1' : '0');
        return reply;
    }
}
