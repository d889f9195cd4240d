package org.railbench.interlocking.log;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.railbench.interlocking.Interlocking;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.Step;

/** Feeds a log's inputs to a fresh interlocking for each run, and compares the outputs with those logged. */
public final class Replay implements LogReader.Visitor {
    private final Station station;
    private final Consumer<String> remarks;
    private final Consumer<Step> replayed;
    private Interlocking interlocking;
    private long steps;
    private int differences;

    public Replay(Station station, Consumer<Step> replayed, Consumer<String> remarks) {
        this.station = station;
        this.replayed = replayed;
        this.remarks = remarks;
    }

    @Override
    public void start(LogStart start) {
        remarks.accept("Run of %s from %s, with library %s".formatted(start.station(), start.time(), start.library()));
        interlocking = new Interlocking(station);
    }

    @Override
    public void step(Step logged, int line) {
        if (interlocking == null) {
            return;
        }
        steps++;
        try {
            Optional<Step> step = interlocking.step(logged.time(), logged.readings(), logged.commands());
            step.ifPresent(replayed);
            List<Output> outputs = step.map(Step::outputs).orElse(List.of());
            if (!outputs.equals(logged.outputs())) {
                differ(line, "the log has " + logged.outputs() + ", but the replay gives " + outputs);
            }
        } catch (IllegalArgumentException foreign) {
            differ(line, foreign.getMessage());
        }
    }

    @Override
    public void cutShort(int line) {
        remarks.accept("Line " + line + " ends a run in the middle of a step, which is left out.");
    }

    public long steps() {
        return steps;
    }

    public boolean agrees() {
        return differences == 0;
    }

    /** The rest of that run is passed over, since every later difference would follow from this one. */
    private void differ(int line, String how) {
        remarks.accept("Line " + line + " differs: " + how);
        differences++;
        interlocking = null;
    }
}
