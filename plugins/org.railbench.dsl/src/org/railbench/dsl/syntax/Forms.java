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
            Map.entry("Omission", "omit [shunt] route FROM -> TO"),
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
            Map.entry("DiagramEntry", "KIND NAME at X, Y [to X, Y ...]"),
            Map.entry("RadioBusBlock", "radio bus NAME { ... }"),
            Map.entry("RadioBusSetting", "SETTING VALUE"),
            Map.entry("DeviceLine", "device NAME backoff FRAMES"),
            Map.entry("MessageLine", "message NAME address BYTE data BYTE from DEVICE to DEVICE [means TEXT]"),
            Map.entry("RadioNetworkBlock", "radio network NAME { ... }"),
            Map.entry("NetworkSetting", "raster KHZ"),
            Map.entry("ChannelLine", "channel NAME frequency MHZ"),
            Map.entry("BaseLine", "base NAME address LETTERS on CHANNEL, ... [external] [ctcss ROLE, ...]"),
            Map.entry("TerminalLine", "terminal NAME type DIGITS [ctcss ROLE, ...]"),
            Map.entry("CegnetBlock", "cegnet NAME { ... }"),
            Map.entry("MapBlock", "map NAME { SETTINGS AND MESSAGES }"),
            Map.entry("MapSetting", SETTING),
            Map.entry("StateNumber", "state STATE number NUMBER"),
            Map.entry("MessageBlock", "message NAME words COUNT period TIME priority high|low [box BYTES] { PORTS }"),
            Map.entry("PortBlock", "master|slave port NUMBER { FIELDS }"),
            Map.entry(
                    "FieldLine", "field NAME word INDEX [bit INDEX] [bits COUNT] [signed] [scale FACTOR] [unit TEXT]"),
            Map.entry(
                    "VehicleLine",
                    "vehicle NAME category NUMBER length METRES [unit at METRES] [rate MBITS] [uses MAP]"),
            Map.entry("ConsistBlock", "consist NAME { CARS }"),
            Map.entry("CarLine", "car NAME type VEHICLE [reversed] [master]"));

    private Forms() {}

    static boolean isStatement(String rule) {
        return BY_RULE.containsKey(rule);
    }

    /** The form of the innermost statement among these rules. */
    public static Optional<String> of(List<String> rules) {
        return rules.stream().map(BY_RULE::get).filter(Objects::nonNull).findFirst();
    }
}
