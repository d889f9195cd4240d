package org.railbench.benchmark;

import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.Station;

/** Passing stations in a row, with four modules each. */
final class Corridor {
    private static final int MODULES_EACH = 4;
    private static final String STATION = """
                section A# { point a# }
                track K#
                track M#
                section B# { point b# }
                connect T# -- a#.tip
                connect a#.straight -- K# -- b#.straight
                connect a#.diverging -- M# -- b#.diverging
                connect b#.tip -- T@
                signal L# entry from T# to A#
                signal S# entry from T@ to B#
                signal LK# exit from K# to B#
                signal LM# exit from M# to B#
                signal SK# exit from K# to A#
                signal SM# exit from M# to A#
                route L# -> LK# via A#, K# points a# straight
                route S# -> SM# via B#, M# points b# diverging
                module %d {
                    write 1 signal L# red 2 green 3 yellow 4
                    write 2 point a# straight 8 diverging 9
                    read 1 section T# free 9 occupied 10
                    read 2 section A# free 7 occupied 8
                }
                module %d {
                    write 1 signal SK# red 2 green 3 yellow 4
                    write 2 signal SM# red 5 green 8 yellow 9
                    read 1 section K# free 9 occupied 10
                }
                module %d {
                    write 1 signal LK# red 2 green 3 yellow 4
                    write 2 signal LM# red 5 green 8 yellow 9
                    read 1 section M# free 9 occupied 10
                }
                module %d {
                    write 1 signal S# red 2 green 3 yellow 4
                    write 2 point b# straight 8 diverging 9
                    read 1 section B# free 9 occupied 10
                    %s
                }
            """;

    private Corridor() {}

    /** Its first station has the track K0, which module 2 reads. */
    static Station of(int modules) {
        int stations = modules / MODULES_EACH;
        StringBuilder text = new StringBuilder("station Corridor {\n");
        text.append("    bus { baud 19200 transceivers low_load watchdog 25 s }\n    timers { reaction 30 s }\n");
        text.append("    line T0\n    line T").append(stations).append('\n');
        for (int station = 0; station < stations; station++) {
            int first = station * MODULES_EACH + 1;
            boolean last = station == stations - 1;
            text.append(last ? "" : "    track T" + (station + 1) + "\n");
            text.append(STATION.formatted(
                            first, first + 1, first + 2, first + 3, last ? "read 2 section T@ free 7 occupied 8" : "")
                    .replace("#", String.valueOf(station))
                    .replace("@", String.valueOf(station + 1)));
        }
        RailDocument document = RailLanguage.standalone().check(new SourceText("corridor.rail", text + "}\n"));
        return document.stations().stream()
                .flatMap(analysis -> analysis.station().stream())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The corridor cannot run: " + document.errors()));
    }
}
