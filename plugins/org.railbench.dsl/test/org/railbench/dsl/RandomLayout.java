package org.railbench.dsl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A layout whose ends are joined by chance, so that it has loops, rings and signals in odd places. */
final class RandomLayout {
    private record End(String kind, String name, String port) {
        @Override
        public String toString() {
            return kind + " " + name + (port.isEmpty() ? "" : "." + port);
        }
    }

    private static final List<String> SIGNAL_KINDS = List.of("entry", "exit", "route", "block", "shunt");

    private final Random random;
    private final StringBuilder text = new StringBuilder("station Random {\nspeed 80\n");
    private final List<End> open = new ArrayList<>();
    private final List<String> points = new ArrayList<>();
    private int signals;

    private RandomLayout(long seed) {
        random = new Random(seed);
    }

    static String of(long seed) {
        RandomLayout layout = new RandomLayout(seed);
        int sections = 3 + layout.random.nextInt(8);
        for (int section = 0; section < sections; section++) {
            layout.addSection(String.valueOf(section));
        }
        layout.addEnds();
        Collections.shuffle(layout.open, layout.random);
        for (int end = 0; end < layout.open.size(); end += 2) {
            layout.join(layout.open.get(end), layout.open.get(end + 1), 0.45);
        }
        if (layout.points.size() > 1 && layout.random.nextBoolean()) {
            layout.text.append("couple %s, %s\n".formatted(layout.points.get(0), layout.points.get(1)));
        }
        return layout.text.append("level crossing Road on V0\n}\n").toString();
    }

    private void addSection(String name) {
        String kind = List.of("point", "point", "point", "slip", "crossing", "derailer", "track")
                .get(random.nextInt(7));
        List<String> ports =
                switch (kind) {
                    case "point" -> List.of("tip", "straight", "diverging");
                    case "slip", "crossing" -> List.of("a1", "a2", "b1", "b2");
                    default -> List.of("a", "b");
                };
        String options = "point".equals(kind)
                ? List.of("", " diverging 40", " diverging 30", " returns straight")
                        .get(random.nextInt(4))
                : "";
        if ("point".equals(kind) && !options.contains("returns")) {
            points.add(name);
        }
        ports.forEach(port -> open.add(new End(kind, name, port)));
        boolean withTrack = random.nextInt(3) == 0;
        text.append("section V%s { %s %1$s%s %s}\n"
                .formatted(name, kind, options, withTrack ? "track T" + name + " " : ""));
        if (withTrack) {
            join(open.remove(open.size() - 1), new End("track", "T" + name, "a"), 0.3);
            open.add(new End("track", "T" + name, "b"));
        }
    }

    private void addEnds() {
        for (int count = 0; count < 3 || open.size() % 2 == 1; count++) {
            End end = new End(random.nextInt(3) == 0 ? "buffer" : "line", "S" + count, "");
            text.append(end).append('\n');
            open.add(end);
        }
    }

    private void join(End first, End second, double signalChance) {
        text.append("connect %s -- %s\n".formatted(first, second));
        for (List<End> way : List.of(List.of(first, second), List.of(second, first))) {
            if (random.nextDouble() < signalChance) {
                String kind = SIGNAL_KINDS.get(random.nextInt(SIGNAL_KINDS.size()));
                text.append("signal S%d %s from %s to %s\n".formatted(signals++, kind, way.get(0), way.get(1)));
            }
        }
    }
}
