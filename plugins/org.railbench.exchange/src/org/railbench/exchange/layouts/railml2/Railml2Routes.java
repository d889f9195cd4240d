package org.railbench.exchange.layouts.railml2;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railbench.exchange.layouts.source.SourceRoute;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.exchange.layouts.source.Way;
import org.railbench.exchange.layouts.tree.Tag;

/** Reads the routes of railML 2.5, and of the national extensions that it took them from, wherever they stand. */
final class Railml2Routes {
    private final Connections connections;
    private final Survey survey;

    private Railml2Routes(Connections connections, Survey survey) {
        this.connections = connections;
        this.survey = survey;
    }

    static void read(Tag root, Connections connections, Survey survey) {
        new Railml2Routes(connections, survey).search(root);
        survey.count("routes", survey.routes().size());
    }

    /** Returns whether there was a route in it. */
    private boolean search(Tag tag) {
        boolean found =
                localName(tag).equals("route") && !endOf(tag, "routeEntry").isEmpty();
        if (found) {
            addRoute(tag);
        } else {
            for (Tag child : tag.children()) {
                found |= search(child);
            }
        }
        if (found) {
            tag.read();
        }
        return found;
    }

    private void addRoute(Tag tag) {
        SourceRoute route = new SourceRoute(
                Railml2Reader.label(tag),
                Optional.empty(),
                endOf(tag, "routeEntry"),
                Optional.empty(),
                endOf(tag, "routeExit"),
                tag.speed("proceedSpeed"));
        for (Tag setting : parts(tag, "switchAndPosition")) {
            addSetting(tag, setting, setting.isTrue("flankProtection") ? route.guard() : route.path());
        }
        parts(tag, "overlapSwitchAndPosition").forEach(setting -> addSetting(tag, setting, route.overlap()));
        if (!endOf(tag, "overlapEnd").isEmpty()) {
            route.overlap().ids().add(endOf(tag, "overlapEnd"));
        }
        survey.routes().add(route);
    }

    private void addSetting(Tag route, Tag setting, SourceRoute.Needs needs) {
        String id = setting.get("switchRef");
        List<Way> ways = connections.waysOf(id, setting.get("switchPosition"));
        if (ways.isEmpty()) {
            survey.note(Topic.BROKEN_REFERENCE, "%s sets %s to %s".formatted(route, id, setting.get("switchPosition")));
        }
        needs.ways().addAll(ways);
    }

    private static String endOf(Tag route, String name) {
        return Stream.concat(
                        Stream.of(route.get(name), route.get(name + "Ref")),
                        parts(route, name).stream().map(part -> part.get("ref")))
                .filter(ref -> !ref.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static List<Tag> parts(Tag route, String name) {
        return route.children().stream()
                .filter(child -> localName(child).equals(name))
                .map(Tag::read)
                .toList();
    }

    private static String localName(Tag tag) {
        return tag.name().substring(tag.name().indexOf(':') + 1);
    }
}
