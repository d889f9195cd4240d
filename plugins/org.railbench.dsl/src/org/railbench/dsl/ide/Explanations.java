package org.railbench.dsl.ide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.dsl.Blocks;
import org.railbench.dsl.RailDocument;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.Element;
import org.railbench.model.rail.ModuleBlock;
import org.railbench.model.rail.Movable;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Point;
import org.railbench.model.rail.Position;
import org.railbench.model.rail.PositionReference;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.RegisterLine;
import org.railbench.model.rail.RoadCrossing;
import org.railbench.model.rail.Row;
import org.railbench.model.rail.SectionBlock;
import org.railbench.model.rail.SignalPost;
import org.railbench.model.rail.StationBlock;
import org.railbench.model.rail.Track;
import org.railbench.model.rail.Turnout;
import org.railbench.station.StationAnalysis;
import org.railbench.station.layout.Layout;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;

/** What a hover says: a title, then one fact on each line, all as plain text. */
public final class Explanations {
    private static final int MOST_LISTED = 12;

    public record Explanation(Span span, String text) {}

    private final StationAnalysis station;
    private final List<String> lines = new ArrayList<>();

    private Explanations(StationAnalysis station) {
        this.station = station;
    }

    public static Optional<Explanation> at(RailDocument document, int caret) {
        return Definition.at(document, caret)
                .map(found -> new Explanation(found.use(), of(found.holder(), found.target())));
    }

    private static String of(RailDocument holder, Named named) {
        List<String> facts = holder.stationOf(named)
                .map(station -> new Explanations(station).factsOf(named))
                .orElseGet(() -> TrainFacts.of(holder.trains(), named));
        String title = Wording.capitalised(kindOf(named)) + " " + Names.nameOf(named);
        return Stream.concat(Stream.of(title), facts.stream()).collect(Collectors.joining("\n"));
    }

    /** Such as "entry signal". */
    static String kindOf(Named named) {
        if (named instanceof SignalPost signal) {
            return signal.getKind() + " signal";
        } else if (named instanceof Row row) {
            return row.isShunt() ? "shunt route" : "train route";
        }
        return named instanceof Block block
                ? Blocks.kindOf(block)
                : Names.kindOf(named).toString();
    }

    private List<String> factsOf(Named named) {
        if (named instanceof Row row) {
            station.writtenRoutes().stream()
                    .filter(route -> route.id().equals(Names.nameOf(row)))
                    .findFirst()
                    .ifPresent(this::explain);
        } else if (named instanceof StationBlock) {
            StationIndex index = station.index();
            lines.add(Wording.and(List.of(
                    Wording.count(index.sections().size(), "section"),
                    Wording.count(index.all(SignalPost.class).size(), "signal"),
                    Wording.count(index.all(Row.class).size(), "route"))));
        } else {
            describe(named);
            addUses(named);
        }
        return lines;
    }

    private void explain(Route route) {
        lines.add("From signal %s to %s %s".formatted(route.from(), Wording.word(route.toKind()), route.to()));
        list("Sections", route.sections());
        list("Points", settings(route.points()));
        route.limit().ifPresent(limit -> lines.add("Limit: " + limit + " km/h"));
        list("Flank", settings(route.flank()));
        list("Fouling", route.fouling());
        list("Overlap", route.overlap());
        list("Closes", route.levelCrossings());
        Layout layout = station.layout().orElseThrow();
        List<String> reasons = station.writtenRoutes().stream()
                .filter(other -> other != route)
                .flatMap(other -> layout.conflictsBetween(route, other).stream()
                        .limit(1)
                        .map(reason -> "    " + other.id() + ": " + reason.explanation()))
                .toList();
        lines.add(
                reasons.isEmpty()
                        ? "Conflicts with no route"
                        : "Conflicts with " + Wording.count(reasons.size(), "route") + ":");
        lines.addAll(shortened(reasons));
    }

    private void describe(Named named) {
        if (named instanceof SignalPost signal) {
            lines.add("Governs travel from %s into %s"
                    .formatted(signal.getFrom().getWrittenName(), signal.getTo().getWrittenName()));
            list("Lamps", signal.getLamps());
        } else if (named instanceof SectionBlock section) {
            list("Holds", section.getElements().stream().map(Names::describe).toList());
        } else if (named instanceof RoadCrossing road) {
            list("Crosses", Names.written(road.getSections()));
        } else if (named instanceof Element element) {
            describeElement(element);
        }
    }

    private void describeElement(Element element) {
        if (element.eContainer() instanceof SectionBlock section) {
            lines.add("In section " + section.getName());
        }
        if (element instanceof Track track && track.getLength() != null) {
            lines.add("Length: " + track.getLength() + " m");
        }
        if (element instanceof Turnout turnout && turnout.getDivergingSpeed() != null) {
            lines.add("Diverging speed: " + turnout.getDivergingSpeed() + " km/h");
        }
        if (element instanceof Movable movable && movable.isManual()) {
            lines.add("Worked by hand");
        }
        if (element instanceof Point point && point.getReturns() != Position.UNSTATED) {
            lines.add("Returns to " + point.getReturns());
        }
        list(
                "Joins",
                station.layout().stream()
                        .flatMap(layout -> layout.nodes().stream())
                        .filter(node -> node.element() == element)
                        .flatMap(node -> node.ends().stream())
                        .map(end -> Names.describe(end.joined().node().element())
                                + (Names.hasPlainEnds(element) ? "" : " at " + end.port()))
                        .toList());
    }

    private void addUses(Named named) {
        Map<String, List<String>> routes = new LinkedHashMap<>();
        List<String> wiring = new ArrayList<>();
        for (Reference reference : Occurrences.referencesTo(named)) {
            if (reference.eContainer() instanceof Row row) {
                routes.computeIfAbsent(useIn(reference), unused -> new ArrayList<>())
                        .add(Names.nameOf(row));
            } else if (reference.eContainer() instanceof RegisterLine line) {
                wiring.add("Module %d, %s register %s: %s"
                        .formatted(
                                ((ModuleBlock) line.eContainer()).getAddress(),
                                line.getAccess(),
                                Wording.commas(line.getNumbers()),
                                Wording.commas(line.getPins().stream()
                                        .map(pin -> pin.getRole() + " on pin " + pin.getPin())
                                        .toList())));
            }
        }
        routes.forEach(this::list);
        lines.addAll(shortened(wiring));
    }

    private static String useIn(Reference reference) {
        String position = reference instanceof PositionReference setting ? ", " + setting.getPosition() : "";
        return switch (reference.eContainmentFeature().getName()) {
            case "from" -> "Starts";
            case "to" -> "Ends";
            case "via", "points" -> "In routes" + position;
            case "flank" -> "Protects the flank of routes" + position;
            case "fouling" -> "Fouls";
            case "closes" -> "Closed by";
            default -> "In the overlap of routes" + position;
        };
    }

    private static List<String> settings(List<PointSetting> settings) {
        return settings.stream()
                .map(setting -> setting.point() + " " + setting.position())
                .toList();
    }

    private void list(String label, List<?> items) {
        if (!items.isEmpty()) {
            lines.add(label + ": " + Wording.commas(shortened(items)));
        }
    }

    static List<String> shortened(List<?> items) {
        Stream<String> rest = items.size() > MOST_LISTED
                ? Stream.of("and " + (items.size() - MOST_LISTED) + " more")
                : Stream.empty();
        return Stream.concat(items.stream().limit(MOST_LISTED).map(String::valueOf), rest)
                .toList();
    }
}
