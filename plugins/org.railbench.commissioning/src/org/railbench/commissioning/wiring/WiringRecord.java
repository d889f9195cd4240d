package org.railbench.commissioning.wiring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.railbench.commissioning.Setup;
import org.railbench.commissioning.state.ModuleStatus;
import org.railbench.signing.internal.Checksums;

/**
 * What a wiring test has found so far. It holds all that its report needs.
 *
 * @param library the SHA-256 of the verified library; empty on simulated modules
 * @param wiring the SHA-256 of the list of checks and their terminals
 * @param images by address, whether each module held the expected image when it was last seen
 * @param results every verdict, oldest first; the last for each check counts
 */
public record WiringRecord(
        String station,
        Optional<String> library,
        String wiring,
        String place,
        List<Item> items,
        SortedMap<Integer, ModuleStatus.Image> images,
        List<Result> results) {

    /** A check, as the report lists it. */
    public record Item(String title, String terminals) {}

    /** @param finding what the test noticed by itself; empty if nothing */
    public record Result(String title, boolean passed, String finding, String remark, String tester, Instant at) {
        /** The finding and the remark together. */
        public String notes() {
            return (finding + " " + remark).strip();
        }
    }

    public WiringRecord {
        items = List.copyOf(items);
        images = Collections.unmodifiableSortedMap(new TreeMap<>(images));
        results = List.copyOf(results);
    }

    static WiringRecord begin(Setup setup, List<Check> checks) {
        List<Item> items = checks.stream()
                .map(check -> new Item(check.title(), check.terminals()))
                .toList();
        String listed = items.stream()
                .map(item -> item.title() + "\t" + item.terminals() + "\n")
                .collect(Collectors.joining());
        return new WiringRecord(
                setup.station().name(),
                setup.library(),
                Checksums.sha256(listed.getBytes(UTF_8)),
                setup.place(),
                items,
                new TreeMap<>(),
                List.of());
    }

    /** By title, the verdict that counts. */
    public Map<String, Result> verdicts() {
        Map<String, Result> latest = new HashMap<>();
        results.forEach(result -> latest.put(result.title(), result));
        return latest;
    }

    public long count(boolean passed) {
        Map<String, Result> verdicts = verdicts();
        return items.stream()
                .map(item -> verdicts.get(item.title()))
                .filter(result -> result != null && result.passed() == passed)
                .count();
    }

    public long untested() {
        return items.size() - count(true) - count(false);
    }

    /** Such as "3 passed, 1 failed, 20 not tested". */
    public String tally() {
        return "%d passed, %d failed, %d not tested".formatted(count(true), count(false), untested());
    }

    WiringRecord with(Result result, List<ModuleStatus> modules) {
        SortedMap<Integer, ModuleStatus.Image> seen = new TreeMap<>(images);
        modules.forEach(module -> seen.merge(
                module.address(), module.image(), (before, now) -> now == ModuleStatus.Image.UNKNOWN ? before : now));
        List<Result> all = new ArrayList<>(results);
        all.add(result);
        return new WiringRecord(station, library, wiring, place, items, seen, all);
    }

    /** Why the verdicts of this record say nothing about what another is of. */
    Optional<String> againstResuming(WiringRecord wanted) {
        if (!station.equals(wanted.station)) {
            return Optional.of("it is of station " + station);
        } else if (library.isEmpty() != wanted.library.isEmpty()) {
            return Optional.of(library.isEmpty() ? "it was made on simulated modules" : "it was made on real modules");
        } else if (!library.equals(wanted.library)) {
            return Optional.of("it was made with another library");
        }
        return wiring.equals(wanted.wiring) && items.equals(wanted.items)
                ? Optional.empty()
                : Optional.of("the wiring has changed since");
    }
}
