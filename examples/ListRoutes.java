import java.util.ServiceLoader;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Station;

/** Lists the routes of the station library on the class path. */
public final class ListRoutes {
    private ListRoutes() {}

    public static void main(String[] arguments) {
        Station station = ServiceLoader.load(Station.class).findFirst().orElseThrow();
        System.out.println(station.name() + " has " + station.routes().size() + " routes");
        for (Route route : station.routes()) {
            System.out.println(route.id() + " via " + route.sections() + ", points " + route.points());
        }
    }
}
