package org.railbench.exchange.tables;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a column can hold, with the headings that it goes by. */
enum Column {
    START_TRACK("start track", "from track", "starting track", "výchozí kolej", "počáteční kolej", "z koleje"),
    START_SIGNAL(
            "start signal",
            "from",
            "from signal",
            "starting signal",
            "entry signal",
            "výchozí návěstidlo",
            "počáteční návěstidlo",
            "od návěstidla"),
    END_TRACK(
            "end track", "to track", "target track", "destination track", "cílová kolej", "koncová kolej", "na kolej"),
    END_SIGNAL(
            "end signal",
            "to",
            "to signal",
            "target signal",
            "destination signal",
            "exit signal",
            "cílové návěstidlo",
            "koncové návěstidlo",
            "k návěstidlu"),
    LIMIT("speed limit", "limit", "speed", "speed restriction", "omezení rychlosti", "omezení", "rychlost"),
    THROUGH(
            "through tracks",
            "through track",
            "sections",
            "via",
            "průjezdné koleje",
            "průjezdná kolej",
            "úseky",
            "kolejové úseky"),
    POINTS(
            "points",
            "points and position",
            "points and positions",
            "point positions",
            "switches",
            "switches and position",
            "switches and positions",
            "turnouts",
            "výhybky a poloha",
            "výhybky a polohy",
            "poloha výhybek",
            "výhybky"),
    ID("route", "route id", "cesta", "jízdní cesta", "vlaková cesta"),
    KIND("kind", "route kind", "druh", "druh cesty"),
    FLANK("flank", "flank protection", "flank points", "boční ochrana", "odvratné výhybky"),
    FOULING("fouling", "fouling sections", "neprofilové úseky"),
    OVERLAP("overlap", "prokluz"),
    OVERLAP_POINTS("overlap points", "výhybky v prokluzu"),
    LEVEL_CROSSINGS("level crossings", "level crossing", "přejezdy", "přejezd"),
    CONFLICTS("conflicts", "conflicting routes", "vyloučené cesty");

    private static final int LONGEST_HEADING = 100;
    private static final Pattern UNIT = Pattern.compile("\\([^)]*+\\)|\\[[^]]*+]|km/h");
    private static final Pattern NO_LETTER = Pattern.compile("[^a-z]");
    private static final Map<String, Column> BY_HEADING = new HashMap<>();

    static {
        for (Column column : values()) {
            column.headings.forEach(heading -> BY_HEADING.put(letters(heading), column));
        }
    }

    private final List<String> headings;

    Column(String... headings) {
        this.headings = List.of(headings);
    }

    static Optional<Column> headed(String text) {
        return text.length() > LONGEST_HEADING ? Optional.empty() : Optional.ofNullable(BY_HEADING.get(letters(text)));
    }

    /** A word without what may vary in writing it: letter case, accents, spaces, signs and a unit. */
    static String letters(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFD).toLowerCase(Locale.ROOT);
        return NO_LETTER.matcher(UNIT.matcher(plain).replaceAll("")).replaceAll("");
    }

    @Override
    public String toString() {
        return headings.get(0);
    }
}
