package org.railbench.cli.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.cli.live.Live.LHOTA;
import static org.railbench.cli.live.Live.await;
import static org.railbench.cli.live.Live.section;
import static org.railbench.cli.live.Live.signal;
import static org.railbench.cli.live.Live.stage;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Mode;
import org.railbench.commissioning.replay.Playback;
import org.railbench.commissioning.state.ModuleStatus;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.commissioning.trace.Excerpt;
import org.railbench.commissioning.trace.Message;
import org.railbench.commissioning.trace.Trace;
import org.railbench.commissioning.trace.TraceFilter;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Station;
import org.railbench.signing.Trust;
import org.railbench.signing.VerifiedLibrary;
import org.railbench.simulator.scenario.Deed;
import org.railbench.station.library.LibraryFormat;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PlaybackTest {
    private final Trace trace = new Trace();

    @TempDir
    private Path folder;

    @Test
    void aRecordingBegunLateStillHasTheRoutesAndCanBeWoundBack() throws IOException {
        Path log = folder.resolve("late.log");
        try (Connection connection = Live.simulate(LHOTA, Mode.CONTROL, new Trace())) {
            connection.give(new Command.RequestRoute("L-L1"));
            await(connection, signal("L", Aspect.CAUTION));
            connection.startRecording(log);
            stage(connection, Deed.OCCUPY, "1aK");
            await(connection, signal("L", Aspect.STOP));
        }
        try (Playback playback = Playback.open(log, LHOTA, trace)) {
            assertEquals(List.of(), playback.remarks());
            seek(playback, "written signal L: stop");
            Snapshot late = await(playback, section("1aK", Occupancy.OCCUPIED));
            assertEquals(Optional.of("L-L1"), late.field().section("1K").route());
            playback.seek(Duration.ZERO);
            await(playback, section("1aK", Occupancy.UNKNOWN));
            playback.setSpeed(1000);
            playback.setPlaying(true);
            await(playback, section("1aK", Occupancy.OCCUPIED).and(snapshot -> !playback.isPlaying()));
            assertEquals(playback.length(), playback.position());
        }
    }

    @Test
    void aRecordingOfFormatOneShowsItsFramesAndModules() throws IOException {
        try (Playback playback = Playback.open(Live.STORED.resolve("recording-1.log"), LHOTA, trace)) {
            seek(playback, "section 2K: occupied");
            Snapshot snapshot = await(playback, section("2K", Occupancy.OCCUPIED));
            assertEquals(ModuleStatus.Image.EXPECTED, snapshot.modules().get(0).image());
            seek(playback, "has been disconnected");
            await(playback, section("2K", Occupancy.UNKNOWN));
            playback.seek(playback.length());
            await(playback, last -> last.problem().equals(Optional.of("No module is heard.")));
        }
    }

    @Test
    void aLogThatRunWroteHasNoFramesButIsPlayedAllTheSame() throws Exception {
        Path log = Live.STORED.resolve("traffic-1.log");
        Clock whileValid = Clock.fixed(Instant.parse("2030-01-01T00:00:00Z"), ZoneOffset.UTC);
        Path jar = Live.STORED.resolve("library-1.jar");
        Station station = LibraryFormat.load(
                jar, VerifiedLibrary.open(jar, Trust.of(List.of(Live.STORED.resolve("library-1.pem"))), whileValid));
        assertEquals(Set.of(station.name()), Playback.stationsIn(log));
        try (Playback playback = Playback.open(log, station, trace)) {
            assertEquals(List.of(), playback.remarks());
            seek(playback, "setting");
            await(
                    playback,
                    snapshot -> !snapshot.interlocking().orElseThrow().routes().isEmpty());
        }
        assertEquals(
                log + " holds nothing of station Lhota, but of Rozcestí.",
                assertThrows(IOException.class, () -> Playback.open(log, LHOTA, trace))
                        .getMessage());
    }

    @Test
    void aStationThatHasChangedShowsOnlyTheReadings() throws IOException {
        Path log = folder.resolve("changed.log");
        try (Connection connection = Live.simulate(LHOTA, Mode.CONTROL, new Trace())) {
            connection.startRecording(log);
            connection.give(new Command.RequestRoute("L-L2"));
            await(connection, signal("L", Aspect.CAUTION));
        }
        Station changed = Live.station(Live.text("lhota/lhota.rail").replaceAll("route L -> L2.*", ""));
        try (Playback playback = Playback.open(log, changed, trace)) {
            assertTrue(playback.remarks().get(0).contains("does not do what was logged"));
            playback.seek(playback.length());
            assertEquals(
                    Optional.empty(),
                    await(playback, signal("L", Aspect.CAUTION)).interlocking());
        }
    }

    /** To the last line with those words. */
    private void seek(Playback playback, String words) {
        Excerpt found = trace.select(new TraceFilter(words, Message.Kind.ROUTINE));
        playback.seek(
                found.line(words.startsWith("section") ? 0 : found.size() - 1).at());
    }
}
