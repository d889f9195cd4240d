package org.railbench.exchange.layouts.convert;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;

/** Hands out names, each once within its scope. The source's own come first, so that no made-up one displaces them. */
public final class Namer {
    /** Leaves room within the language's limit for what is added to tell names apart. */
    private static final int LONGEST = 180;

    private static final int LIMIT = 200;

    private record Claim(String wanted, boolean own, List<String> scopes, Consumer<String> taker) {}

    private final Survey survey;
    private final List<Claim> claims = new ArrayList<>();
    private final Set<List<String>> taken = new HashSet<>();
    private final Map<String, Integer> nextSuffix = new HashMap<>();

    public Namer(Survey survey) {
        this.survey = survey;
    }

    /** The text as the language can hold it. */
    public static String writable(String text) {
        String name = Normalizer.normalize(Label.printable(text), Normalizer.Form.NFC);
        String cut = name.length() > LIMIT ? Label.printable(name.substring(0, LONGEST)) : name;
        return cut.isBlank() ? "_" : cut;
    }

    /** What to call things of one kind. A name that several of them have is joined with the id, or gives way to it. */
    public Map<Label, String> stems(String kind, Collection<Label> labels) {
        Map<String, Long> uses =
                labels.stream().distinct().collect(Collectors.groupingBy(this::plain, Collectors.counting()));
        Map<Label, String> stems = new HashMap<>();
        for (Label label : labels) {
            String stem = plain(label);
            if (uses.get(stem) > 1 && label.isNamed() && !label.name().equals(label.id())) {
                stem = writable(stem.endsWith(".") ? label.id() : stem + "_" + label.id());
            }
            if (!label.isNamed()) {
                survey.note(Topic.NAMED_BY_ID, kind + " " + stem);
            } else if (!stem.equals(label.name()) && !stem.equals(label.name().strip())) {
                survey.note(Topic.RENAMED, "%s %s to %s".formatted(kind, label.name(), stem));
            }
            stems.put(label, stem);
        }
        return stems;
    }

    /** @param own whether the name is the source's, rather than made from one */
    public void claim(String wanted, boolean own, List<String> scopes, Consumer<String> taker) {
        claims.add(new Claim(writable(wanted), own, scopes, taker));
    }

    public void handOut() {
        claims.sort(Comparator.comparing(claim -> !claim.own()));
        for (Claim claim : claims) {
            String name = claim.wanted();
            String stem = name.length() > LONGEST ? Label.printable(name.substring(0, LONGEST)) : name;
            while (isTaken(name, claim.scopes())) {
                name = stem + "_" + (nextSuffix.merge(stem, 1, Integer::sum) + 1);
            }
            if (claim.own() && !name.equals(claim.wanted())) {
                survey.note(
                        Topic.RENAMED, "%s %s to %s".formatted(claim.scopes().get(0), claim.wanted(), name));
            }
            for (String scope : claim.scopes()) {
                taken.add(List.of(scope, name));
            }
            claim.taker().accept(name);
        }
        claims.clear();
    }

    private boolean isTaken(String name, List<String> scopes) {
        return scopes.stream().anyMatch(scope -> taken.contains(List.of(scope, name)));
    }

    private String plain(Label label) {
        return writable(
                survey.isExact() ? label.best() : Label.printable(label.best()).strip());
    }
}
