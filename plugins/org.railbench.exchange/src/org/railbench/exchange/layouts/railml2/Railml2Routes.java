package org.railbench.exchange.layouts.railml2;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.railbench.exchange.layouts.source.SourceRoute;
import org.railbench.exchange.layouts.source.SourceSection;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.exchange.layouts.source.Way;
import org.railbench.exchange.layouts.tree.Tag;

/** Reads the routes and track sections of railML 2.5, and of the national extensions that it took them from. */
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

    /** Returns whether there was a route or a section in it. */
    private boolean search(Tag tag) {
        boolean found = false;
        for (Tag child : tag.children()) {
            String name = localName(child);
            if (name.equals("route")
                    && (localName(tag).equals("routes") || !entryOf(child).isEmpty())) {
                addRoute(child.read());
                found = true;
            } else if (List.of("area", "genericArea").contains(name)
                    && child.get("type").equals("trackSection")) {
                addSection(child.read());
                found = true;
            } else {
                found |= search(child);
            }
        }
        if (found) {
            tag.read();
        }
        return found;
    }

    private void addSection(Tag area) {
        List<String> bounds = Stream.concat(Stream.of(area), parts(area, "location").stream())
                .flatMap(owner -> parts(owner, "isLimitedBy").stream())
                .map(bound -> bound.get("ref"))
                .toList();
        survey.count("sections", 1);
        survey.sections().add(new SourceSection(Railml2Reader.label(area), bounds, List.of()));
    }

    private void addRoute(Tag tag) {
        SourceRoute route = new SourceRoute(
                Railml2Reader.label(tag),
                Optional.empty(),
                entryOf(tag),
                Optional.empty(),
                endOf(tag, "exit", "routeExit"),
                limitOf(tag));
        parts(tag, "switchAndPosition").forEach(setting -> addSetting(tag, setting, sideOf(setting, route)));
        parts(tag, "overlapSwitchAndPosition").forEach(setting -> addSetting(tag, setting, route.overlap()));
        for (Tag group : parts(tag, "releaseGroup")) {
            parts(group, "trackSectionRef")
                    .forEach(section -> sideOf(section, route).ids().add(section.get("ref")));
        }
        if (!endOf(tag, "overlapEnd").isEmpty()) {
            route.overlap().ids().add(endOf(tag, "overlapEnd"));
        }
        survey.routes().add(route);
    }

    private static SourceRoute.Needs sideOf(Tag need, SourceRoute route) {
        return need.isTrue("flankProtection") ? route.guard() : route.path();
    }

    /** In place of a number there may be a national letter for an aspect. */
    private OptionalInt limitOf(Tag route) {
        String speed = route.get("proceedSpeed");
        return speed.chars().anyMatch(Character::isLetter)
                ? survey.assumeSlow(Topic.ROUTE_SPEED, "%s \"%.40s\"".formatted(Railml2Reader.label(route), speed))
                : route.speed("proceedSpeed");
    }

    private void addSetting(Tag route, Tag setting, SourceRoute.Needs needs) {
        String id = setting.get("switchRef");
        List<Way> ways = connections.waysOf(id, setting.get("switchPosition"));
        if (ways.isEmpty()) {
            survey.note(Topic.BROKEN_REFERENCE, "%s sets %s to %s".formatted(route, id, setting.get("switchPosition")));
        }
        needs.ways().addAll(ways);
    }

    private static String entryOf(Tag route) {
        return endOf(route, "entry", "routeEntry");
    }

    /** An end may be an attribute, with or without "Ref" after its name, or an element. */
    private static String endOf(Tag route, String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.concat(
                        Stream.of(route.get(name), route.get(name + "Ref")),
                        parts(route, name).stream().map(part -> part.get("ref"))))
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
