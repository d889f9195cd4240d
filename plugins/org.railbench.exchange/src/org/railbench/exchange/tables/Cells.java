package org.railbench.exchange.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.model.rail.Kind;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;

/** Reads the cells of one row. The station's names tell where one item of a list ends and the next begins. */
record Cells(SheetRow row, Headings headings, StationIndex station) {
    /** A hyphen, a minus sign, an en dash and an em dash. */
    private static final String DASHES = "-\u2212\u2013\u2014";

    private static final int LONGEST_NAME = 200;
    private static final Pattern WORD = Pattern.compile("[^,;\\s]+");
    private static final Pattern NOTHING = Pattern.compile("[" + DASHES + "]*");
    private static final Pattern SPEED = Pattern.compile("(?i)(\\d{1,4})(?:[.,]0+)?\\s*(?:km/h)?");
    private static final Pattern WORD_LAST =
            Pattern.compile("(?iu)(.*\\S)\\s+(straight|diverging|on|off|přímo|odbočka)");
    private static final Pattern SIGN_LAST = Pattern.compile("(?i)(.*\\S)\\s*([" + DASHES + "+PO])");
    private static final Pattern SIGN_FIRST = Pattern.compile("([" + DASHES + "+])(\\S.*)");

    /** The whole cell; empty if it holds a dash or nothing. */
    String name(Column column) throws CellException {
        return checked(Headings.oneLine(text(column)), column);
    }

    List<String> names(Column column, Predicate<String> known) throws CellException {
        List<String> names = new ArrayList<>();
        for (String item : items(text(column), known, item -> false)) {
            names.add(checked(item, column));
        }
        return names;
    }

    OptionalInt limit() throws CellException {
        String text = name(Column.LIMIT);
        Matcher speed = SPEED.matcher(text);
        if (!text.isEmpty() && !speed.matches()) {
            throw new CellException(
                    Column.LIMIT, text + " is not a speed. Write km/h, such as 40, or a dash for no limit.");
        }
        return text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(speed.group(1)));
    }

    List<PointSetting> settings(Column column) throws CellException {
        List<PointSetting> settings = new ArrayList<>();
        for (String item : items(
                text(column), this::setsKnownPoints, item -> !settingsIn(item).isEmpty())) {
            List<PointSetting> found = settingsIn(checked(item, column));
            if (found.isEmpty()) {
                throw new CellException(
                        column,
                        "%s gives no position. Write %1$sP or %1$s+ for straight, and %1$sO or %1$s- for diverging.%s"
                                .formatted(item, hintFor(item)));
            }
            settings.addAll(found);
        }
        return settings;
    }

    private static String hintFor(String item) {
        return item.length() > 1 && item.endsWith("0") ? " Is its last character a zero in place of the letter O?" : "";
    }

    private String text(Column column) {
        String text = headings.cell(row, column);
        return NOTHING.matcher(text).matches() && station.named(text).isEmpty() ? "" : text;
    }

    private static String checked(String name, Column column) throws CellException {
        if (name.length() > LONGEST_NAME) {
            throw new CellException(column, "A name can have at most " + LONGEST_NAME + " characters.");
        }
        return name;
    }

    /** Takes the longest run of words that is known; failing that, one word, or two if only two are well formed. */
    private static List<String> items(String text, Predicate<String> known, Predicate<String> wellFormed) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        List<String> items = new ArrayList<>();
        int first = 0;
        while (first < words.size()) {
            int start = words.get(first).start();
            int last = first;
            if (first + 1 < words.size() && !wellFormed.test(words.get(first).group())) {
                String pair = text.substring(start, words.get(first + 1).end());
                last += pair.matches("[^,;]+ [^\\d,; ]+") && wellFormed.test(pair) ? 1 : 0;
            }
            for (int end = first; end < words.size() && words.get(end).end() - start <= LONGEST_NAME; end++) {
                last = known.test(text.substring(start, words.get(end).end())) ? end : last;
            }
            items.add(text.substring(start, words.get(last).end()));
            first = last + 1;
        }
        return items;
    }

    private boolean setsKnownPoints(String item) {
        List<PointSetting> settings = settingsIn(item);
        return !settings.isEmpty() && settings.stream().allMatch(setting -> isMovable(setting.point()));
    }

    /** None if the item states no position. Points that move together may share one, as in 1/2+. */
    private List<PointSetting> settingsIn(String item) {
        Matcher last = WORD_LAST.matcher(item);
        if (last.matches() || last.usePattern(SIGN_LAST).matches()) {
            return settingsOf(last.group(1), last.group(2));
        }
        Matcher first = SIGN_FIRST.matcher(item);
        return first.matches() ? settingsOf(first.group(2), first.group(1)) : List.of();
    }

    private List<PointSetting> settingsOf(String name, String sign) {
        List<String> parts = List.of(name.split("/", -1));
        return (isMovable(name) || !parts.stream().allMatch(this::isMovable) ? Stream.of(name) : parts.stream())
                .map(point ->
                        new PointSetting(point, positionOf(sign.toLowerCase(Locale.ROOT), is(point, Kind.DERAILER))))
                .toList();
    }

    /** Plus is the normal position, which for a derailer is on the rail. */
    private static PointPosition positionOf(String sign, boolean derailer) {
        return switch (sign) {
            case "p", "straight", "přímo" -> PointPosition.STRAIGHT;
            case "o", "diverging", "odbočka" -> PointPosition.DIVERGING;
            case "on" -> PointPosition.ON;
            case "off" -> PointPosition.OFF;
            case "+" -> derailer ? PointPosition.ON : PointPosition.STRAIGHT;
            default -> derailer ? PointPosition.OFF : PointPosition.DIVERGING;
        };
    }

    private boolean isMovable(String name) {
        return is(name, Kind.POINT) || is(name, Kind.SLIP) || is(name, Kind.DERAILER);
    }

    boolean is(String name, Kind kind) {
        return station.named(name).stream().anyMatch(named -> Names.is(named, kind));
    }
}
