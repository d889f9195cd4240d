package org.railbench.exchange.layouts.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.SourceException;

/** An XML element or a JSON object. It remembers whether it was read, so that what was not can be reported. */
public final class Tag {
    private static final int DEEPEST = 64;
    private static final int MOST_TAGS = 1_500_000;
    private static final int FASTEST_KMH = 400;
    private static final double LARGEST_NUMBER = 1e12;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private final String name;
    private final int line;
    private final int depth;
    private final List<String> keysAndValues = new ArrayList<>(0);
    private final List<Tag> children = new ArrayList<>(0);
    private boolean read;
    private boolean whollyRead;

    /** @param number counts the tags of the file */
    Tag(Tag parent, String name, int line, int number) {
        this.name = name;
        this.line = line;
        depth = parent == null ? 1 : parent.depth + 1;
        if (depth > DEEPEST) {
            throw problem("The file is nested deeper than the limit of " + DEEPEST + " levels.");
        }
        if (number > MOST_TAGS) {
            throw problem("The file has more than the limit of " + MOST_TAGS + " elements.");
        }
        if (parent != null) {
            parent.children.add(this);
        }
    }

    void put(String key, String value) {
        keysAndValues.add(key);
        keysAndValues.add(value);
    }

    public String name() {
        return name;
    }

    /** An attribute as it is written; empty if there is none. */
    public String raw(String key) {
        for (int place = 0; place < keysAndValues.size(); place += 2) {
            if (keysAndValues.get(place).equals(key)) {
                return keysAndValues.get(place + 1);
            }
        }
        return "";
    }

    public String get(String key) {
        return raw(key).strip();
    }

    public Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int place = 0; place < keysAndValues.size(); place += 2) {
            attributes.put(keysAndValues.get(place), keysAndValues.get(place + 1));
        }
        return attributes;
    }

    public boolean isTrue(String key) {
        return get(key).equalsIgnoreCase("true") || get(key).equals("1");
    }

    public OptionalDouble number(String key) {
        return get(key).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(parse(key, get(key)));
    }

    /** A speed limit that this tag holds in some other form than an attribute of its own. */
    public int limit(String text) {
        double kmh = parse("limit", text);
        if (kmh < 1 || kmh > FASTEST_KMH) {
            throw problem(
                    "The limit of %s is %.40s, but must be from 1 to %d km/h.".formatted(this, text, FASTEST_KMH));
        }
        return (int) kmh;
    }

    private double parse(String what, String text) {
        if (!NUMBER.matcher(text).matches() || Math.abs(Double.parseDouble(text)) > LARGEST_NUMBER) {
            throw problem("The %s of %s is \"%.40s\", but must be a number such as 12.5.".formatted(what, this, text));
        }
        // Adding zero turns -0, which would sort before it, into 0.
        return Double.parseDouble(text) + 0.0;
    }

    public double requiredNumber(String key) {
        return number(key).orElseThrow(() -> problem("There is no " + key + " in " + this + "."));
    }

    /** In whole km/h, rounded down. Tools write zero for a speed that they do not know. */
    public OptionalInt speed(String key) {
        return number(key).stream()
                .filter(kmh -> kmh >= 1)
                .mapToInt(kmh -> (int) Math.min(FASTEST_KMH, kmh))
                .findFirst();
    }

    /** The id; for want of one, something that leads to this place in the file. */
    public String id() {
        return get("id").isEmpty() ? name + "_" + line : get("id");
    }

    public Label label(String engineersName) {
        return new Label(id(), engineersName, line);
    }

    public SourceException problem(String message) {
        return new SourceException(line, message);
    }

    public Tag read() {
        read = true;
        return this;
    }

    /** Marks this and all in it as accounted for. */
    public Tag settle() {
        whollyRead = true;
        return this;
    }

    /** All children, none of which counts as read by this. */
    public List<Tag> children() {
        return children;
    }

    /** The children of that name, which do not count as read by this. */
    public List<Tag> peek(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** Reads all that lies along a path of names. A step such as "a|b" takes either name. */
    public List<Tag> all(String... path) {
        List<Tag> found = List.of(this);
        for (String step : path) {
            List<String> names = step.indexOf('|') < 0 ? List.of(step) : List.of(step.split("\\|"));
            List<Tag> next = new ArrayList<>();
            for (Tag parent : found) {
                for (Tag child : parent.children) {
                    if (names.contains(child.name)) {
                        next.add(child.read());
                    }
                }
            }
            found = next;
        }
        return found;
    }

    public Optional<Tag> first(String... path) {
        List<Tag> found = all(path);
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    /** The attribute ref of all that lies along a path. */
    public List<String> refs(String... path) {
        return all(path).stream().map(tag -> tag.get("ref")).toList();
    }

    /** The first of these; empty if there is none. */
    public String ref(String... path) {
        return first(path).map(tag -> tag.get("ref")).orElse("");
    }

    /** What was not read, counted by name. */
    public List<String> unread() {
        Map<String, List<Tag>> byName = new TreeMap<>();
        collectUnread(byName);
        return byName.entrySet().stream()
                .map(entry -> "%d %s (line %d)"
                        .formatted(
                                entry.getValue().size(),
                                entry.getKey(),
                                entry.getValue().get(0).line))
                .toList();
    }

    private void collectUnread(Map<String, List<Tag>> byName) {
        for (Tag child : children) {
            if (child.whollyRead) {
                continue;
            }
            if (child.read || child.isList()) {
                child.collectUnread(byName);
            } else {
                byName.computeIfAbsent(child.name, unused -> new ArrayList<>()).add(child);
            }
        }
    }

    /** Whether it only wraps things that have ids, whose names say more than its own. */
    private boolean isList() {
        return keysAndValues.isEmpty()
                && children.stream().allMatch(child -> !child.get("id").isEmpty() || child.isList());
    }

    @Override
    public String toString() {
        return get("id").isEmpty() ? name : name + " " + get("id");
    }
}
