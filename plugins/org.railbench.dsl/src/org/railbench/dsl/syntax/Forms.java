package org.railbench.dsl.syntax;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The statements of the language by their grammar rule, each with the form that an error message shows. */
public final class Forms {
    private static final String SETTING = "SETTING VALUE [s|ms]";
    private static final Map<String, String> BY_RULE = Map.ofEntries(
            Map.entry("StationBlock", "station NAME { ... }"),
            Map.entry("LineSpeed", "speed KMH"),
            Map.entry("Track", "track NAME [length METRES]"),
            Map.entry("Line", "line NAME"),
            Map.entry("Buffer", "buffer NAME"),
            Map.entry("Point", "point NAME [diverging KMH] [manual | returns POSITION]"),
            Map.entry("Slip", "slip NAME [diverging KMH] [manual]"),
            Map.entry("Crossing", "crossing NAME"),
            Map.entry("Derailer", "derailer NAME [manual]"),
            Map.entry("SectionBlock", "section NAME { ELEMENTS }"),
            Map.entry("Connection", "connect NAME[.PORT] -- NAME[.PORT] ..."),
            Map.entry("SignalPost", "signal NAME KIND from PLACE to PLACE [repeater] [lamps LAMP, ...]"),
            Map.entry("RoadCrossing", "level crossing NAME on SECTION, ..."),
            Map.entry("Couple", "couple POINT [POSITION], POINT [POSITION], ..."),
            Map.entry(
                    "Row",
                    "[shunt] route FROM -> TO [as NAME] via SECTION, ... [points POINT POSITION, ...]"
                            + " [limit KMH] [flank ...] [fouling ...] [overlap ... [with ...]] [closes ...] [conflicts ...]"),
            Map.entry("ModuleBlock", "module ADDRESS [board NAME] { REGISTERS }"),
            Map.entry("RegisterLine", "write|read REGISTER KIND NAME WIRE PIN ..."),
            Map.entry("BoardBlock", "board NAME { PINS }"),
            Map.entry("BoardPin", "output|input PIN CHIP_PIN"),
            Map.entry("BusBlock", "bus { SETTINGS }"),
            Map.entry("BusSetting", SETTING),
            Map.entry("TimersBlock", "timers { SETTINGS }"),
            Map.entry("TimerSetting", SETTING),
            Map.entry("ScenarioBlock", "scenario NAME for STATION { STEPS }"),
            Map.entry("ScenarioStep", "VERB NAME ..., as in: request L-L1, or: expect signal L is caution"),
            Map.entry("DiagramBlock", "diagram { PLACES }"),
            Map.entry("DiagramEntry", "KIND NAME at X, Y [to X, Y ...]"));

    private Forms() {}

    static boolean isStatement(String rule) {
        return BY_RULE.containsKey(rule);
    }

    /** The form of the innermost statement among these rules. */
    public static Optional<String> of(List<String> rules) {
        return rules.stream().map(BY_RULE::get).filter(Objects::nonNull).findFirst();
    }
}
