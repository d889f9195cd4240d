package org.railbench.commissioning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.railbench.fieldbus.Presence;
import org.railbench.interlocking.FieldModule;
import org.railbench.model.diagnostics.Wording;

/** A search of every address, for modules that are missing or not in the project. Any thread may look at it. */
public final class BusScan {
    public static final int ADDRESSES = 247;

    private final Set<Integer> expected;
    private final int retries;

    /** How much longer than each probe the polling goes on before the next. */
    private final int pollingShare;

    private final Map<Integer, Presence> found = new ConcurrentHashMap<>();
    private final CompletableFuture<Optional<String>> outcome = new CompletableFuture<>();
    private int attempts;
    private long nextProbeAt;

    /** @param start hands the scan to the connection's thread; what it returns ends if that thread will not go on */
    BusScan(Setup setup, Function<BusScan, CompletableFuture<Optional<String>>> start) {
        expected = setup.station().infrastructure().wiring().modules().stream()
                .map(FieldModule::address)
                .collect(Collectors.toSet());
        retries = setup.bus().retries();
        pollingShare = setup.mode() == Mode.CONTROL ? 2 : 1;
        CompletableFuture<Optional<String>> errand = start.apply(this);
        errand.thenAccept(outcome::complete);
        outcome.whenComplete((result, failure) -> errand.cancel(false));
    }

    /** Ends with nothing once all addresses have been asked, or else with a sentence. */
    public CompletableFuture<Optional<String>> outcome() {
        return outcome;
    }

    public void cancel() {
        outcome.complete(Optional.of("The scan was cancelled."));
    }

    /** How many addresses have been asked. */
    public int progress() {
        return found.size();
    }

    public List<Integer> missing() {
        return those(Presence.SILENT, expected::contains);
    }

    public List<Integer> notInProject() {
        return those(Presence.ANSWERS, address -> !expected.contains(address));
    }

    /** As when two modules have one address. */
    public List<Integer> garbled() {
        return those(Presence.GARBLED, address -> true);
    }

    /** What has been found so far, in a sentence or two. */
    public String summary() {
        List<String> sentences = new ArrayList<>();
        sentences.add("Found %d of the project's %s."
                .formatted(
                        those(Presence.ANSWERS, expected::contains).size(), Wording.count(expected.size(), "module")));
        say(sentences, "Missing", missing());
        say(sentences, "Not in the project", notInProject());
        say(sentences, "Garbled, as when two modules share one", garbled());
        if (sentences.size() == 1 && progress() == ADDRESSES) {
            sentences.add("No other address answers.");
        }
        return String.join(" ", sentences);
    }

    /** Asks one address, unless the polling is to have more time first. */
    void advance(Driver driver) {
        long start = driver.nanos();
        if (start < nextProbeAt) {
            return;
        }
        int address = progress() + 1;
        Presence presence = driver.probe(address);
        nextProbeAt = driver.nanos() + pollingShare * (driver.nanos() - start);
        boolean doubtful = presence == Presence.GARBLED || presence == Presence.SILENT && expected.contains(address);
        if (presence == Presence.NOT_ASKED) {
            outcome.complete(Optional.of("The scan has stopped, because the port is out of use."));
        } else if (!doubtful || ++attempts > retries) {
            attempts = 0;
            found.put(address, presence);
            if (address == ADDRESSES) {
                outcome.complete(Optional.empty());
            }
        }
    }

    private List<Integer> those(Presence presence, Predicate<Integer> wanted) {
        return found.keySet().stream()
                .filter(address -> found.get(address) == presence)
                .filter(wanted)
                .sorted()
                .toList();
    }

    private static void say(List<String> sentences, String label, List<Integer> addresses) {
        if (!addresses.isEmpty()) {
            sentences.add(
                    label + (addresses.size() == 1 ? ": address " : ": addresses ") + Wording.commas(addresses) + ".");
        }
    }
}
