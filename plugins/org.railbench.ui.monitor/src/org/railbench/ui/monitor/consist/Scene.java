package org.railbench.ui.monitor.consist;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.railbench.cegnet.monitor.BusMonitor;
import org.railbench.cegnet.simulation.Joint;
import org.railbench.cegnet.status.CarStatus;
import org.railbench.cegnet.status.Happening;

/**
 * What the view shows at one moment.
 *
 * @param joints what lies behind each car, if that is known
 * @param cabs the names of the cars whose cab is active, if that is known
 * @param length a capture's duration in nanoseconds; 0 for other sources
 * @param playing whether time is passing
 */
record Scene(
        List<CarStatus> cars,
        List<Joint> joints,
        Set<String> cabs,
        String summary,
        List<String> warnings,
        List<Happening> log,
        long nanos,
        long length,
        boolean playing) {
    static final Scene EMPTY = new Scene(List.of(), List.of(), Set.of(), "", List.of(), List.of(), 0, 0, false);

    static Scene heard(BusMonitor monitor, List<String> more, EventLog log, long length, boolean playing) {
        List<String> warnings =
                Stream.concat(more.stream(), monitor.warnings().stream()).toList();
        return new Scene(
                monitor.status(),
                List.of(),
                Set.of(),
                monitor.summary(),
                warnings,
                log.lines(),
                monitor.now(),
                length,
                playing);
    }

    Joint behind(int car) {
        return car < joints.size() ? joints.get(car) : Joint.COUPLED;
    }
}
