package org.railbench.exchange.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A station that grows by chance: each element takes some of the free ends and leaves others. Its names are awkward. */
final class RandomStation {
    private static final List<String> AWKWARD = List.of("", "", "", "Ž ", "<&\\\"", "' ", "a-");
    private static final Map<String, List<String>> PORTS = Map.of(
            "track", List.of("a", "b"),
            "derailer", List.of("a", "b"),
            "point", List.of("tip", "straight", "diverging"),
            "slip", List.of("a1", "a2", "b1", "b2"),
            "crossing", List.of("a1", "a2", "b1", "b2"));

    private final Random random;
    private final List<String> statements = new ArrayList<>();
    private final List<String> free = new ArrayList<>();
    private final List<String> powered = new ArrayList<>();
    private int count;

    private RandomStation(long seed) {
        random = new Random(seed);
    }

    static String of(long seed) {
        RandomStation station = new RandomStation(seed);
        station.statements.add(station.pick("", "speed 60", "speed 120"));
        for (int sections = 2 + station.random.nextInt(8); sections > 0; sections--) {
            station.addSection();
        }
        while (!station.free.isEmpty()) {
            station.closeEnd();
        }
        if (station.powered.size() > 1) {
            station.statements.add("couple %s diverging, %s".formatted(station.powered.get(0), station.powered.get(1)));
        }
        return "station " + station.name() + " {\n" + String.join("\n", station.statements) + "\n}\n";
    }

    private void addSection() {
        List<String> declarations = new ArrayList<>();
        List<String> inside = new ArrayList<>();
        for (int elements = 1 + random.nextInt(3); elements > 0; elements--) {
            String kind = pick("track", "track", "point", "point", "point", "slip", "crossing", "derailer");
            String name = name();
            declarations.add(kind + " " + name + optionsOf(kind, name));
            List<String> ends = new ArrayList<>(PORTS.get(kind).stream()
                    .map(port -> kind + " " + name + "." + port)
                    .toList());
            List<String> neighbours = inside.isEmpty() ? free : inside;
            if (!neighbours.isEmpty()) {
                join(take(neighbours), take(ends));
            }
            inside.addAll(ends);
        }
        free.addAll(inside);
        String section = name();
        statements.add("section " + section + " { " + String.join(" ", declarations) + " }");
        if (random.nextInt(5) == 0) {
            statements.add("level crossing " + name() + " on " + section);
        }
    }

    private String optionsOf(String kind, String name) {
        String options =
                switch (kind) {
                    case "track" -> pick("", " length 1", " length 30", " length 900");
                    case "point" ->
                        pick("", " diverging 30", " diverging 60")
                                + pick("", "", " manual", " returns diverging", " returns straight");
                    case "slip" -> pick("", " diverging 40", " manual");
                    case "derailer" -> pick("", " manual");
                    default -> "";
                };
        if ((kind.equals("point") || kind.equals("slip")) && !options.matches(".*(manual|returns).*")) {
            powered.add(name);
        }
        return options;
    }

    private void closeEnd() {
        String end = take(free);
        if (!free.isEmpty() && random.nextBoolean()) {
            join(end, take(free));
        } else {
            String terminal = pick("line ", "buffer ") + name();
            statements.add(terminal);
            join(terminal, end);
        }
    }

    private void join(String one, String other) {
        statements.add("connect " + one + " -- " + other);
        addSignals(one, other);
        addSignals(other, one);
    }

    private void addSignals(String from, String to) {
        String place = " from " + from + " to " + to;
        if (random.nextInt(3) == 0) {
            statements.add("signal " + name() + pick(" entry", " exit", " route", " block", " cover") + place
                    + pick("", " lamps red, green, yellow, yellow2, white"));
        }
        if (random.nextInt(6) == 0) {
            statements.add(
                    "signal " + name() + pick(" shunt" + place, " distant" + place, " distant" + place + " repeater"));
        }
    }

    private String name() {
        return "\"" + AWKWARD.get(random.nextInt(AWKWARD.size())) + count++ + "\"";
    }

    private String take(List<String> ends) {
        return ends.remove(random.nextInt(ends.size()));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
