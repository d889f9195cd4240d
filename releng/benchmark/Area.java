package org.railbench.benchmark;

/** The layout of six-track stations in a row, each with 10 points and 24 routes. */
final class Area {
    private static final int TRACKS = 6;

    private Area() {}

    static String layout(int stations) {
        StringBuilder text = new StringBuilder("station Area {\n    line T0\n    line T" + stations + "\n");
        for (int station = 0; station < stations; station++) {
            if (station > 0) {
                text.append("    track T").append(station).append('\n');
            }
            for (int track = 0; track < TRACKS; track++) {
                text.append("    track K%d_%d\n".formatted(station, track));
            }
            text.append(throat(station + "w", station, "T" + station));
            text.append(throat(station + "e", station, "T" + (station + 1)));
        }
        return text.append("}\n").toString();
    }

    /** A ladder of points from the approach to every track. */
    private static String throat(String side, int station, String approach) {
        StringBuilder text = new StringBuilder("    signal E%s entry from %s to P%1$s0\n".formatted(side, approach));
        String previous = approach;
        for (int track = 0; track < TRACKS; track++) {
            boolean last = track == TRACKS - 1;
            String point = "P" + side + (last ? track - 1 : track);
            if (!last) {
                text.append("    section V%s%d { point %s }\n".formatted(side, track, point));
                text.append("    connect %s -- %s.tip\n".formatted(previous, point));
            }
            previous = point + ".diverging";
            text.append("    connect %s -- K%d_%d\n".formatted(last ? previous : point + ".straight", station, track));
            text.append("    signal X%s%d exit from K%d_%2$d to %s\n".formatted(side, track, station, point));
        }
        return text.toString();
    }
}
