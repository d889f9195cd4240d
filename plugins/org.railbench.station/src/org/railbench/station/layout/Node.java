package org.railbench.station.layout;

import java.util.List;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.model.rail.Buffer;
import org.railbench.model.rail.Element;
import org.railbench.model.rail.Port;
import org.railbench.model.rail.SectionBlock;
import org.railbench.station.names.Names;

/** A track element with its ends and the ways through it. */
public final class Node {
    private final Element element;
    private final String section;
    private final List<TrackEnd> ends;

    Node(Element element) {
        this.element = element;
        this.section = sectionOf(element);
        this.ends = Names.portsOf(element).stream()
                .map(port -> new TrackEnd(this, port))
                .toList();
        switch (Names.kindOf(element)) {
            case TRACK -> open(Port.A, Port.B, null);
            case DERAILER -> open(Port.A, Port.B, PointPosition.OFF);
            case POINT -> {
                open(Port.TIP, Port.STRAIGHT, PointPosition.STRAIGHT);
                open(Port.TIP, Port.DIVERGING, PointPosition.DIVERGING);
            }
            case CROSSING -> {
                open(Port.A1, Port.B1, null);
                open(Port.A2, Port.B2, null);
            }
            case SLIP -> {
                open(Port.A1, Port.B1, PointPosition.STRAIGHT);
                open(Port.A2, Port.B2, PointPosition.STRAIGHT);
                open(Port.A1, Port.B2, PointPosition.DIVERGING);
                open(Port.A2, Port.B1, PointPosition.DIVERGING);
            }
            default -> ends.get(0).addPassage(new Passage(ends.get(0), null, null));
        }
    }

    private static String sectionOf(Element element) {
        if (element.eContainer() instanceof SectionBlock block) {
            return block.getName();
        }
        return element instanceof Buffer ? null : element.getName();
    }

    private void open(Port first, Port second, PointPosition position) {
        PointSetting setting = position == null ? null : new PointSetting(element.getName(), position);
        end(first).addPassage(new Passage(end(first), end(second), setting));
        end(second).addPassage(new Passage(end(second), end(first), setting));
    }

    public Element element() {
        return element;
    }

    /** The name of the detection section; null for a buffer. */
    public String section() {
        return section;
    }

    public List<TrackEnd> ends() {
        return ends;
    }

    /** Null if the element has no such port. */
    TrackEnd end(Port port) {
        for (TrackEnd end : ends) {
            if (end.port() == port) {
                return end;
            }
        }
        return null;
    }
}
