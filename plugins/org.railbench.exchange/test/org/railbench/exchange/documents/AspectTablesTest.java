package org.railbench.exchange.documents;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.TextFile;
import org.railbench.dsl.text.UnreadableTextException;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Interlocking;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Station;
import org.railbench.simulator.Simulation;

/** The aspects that a document promises are those that the interlocking shows. */
class AspectTablesTest {
    private static final int FIRST_ASPECT_COLUMN = 3;

    private final Set<Aspect> compared = EnumSet.noneOf(Aspect.class);

    @Test
    void everyRouteAndPairOfRoutesShowsWhatItsRowSays() throws IOException, UnreadableTextException {
        Path file = Path.of(System.getProperty("railbench.root"), "examples/junction/junction.rail");
        Station station = RailLanguage.standalone()
                .check(TextFile.read(file).source())
                .stations()
                .get(0)
                .station()
                .orElseThrow();
        for (Route route : station.routes()) {
            compare(station, List.of(route));
            station.routes().stream()
                    .filter(next -> next.continues(route))
                    .forEach(next -> compare(station, List.of(route, next)));
        }
        assertTrue(compared.size() >= 6, compared::toString);
    }

    private void compare(Station station, List<Route> routes) {
        Simulation simulation = Simulation.withoutModules(station, Duration.ofMillis(500));
        for (int turn = 0; turn < 80; turn++) {
            if (turn == 10) {
                routes.forEach(route -> simulation.runner().give(new Command.RequestRoute(route.id())));
            }
            simulation.turn();
        }
        Interlocking interlocking = simulation.runner().interlocking();
        Route route = routes.get(0);
        Aspect shown = interlocking.aspect(route.from());
        if (shown == Aspect.STOP || shown == Aspect.SHUNTING_FORBIDDEN) {
            // It waits for a consent, or for a point that is worked by hand.
            return;
        }
        Aspect next = route.toKind() == ElementKind.SIGNAL
                ? interlocking.aspect(route.to())
                : route.toKind() == ElementKind.LINE ? Aspect.CLEAR : Aspect.STOP;
        int column = !next.admitsTrain() ? 0 : next.limitsSpeed() ? 1 : 2;
        assertEquals(
                shown.toString(), new AspectTables(station).row(route).get(FIRST_ASPECT_COLUMN + column), route.id());
        compared.add(shown);
    }
}
