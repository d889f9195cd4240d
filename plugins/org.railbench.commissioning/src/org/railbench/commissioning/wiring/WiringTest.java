package org.railbench.commissioning.wiring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.DirectOutputs;
import org.railbench.commissioning.StationFeed;
import org.railbench.commissioning.state.RegisterValue;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.model.diagnostics.Wording;
import org.railbench.signing.internal.AtomicFiles;

/**
 * A guided walk through every section, lamp and point, on a connection in Control. Each verdict is on disk before the
 * next check starts. Orders wait for the bus and the disk; looking on does not.
 */
public final class WiringTest implements AutoCloseable {
    private final Connection connection;
    private final Path file;
    private final String tester;
    private final List<Check> checks;
    private final StationFeed.Listener watcher = this::see;
    private volatile WiringRecord record;
    private volatile Optional<Trial> trial = Optional.empty();
    private Set<Check.Terminal> settling = Set.of();

    private WiringTest(Connection connection, Path file, String tester, List<Check> checks, WiringRecord record) {
        this.connection = connection;
        this.file = file;
        this.tester = tester;
        this.checks = checks;
        this.record = record;
    }

    /**
     * Takes the outputs from the interlocking, and goes on with the record in that file if there is one.
     *
     * @throws IOException with a sentence for the user, if the station is not at rest or the record does not fit
     */
    public static WiringTest open(Connection connection, Path file, String tester) throws IOException {
        List<Check> checks = Checks.of(connection.station());
        WiringRecord fresh = WiringRecord.begin(connection.setup(), checks);
        AtomicFiles.checkWritable(file);
        WiringRecord record = Files.exists(file) ? RecordFile.read(file) : fresh;
        Optional<String> obstacle = record.againstResuming(fresh)
                .map(why -> file + " cannot be resumed, because " + why + ". Choose another file for a new record.")
                .or(() -> connection.outputs().take().join());
        if (obstacle.isPresent()) {
            throw new IOException(obstacle.get());
        }
        WiringTest test = new WiringTest(connection, file, tester, checks, record);
        connection.addListener(test.watcher);
        return test;
    }

    public Connection connection() {
        return connection;
    }

    public Path file() {
        return file;
    }

    public List<Check> checks() {
        return checks;
    }

    public WiringRecord record() {
        return record;
    }

    /**
     * The first check without a verdict, looking on from that one and then from the top. Of a point's two checks, the
     * one for the position that it does not lie in comes first, so that it is seen to move in both.
     */
    public Optional<Check> nextUntested(Optional<Check> after) {
        Map<String, WiringRecord.Result> verdicts = record.verdicts();
        int first = after.map(checks::indexOf).orElse(-1) + 1;
        List<Check> untested = IntStream.range(first, first + checks.size())
                .mapToObj(index -> checks.get(index % checks.size()))
                .filter(check -> !verdicts.containsKey(check.title()))
                .toList();
        Predicate<Check> other = check -> !after.equals(Optional.of(check));
        return Stream.concat(
                        after.filter(check -> verdicts.containsKey(check.title())).stream(),
                        untested.stream().limit(1))
                .flatMap(near ->
                        untested.stream().filter(other).filter(check -> check.isPartnerOf(near) && isReadyFor(check)))
                .findFirst()
                .or(() -> untested.stream().findFirst());
    }

    private boolean isReadyFor(Check check) {
        Check.Stage start = check.stages().get(0);
        RegisterValue wanted = new RegisterValue(start.terminal().register(), start.code());
        return connection.snapshot().modules().stream()
                .anyMatch(module -> module.registers().contains(wanted));
    }

    /** Empty while no check runs. */
    public Optional<Progress> progress() {
        return trial.map(running -> {
            // The listener misses nothing, but is not told when the connection is held up.
            running.see(connection.snapshot());
            return running.progress();
        });
    }

    /** Leaves the check that runs, and starts this one. Returns why not, if it cannot be started. */
    public synchronized Optional<String> start(Check check) throws IOException {
        leave();
        Optional<String> obstacle = againstMoving(check);
        if (obstacle.isPresent()) {
            return obstacle;
        }
        Trial started = new Trial(check, settling);
        started.see(connection.snapshot());
        trial = Optional.of(started);
        obstacle = check.output()
                .flatMap(output -> connection.outputs().drive(output).join());
        if (obstacle.isPresent()) {
            trial = Optional.empty();
        } else {
            settling = check.output().isPresent() ? check.own() : Set.of();
        }
        return obstacle;
    }

    /** Returns why not, if the registers do not bear it out. */
    public synchronized Optional<String> pass(String remark) throws IOException {
        Optional<Progress> progress = progress().filter(Progress::mayPass);
        if (progress.isEmpty()) {
            return Optional.of("The check cannot pass: the modules have not shown what it needs.");
        }
        conclude(progress.get().check(), true, "", remark);
        return Optional.empty();
    }

    /** Any check can be failed, whether it runs or not. */
    public synchronized void fail(Check check, String remark) throws IOException {
        String finding = progress()
                .filter(progress -> progress.check().equals(check))
                .flatMap(progress -> progress.finding()
                        .or(() -> progress.mayPass()
                                ? Optional.empty()
                                : Optional.of("Read " + Wording.commas(progress.reads()) + ".")))
                .orElse("");
        conclude(check, false, finding, remark);
    }

    /** Puts the output to rest. If another input had changed, the check is recorded as failed. */
    public synchronized void leave() throws IOException {
        Optional<Progress> found =
                progress().filter(progress -> progress.finding().isPresent());
        if (found.isPresent()) {
            fail(found.get().check(), "");
        } else if (trial.isPresent()) {
            trial = Optional.empty();
            connection.outputs().rest().join();
        }
    }

    /** Leaves every signal at stop, and hands the station back to the interlocking. */
    @Override
    public synchronized void close() throws IOException {
        try {
            leave();
        } finally {
            connection.removeListener(watcher);
            connection.outputs().release().join();
        }
    }

    private void see(Snapshot snapshot) {
        trial.ifPresent(running -> running.see(snapshot));
    }

    /** A section that reads free proves nothing until its own wiring has passed. */
    private Optional<String> againstMoving(Check check) {
        Map<String, WiringRecord.Result> verdicts = record.verdicts();
        return check.output().stream()
                .flatMap(output ->
                        DirectOutputs.sectionsUnder(connection.station().infrastructure(), output).stream())
                .map(Checks::titleOfSection)
                .filter(title ->
                        !verdicts.containsKey(title) || !verdicts.get(title).passed())
                .findFirst()
                .map(title -> "Refused: " + title + " must pass first, to be trusted when it reads free.");
    }

    private void conclude(Check check, boolean passed, String finding, String remark) throws IOException {
        trial = Optional.empty();
        connection.outputs().rest().join();
        WiringRecord longer = record.with(
                new WiringRecord.Result(
                        check.title(),
                        passed,
                        finding,
                        remark.strip(),
                        tester,
                        Instant.now().truncatedTo(ChronoUnit.SECONDS)),
                connection.snapshot().modules());
        RecordFile.write(longer, file);
        record = longer;
    }
}
