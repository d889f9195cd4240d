package org.railbench.dsl.edit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.ide.Span;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Placement;
import org.railbench.interlocking.SignalType;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Connection;
import org.railbench.model.rail.Coordinate;
import org.railbench.model.rail.DiagramBlock;
import org.railbench.model.rail.DiagramEntry;
import org.railbench.model.rail.Element;
import org.railbench.model.rail.LineSpeed;
import org.railbench.model.rail.Member;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.RoadCrossing;
import org.railbench.model.rail.SectionBlock;
import org.railbench.model.rail.SignalPost;
import org.railbench.plan.Key;
import org.railbench.station.Drawing;
import org.railbench.station.layout.Draft;
import org.railbench.station.layout.TrackEnd;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;

/**
 * One change to the text of a station, as the diagram makes it. Each method notes the smallest edit that does its job,
 * and {@link #text()} gives the outcome. All of them refer to the station as it was at the start.
 */
public final class StationEdit {
    /** Where a new statement goes: after the last of its own rank or an earlier one. */
    private static final List<List<Class<?>>> ORDER = List.of(
            List.of(LineSpeed.class, Element.class, SectionBlock.class),
            List.of(Connection.class),
            List.of(RoadCrossing.class),
            List.of(SignalPost.class),
            List.of(Member.class));

    private final StationIndex index;
    private final Draft draft;
    private final Splices splices;
    private final Spellings spellings;
    private final Map<Key, Placement> placements = new LinkedHashMap<>();
    private final Set<Named> deleted = new HashSet<>();
    private final Set<ElementEnd> parted = new HashSet<>();

    public StationEdit(RailDocument document, StationIndex index) {
        this.index = index;
        draft = new Draft(index);
        splices = new Splices(document.source().text());
        spellings = new Spellings(index);
    }

    /** A text that holds nothing but comments, with an empty station added. */
    public static String withStation(String text, String name) {
        String start = text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
        return start + "station " + RailLanguage.standalone().names().write(name) + " {\n}\n";
    }

    public Named find(Key key) {
        return index.named(key.name()).stream()
                .filter(named -> Names.kindOf(named).name().equals(key.kind().name()))
                .findFirst()
                .orElseThrow(() -> new EditException(
                        "There is no %s %s any more.".formatted(Wording.word(key.kind()), key.name())));
    }

    /** Adds a track element under a free name. What must lie in a section gets one of its own. */
    public Key add(ElementKind kind, List<Placement.GridPoint> corners) {
        String name = spellings.freeName(number -> switch (kind) {
            case TRACK -> number + "K";
            case LINE -> "Line" + number;
            case BUFFER -> "Z" + number;
            case CROSSING -> "X" + number;
            case DERAILER -> "Vk" + number;
            default -> String.valueOf(number);
        });
        String statement = Wording.word(kind) + " " + name;
        if (!EnumSet.of(ElementKind.TRACK, ElementKind.LINE, ElementKind.BUFFER).contains(kind)) {
            String section = spellings.freeName(number -> "V" + name + (number == 1 ? "" : "_" + number));
            statement = "section %s { %s }".formatted(section, statement);
        }
        addStatement(Element.class, List.of(statement));
        place(List.of(new Placement(kind, name, corners)));
        return new Key(kind, name);
    }

    /** Adds a signal for the trains that leave by this end, which must be joined. */
    public Key addSignal(SignalType type, ElementEnd at, boolean eastbound) {
        TrackEnd end = end(at);
        if (end.joined() == null) {
            throw new EditException("A signal stands at a joint. Connect " + end + " first.");
        }
        String prefix =
                type == SignalType.SHUNT ? "Se" : (type == SignalType.DISTANT ? "Př" : "") + (eastbound ? "L" : "S");
        boolean plainFirst = type == SignalType.ENTRY || type == SignalType.DISTANT;
        String name = spellings.freeName(number -> plainFirst ? (number == 1 ? "" : number) + prefix : prefix + number);
        String kind = Wording.word(type);
        addStatement(SignalPost.class, List.of("signal %s %s %s".formatted(name, kind, spellings.joint(end, draft))));
        return new Key(ElementKind.SIGNAL, name);
    }

    public Key addLevelCrossing(String section, Placement.GridPoint at) {
        String name = spellings.freeName(number -> "P" + number);
        addStatement(RoadCrossing.class, List.of("level crossing %s on %s".formatted(name, spellings.name(section))));
        place(List.of(new Placement(ElementKind.LEVEL_CROSSING, name, List.of(at))));
        return new Key(ElementKind.LEVEL_CROSSING, name);
    }

    public void connect(ElementEnd first, ElementEnd second) {
        if (first.equals(second)) {
            throw new EditException("An end cannot be connected to itself.");
        }
        for (TrackEnd end : List.of(end(first), end(second))) {
            if (end.joined() != null) {
                throw new EditException("%s is already connected to %s.".formatted(end, end.joined()));
            }
        }
        addStatement(
                Connection.class,
                List.of("connect " + spellings.end(end(first)) + " -- " + spellings.end(end(second))));
    }

    /** Parts this end from its neighbour. */
    public void disconnect(ElementEnd end) {
        parted.add(end);
    }

    /** Sets where things are drawn. Of two placements for one thing, the first counts. */
    public void place(List<Placement> wanted) {
        wanted.forEach(placement -> placements.putIfAbsent(Key.of(placement), placement));
    }

    /**
     * Deletes a thing with its connections, signals and position. Routes, couples and registers that name it stay, and
     * are reported: dropping them unseen could leave a table that looks right.
     */
    public void delete(Key key) {
        Named named = find(key);
        deleted.add(named);
        if (named instanceof SectionBlock section) {
            deleted.addAll(section.getElements());
        }
    }

    /** Leaves the whole station to the automatic layout. */
    public void forgetPositions() {
        index.all(DiagramBlock.class).forEach(splices::removeParagraph);
    }

    public void set(Key key, Property property, String value) {
        Named named = find(key);
        if (!property.appliesTo(named)) {
            throw new EditException("%s has no %s.".formatted(Names.subject(named), property.label()));
        }
        if (property == Property.SECTION) {
            new Regrouping(index, draft, splices).move((Element) named, value);
        } else {
            new Clauses(named, splices).set(property, value.strip());
        }
        RailDocument changed = RailLanguage.standalone().parse(new SourceText("", splices.result()));
        if (changed.model().isEmpty()) {
            throw new EditException("That cannot be written here. "
                    + changed.diagnostics().get(0).message());
        }
    }

    /** The text after the edit. Call it once. */
    public String text() {
        removeDeleted();
        new Cuts(draft, splices, this::isCut).applyTo(index.all(Connection.class));
        writePlacements();
        return splices.result();
    }

    private TrackEnd end(ElementEnd id) {
        return draft.nodeOf((Element) find(Key.of(id))).ends().stream()
                .filter(end -> Drawing.end(end).equals(id))
                .findFirst()
                .orElseThrow(() -> new EditException(id.element() + " has no such end."));
    }

    private boolean isCut(Reference before, Reference after) {
        if (deleted.contains(before.getTarget()) || deleted.contains(after.getTarget())) {
            return true;
        }
        return draft.endsOf(after).stream()
                .limit(1)
                .filter(end -> end.joined() != null)
                .anyMatch(end -> parted.contains(Drawing.end(end)) || parted.contains(Drawing.end(end.joined())));
    }

    private void removeDeleted() {
        for (SectionBlock section : index.all(SectionBlock.class)) {
            if (!section.getElements().isEmpty() && deleted.containsAll(section.getElements())) {
                deleted.add(section);
            }
        }
        for (SignalPost signal : index.all(SignalPost.class)) {
            if (deleted.contains(signal.getFrom().getTarget())
                    || deleted.contains(signal.getTo().getTarget())) {
                deleted.add(signal);
            }
        }
        deleted.stream().filter(named -> !deleted.contains(named.eContainer())).forEach(splices::remove);
        deleted.forEach(named -> placements.remove(new Key(Names.elementKind(named), named.getName())));
    }

    private void writePlacements() {
        List<DiagramBlock> blocks = index.all(DiagramBlock.class);
        for (DiagramBlock block : blocks) {
            block.getEntries().stream()
                    .filter(entry -> entry.getTarget() != null)
                    .forEach(this::update);
        }
        List<String> lines = placements.values().stream()
                .map(placement -> "%s %s at %s"
                        .formatted(
                                Wording.word(placement.kind()), spellings.name(placement.name()), corners(placement)))
                .toList();
        if (lines.isEmpty()) {
            return;
        }
        if (blocks.isEmpty()) {
            List<String> block = new ArrayList<>(List.of("", "diagram {"));
            lines.forEach(line -> block.add(Splices.INDENT + line));
            block.add("}");
            addStatement(Member.class, block);
        } else {
            DiagramBlock block = blocks.get(blocks.size() - 1);
            splices.add(
                    block,
                    last(block.getEntries().stream().filter(entry -> !deleted.contains(entry.getTarget()))),
                    lines);
        }
    }

    private void update(DiagramEntry entry) {
        Placement placement = placements.remove(new Key(Names.elementKind(entry.getTarget()), entry.getWrittenName()));
        List<Coordinate> corners = entry.getCoordinates();
        if (deleted.contains(entry.getTarget())) {
            splices.remove(entry);
        } else if (placement != null) {
            splices.replace(
                    entry,
                    Span.between(
                            Span.of(corners.get(0)).offset(), Span.of(entry).end()),
                    corners(placement));
        }
    }

    private static String corners(Placement placement) {
        return placement.corners().stream()
                .map(corner -> corner.x() + ", " + corner.y())
                .collect(Collectors.joining(" to "));
    }

    private void addStatement(Class<?> type, List<String> lines) {
        List<Member> members = index.station().getMembers().stream()
                .filter(member -> !(member instanceof Named named && deleted.contains(named)))
                .toList();
        int rank = IntStream.range(0, ORDER.size())
                .filter(each -> ORDER.get(each).contains(type))
                .findFirst()
                .orElseThrow();
        for (int earlier = rank; earlier >= 0; earlier--) {
            List<Class<?>> types = ORDER.get(earlier);
            Optional<Member> anchor =
                    last(members.stream().filter(member -> types.stream().anyMatch(each -> each.isInstance(member))));
            if (anchor.isPresent()) {
                // The first statement of its kind starts a paragraph.
                splices.add(
                        index.station(),
                        anchor,
                        earlier == rank
                                ? lines
                                : Stream.concat(Stream.of(""), lines.stream()).toList());
                return;
            }
        }
        splices.add(index.station(), Optional.empty(), lines);
    }

    private static <T> Optional<T> last(Stream<T> all) {
        return all.reduce((earlier, later) -> later);
    }
}
