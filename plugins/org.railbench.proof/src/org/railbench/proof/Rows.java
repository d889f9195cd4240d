package org.railbench.proof;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.SignalType;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.TrackElement;

/** Finds the rows that are not merely wrong, but that the interlocking cannot be asked to set. */
final class Rows {
    private Rows() {}

    static Optional<String> nonsenseIn(Station station) {
        Set<String> distants = station.infrastructure().signals().stream()
                .filter(signal -> signal.type() == SignalType.DISTANT)
                .map(Signal::name)
                .collect(Collectors.toSet());
        Set<String> derailers = station.infrastructure().elements().stream()
                .filter(element -> element.kind() == ElementKind.DERAILER)
                .map(TrackElement::name)
                .collect(Collectors.toSet());
        Set<String> ids = new HashSet<>();
        for (Route route : station.routes()) {
            if (!ids.add(route.id())) {
                return Optional.of("two routes are called " + route.id());
            }
            if (distants.contains(route.from())
                    || route.toKind() == ElementKind.SIGNAL && distants.contains(route.to())) {
                return Optional.of("route " + route.id() + " starts or ends at a distant signal");
            }
            for (PointSetting setting : route.allPoints()) {
                if (derailers.contains(setting.point())
                        != EnumSet.of(PointPosition.ON, PointPosition.OFF).contains(setting.position())) {
                    return Optional.of("route " + route.id() + " wants " + setting.point() + " " + setting.position()
                            + ", which it cannot be");
                }
            }
        }
        return Optional.of("it has no route, so there is nothing to prove").filter(unused -> ids.isEmpty());
    }
}
