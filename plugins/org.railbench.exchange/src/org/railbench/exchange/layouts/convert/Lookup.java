package org.railbench.exchange.layouts.convert;

import java.util.List;
import java.util.Map;
import org.railbench.exchange.layouts.source.Way;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.PointSetting;

/**
 * What the source's ids and ways have become.
 *
 * @param straightSpeeds by point, in km/h, where the straight leg is slow too
 */
public record Lookup(
        Map<String, Anchor> anchors,
        Map<Way, List<PointSetting>> settings,
        Map<String, String> derailers,
        Map<String, String> sections,
        Map<String, String> levelCrossings,
        Map<String, Integer> straightSpeeds) {

    /**
     * A place where a route can start or end.
     *
     * @param end the one by which a train leaves an element there; at a detector, a train that runs upwards
     */
    public record Anchor(Kind kind, ElementEnd end) {}

    public enum Kind {
        SIGNAL,
        DETECTOR,
        TERMINAL
    }
}
