package org.railbench.exchange.layouts.convert;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.syntax.NameSyntax;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Role;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Lamp;
import org.railbench.interlocking.Placement;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.TrackElement.Drive;
import org.railbench.interlocking.TrackPort;
import org.railbench.model.diagnostics.Wording;

/** Writes a layout as an engineer would: sections first, then the tracks in chains, then the signals. */
final class LayoutText {
    private static final int LONGEST_TRACK = 100_000;
    private static final int WIDTH = 110;

    private final NameSyntax names = RailLanguage.standalone().names();
    private final StringBuilder text = new StringBuilder();
    private final Network network;
    private final List<Section> sections;
    private final Map<String, Integer> uses = new HashMap<>();
    private boolean gapWanted;

    LayoutText(Network network, List<Section> sections) {
        this.network = network;
        this.sections = sections;
        network.pieces().forEach(piece -> uses.merge(piece.name, 1, Integer::sum));
        sections.stream()
                .filter(section -> !section.isBare())
                .forEach(section -> uses.merge(section.name, 1, Integer::sum));
    }

    void begin(String name, Survey survey) {
        text.append("language 1\n\n// Imported from ").append(survey.format()).append(".\n");
        survey.notes().forEach((topic, items) -> {
            if (topic.bearsOnSafety()) {
                text.append(topic.kind() == Topic.Kind.ASSUMED ? "// Assumed: " : "// Left out: ")
                        .append(topic.sentence())
                        .append('\n');
                if (!items.isEmpty()) {
                    text.append("//     ").append(Wording.and(items)).append('\n');
                }
            }
        });
        text.append("station ").append(names.write(name)).append(" {\n");
        survey.speed().ifPresent(kmh -> line("speed " + kmh));
        gapWanted = survey.speed().isPresent();
    }

    void layout() {
        network.pieces(ElementKind.LINE).forEach(piece -> line(declaration(piece)));
        network.pieces(ElementKind.BUFFER).forEach(piece -> line(declaration(piece)));
        gap();
        sections.stream()
                .filter(section -> section.pieces.get(0).kind != ElementKind.LINE)
                .forEach(this::section);
        gap();
        connections();
        gap();
        signals();
        gap();
    }

    void levelCrossing(String name, Collection<Section> crossed) {
        line("level crossing %s on %s"
                .formatted(
                        names.write(name),
                        Wording.commas(crossed.stream()
                                .map(section -> names.write(section.name))
                                .toList())));
    }

    void couple(List<PointSetting> members) {
        if (members.size() > 1) {
            line("couple "
                    + Wording.commas(members.stream()
                            .map(member -> names.write(member.point()) + " " + member.position())
                            .toList()));
        }
    }

    String end(List<String> rows, List<String> comments, List<Placement> placements) {
        gap();
        rows.forEach(this::line);
        gap();
        comments.forEach(comment -> line("// " + Label.printable(comment).strip()));
        gap();
        if (!placements.isEmpty()) {
            line("diagram {");
            for (Placement placement : placements) {
                line("    %s %s at %s"
                        .formatted(
                                Wording.word(placement.kind()),
                                names.write(placement.name()),
                                placement.corners().stream()
                                        .map(corner -> corner.x() + ", " + corner.y())
                                        .collect(Collectors.joining(" to "))));
            }
            line("}");
        }
        return text.append("}\n").toString();
    }

    private void section(Section section) {
        String head = "section " + names.write(section.name) + " {";
        if (section.isBare()) {
            line(declaration(section.pieces.get(0)));
        } else if (section.pieces.size() == 1) {
            line(head + " " + declaration(section.pieces.get(0)) + " }");
        } else {
            line(head);
            section.pieces.forEach(piece -> line("    " + declaration(piece)));
            line("}");
        }
    }

    private String declaration(Piece piece) {
        StringBuilder words = new StringBuilder(Wording.word(piece.kind) + " " + names.write(piece.name));
        if (piece.measured && piece.length <= LONGEST_TRACK) {
            words.append(" length ").append(Math.max(1, Math.round(piece.length)));
        }
        piece.divergingSpeed.ifPresent(kmh -> words.append(" diverging ").append(kmh));
        if (piece.drive == Drive.MANUAL
                || piece.kind == ElementKind.POINT && piece.drive.name().startsWith("RETURNS")) {
            words.append(' ').append(Wording.word(piece.drive));
        }
        return words.toString();
    }

    private void connections() {
        Set<End> written = new HashSet<>();
        List<End> starts = new ArrayList<>(network.ends());
        // A chain runs through its tracks from a to b where it can. Only a ring must start at a track.
        starts.sort(Comparator.comparing((End end) -> end.piece.ends.size() == 2)
                .thenComparing(end -> end.joined.port == TrackPort.B));
        for (End start : starts) {
            if (!written.contains(start)) {
                chain(start, written);
            }
        }
    }

    private void chain(End start, Set<End> written) {
        StringBuilder chain = new StringBuilder("connect " + withPort(start));
        int lineStart = 0;
        End from = start;
        while (from != null) {
            End to = from.joined;
            written.addAll(List.of(from, to));
            boolean passes = to.piece.ends.size() == 2 && !written.contains(to.far());
            if (chain.length() - lineStart > WIDTH - to.piece.name.length()) {
                lineStart = chain.length();
                chain.append("\n       ");
            }
            chain.append(" -- ").append(passes && to.port == TrackPort.A ? reference(to.piece) : withPort(to));
            from = passes ? to.far() : null;
        }
        line(chain.toString());
    }

    private void signals() {
        Map<List<Object>, Long> joints =
                network.ends().stream().collect(Collectors.groupingBy(LayoutText::sides, Collectors.counting()));
        for (End end : network.ends()) {
            boolean plain = side(end) != side(end.joined) && joints.get(sides(end)) == 1;
            for (Post post : end.posts) {
                List<Lamp> lamps = post.source.lamps();
                line("signal %s %s from %s to %s%s%s"
                        .formatted(
                                names.write(post.name),
                                post.role.isDistant() ? "distant" : Wording.word(post.role),
                                plain ? sideName(end) : withPort(end),
                                plain ? sideName(end.joined) : withPort(end.joined),
                                post.role == Role.REPEATER ? " repeater" : "",
                                lamps.isEmpty()
                                        ? ""
                                        : " lamps "
                                                + Wording.commas(lamps.stream()
                                                        .map(Wording::word)
                                                        .toList())));
            }
        }
    }

    /** The section, or the buffer, which is in none. */
    private static Object side(End end) {
        return end.piece.section == null ? end.piece : end.piece.section;
    }

    private static List<Object> sides(End end) {
        return List.of(side(end), side(end.joined));
    }

    private String sideName(End end) {
        Section section = end.piece.section;
        if (section == null || section.isBare()) {
            return reference(end.piece);
        }
        return (uses.get(section.name) > 1 ? "section " : "") + names.write(section.name);
    }

    private String withPort(End end) {
        return reference(end.piece) + (end.piece.isTerminal() ? "" : "." + Wording.word(end.port));
    }

    private String reference(Piece piece) {
        return (uses.get(piece.name) > 1 ? Wording.word(piece.kind) + " " : "") + names.write(piece.name);
    }

    private void gap() {
        gapWanted = text.charAt(text.length() - 2) != '{';
    }

    private void line(String statement) {
        text.append(gapWanted ? "\n    " : "    ").append(statement).append('\n');
        gapWanted = false;
    }
}
