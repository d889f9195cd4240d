package org.railbench.cli.bus;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.railbench.fieldbus.Codes;
import org.railbench.fieldbus.Frame;
import org.railbench.interlocking.Aspect;
import org.railbench.simulator.bus.FaultyModules;
import org.railbench.simulator.bus.ModuleFault;
import org.railbench.simulator.bus.ModuleServer;

class ModuleServerTest {
    private static final Frame WRITE = Frame.ofWords(1, Frame.WRITE, 1, Codes.of(Aspect.CLEAR));
    private static final Frame READ = Frame.ofWords(1, Frame.READ_INPUT, 1, 1);

    @Test
    void doesNotAnswerItsOwnEcho() throws IOException {
        assertEquals(List.of(6, 4, 6, 6), functionsAnswered(true, WRITE, READ, WRITE, WRITE));
    }

    @Test
    void answersARepeatedWriteOnAnAdapterWithoutEcho() throws IOException {
        assertEquals(List.of(4, 6, 6, 6), functionsAnswered(false, READ, WRITE, WRITE, WRITE));
    }

    private static List<Integer> functionsAnswered(boolean echoing, Frame... requests) throws IOException {
        Bench bench = new Bench(3, BusStation.BUS);
        // The wire's own modules stay out of it.
        bench.modules.setFault(1, ModuleFault.SILENT);
        bench.wire.echoing = echoing;
        ModuleServer server = new ModuleServer(bench.wire, BusStation.BUS, new FaultyModules(bench.rack));
        for (Frame request : requests) {
            bench.wire.inject(TappedWire.text(request));
            for (int turn = 0; turn < 5; turn++) {
                server.serve(0);
            }
        }
        return bench.wire.requests.stream().map(Frame::function).toList();
    }
}
