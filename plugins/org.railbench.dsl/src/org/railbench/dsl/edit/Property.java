package org.railbench.dsl.edit;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Crossing;
import org.railbench.model.rail.Movable;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Point;
import org.railbench.model.rail.Position;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.RoadCrossing;
import org.railbench.model.rail.SectionBlock;
import org.railbench.model.rail.SignalKind;
import org.railbench.model.rail.SignalPost;
import org.railbench.model.rail.Track;
import org.railbench.model.rail.Turnout;

/** What can be set on an element besides its name, each as the text that a user would type. */
public enum Property {
    SECTION("Section"),
    LENGTH("Length (m)"),
    DIVERGING_SPEED("Diverging speed (km/h)"),
    DRIVE("Drive"),
    SIGNAL_KIND("Signal kind"),
    FROM("From"),
    TO("To"),
    REPEATER("Repeater"),
    LAMPS("Lamps"),
    CROSSED_SECTIONS("Sections");

    static final String POWERED = "powered";
    static final String YES = "yes";

    private final String label;

    Property(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean appliesTo(Named named) {
        return switch (this) {
            case SECTION -> named instanceof Track || named instanceof Movable || named instanceof Crossing;
            case LENGTH -> named instanceof Track;
            case DIVERGING_SPEED -> named instanceof Turnout;
            case DRIVE -> named instanceof Movable;
            case SIGNAL_KIND, FROM, TO, REPEATER, LAMPS -> named instanceof SignalPost;
            case CROSSED_SECTIONS -> named instanceof RoadCrossing;
        };
    }

    /** Empty if the value is typed freely. */
    public List<String> choices(Named named) {
        return switch (this) {
            case DRIVE ->
                named instanceof Point
                        ? List.of(POWERED, "manual", "returns straight", "returns diverging")
                        : List.of(POWERED, "manual");
            case SIGNAL_KIND ->
                SignalKind.VALUES.stream().map(SignalKind::toString).toList();
            case REPEATER -> List.of("no", YES);
            default -> List.of();
        };
    }

    /** Empty if it is not stated. */
    public String valueOf(Named named) {
        return switch (this) {
            case SECTION -> named.eContainer() instanceof SectionBlock section ? section.getName() : "";
            case LENGTH -> Objects.toString(((Track) named).getLength(), "");
            case DIVERGING_SPEED -> Objects.toString(((Turnout) named).getDivergingSpeed(), "");
            case DRIVE -> driveOf((Movable) named);
            case SIGNAL_KIND -> ((SignalPost) named).getKind().toString();
            case FROM -> written(((SignalPost) named).getFrom());
            case TO -> written(((SignalPost) named).getTo());
            case REPEATER -> ((SignalPost) named).isRepeater() ? YES : "no";
            case LAMPS -> Wording.commas(((SignalPost) named).getLamps());
            case CROSSED_SECTIONS ->
                ((RoadCrossing) named)
                        .getSections().stream().map(Property::written).collect(Collectors.joining(", "));
        };
    }

    private static String written(Reference reference) {
        return NodeModelUtils.getTokenText(NodeModelUtils.getNode(reference));
    }

    private static String driveOf(Movable movable) {
        if (movable instanceof Point point && point.getReturns() != Position.UNSTATED) {
            return "returns " + point.getReturns();
        }
        return movable.isManual() ? "manual" : POWERED;
    }
}
