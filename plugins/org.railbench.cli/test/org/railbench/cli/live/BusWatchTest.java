package org.railbench.cli.live;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.railbench.cli.live.Live.LHOTA;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railbench.commissioning.state.FieldState;
import org.railbench.commissioning.state.ModuleStatus;
import org.railbench.commissioning.traffic.Burst;
import org.railbench.commissioning.traffic.BusWatch;
import org.railbench.fieldbus.Codes;
import org.railbench.fieldbus.Frame;
import org.railbench.fieldbus.table.ModuleTable;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Occupancy;

class BusWatchTest {
    private static final Frame READ = Frame.ofWords(1, Frame.READ_INPUT, 1, 2);
    private static final Frame LT_OCCUPIED = new Frame(1, Frame.READ_INPUT, List.of(4, 0, 1, 0, 0));
    private static final Frame CAUTION = Frame.ofWords(1, Frame.WRITE, 1, 6);

    private final List<String> lines = new ArrayList<>();
    private final BusWatch watch = new BusWatch(
            LHOTA,
            LHOTA.infrastructure().wiring().bus(),
            Instant.EPOCH,
            (at, message) -> lines.add(message.meaning()),
            notice -> {});
    private long nanos;

    @Test
    void framesAreDecodedByName() {
        hear(
                READ,
                LT_OCCUPIED,
                CAUTION,
                CAUTION,
                Frame.ofWords(1, Frame.READ_HOLDING, 9, 1),
                new Frame(1, 0x83, List.of(2)),
                Frame.ofWords(0, Frame.WRITE, 1, 1));
        hear(":01040400010000F7\r\n");
        assertEquals(
                List.of(
                        "read section LT, section 1aK",
                        "section LT: occupied, section 1aK: free",
                        "write signal L: caution",
                        "written signal L: caution",
                        "read back output 9",
                        "refused (no such register): read back output 9",
                        "write every signal: stop",
                        "wrong LRC"),
                lines);
    }

    @Test
    void aSentFrameThatIsNoRequestIsAStray() {
        byte[] tooShort = new Frame(1, Frame.WRITE, List.of(0, 1, 0)).encode();
        watch.heard(new Burst(0, true, new String(tooShort, StandardCharsets.US_ASCII)));
        hear(CAUTION, CAUTION);
        assertEquals(3, lines.size());
        assertEquals(Optional.of(Aspect.CAUTION), field().aspect("L"));
    }

    @Test
    void aRepeatedWriteIsNotTakenForItsReply() {
        hear(CAUTION);
        pass(120);
        hear(CAUTION);
        assertEquals(Optional.empty(), field().aspect("L"));
        hear(CAUTION);
        assertEquals(Optional.of(Aspect.CAUTION), field().aspect("L"));
    }

    @Test
    void aProceedAspectLastsNoLongerThanTheWatchdogIsFed() {
        hear(CAUTION, CAUTION);
        Frame keepAlive = Frame.ofWords(1, Frame.WRITE, 1, Codes.KEEP_ALIVE);
        for (int second = 0; second < 5; second++) {
            pass(1000);
            hear(READ, LT_OCCUPIED, keepAlive, keepAlive);
        }
        assertEquals(Optional.of(Aspect.CAUTION), field().aspect("L"));
        for (int second = 0; second < 4; second++) {
            pass(1000);
            hear(READ, LT_OCCUPIED);
        }
        assertEquals(Optional.empty(), field().aspect("L"));
        assertEquals(Occupancy.OCCUPIED, field().section("LT").occupancy());
    }

    @Test
    void aLateReplyIsNotTakenForAnotherSections() {
        hear(Frame.ofWords(1, Frame.READ_INPUT, 1, 1));
        pass(120);
        hear(Frame.ofWords(1, Frame.READ_INPUT, 2, 1), new Frame(1, Frame.READ_INPUT, List.of(2, 0, 0)));
        assertEquals(Occupancy.UNKNOWN, field().section("1aK").occupancy());
        assertEquals("late reply, discarded", lines.get(lines.size() - 1));
    }

    @Test
    void anEchoIsNoReplyAndNoOtherMaster() {
        send(READ);
        hear(READ, LT_OCCUPIED);
        send(CAUTION);
        hear(CAUTION);
        assertEquals(Optional.empty(), field().aspect("L"));
        hear(CAUTION);
        assertEquals(Optional.of(Aspect.CAUTION), field().aspect("L"));
        assertEquals(0, watch.otherMastersRequests());
    }

    @Test
    void theImageIsComparedWithTheProjects() {
        int checksum = ModuleTable.of(
                        LHOTA, LHOTA.infrastructure().wiring().modules().get(0))
                .checksum();
        assertEquals(ModuleStatus.Image.EXPECTED, imageOf(1, 1, checksum));
        assertEquals(ModuleStatus.Image.OTHER_CONFIGURATION, imageOf(2, 1, checksum));
        assertEquals(ModuleStatus.Image.OTHER_VERSION, imageOf(1, 2, checksum));
        assertEquals(ModuleStatus.Image.NOT_TOLD, imageOf(3, 0, 0));
        assertEquals(ModuleStatus.Image.NOT_IN_PROJECT, imageOf(4, 1, checksum));
    }

    private ModuleStatus.Image imageOf(int address, int version, int checksum) {
        hear(
                Frame.ofWords(address, 3, Codes.IDENTITY_REGISTER, 2),
                new Frame(address, 3, List.of(4, 0, version, checksum >> 8, checksum & 0xFF)));
        return watch.snapshot(nanos).modules().get(address - 1).image();
    }

    private FieldState field() {
        return watch.snapshot(nanos).field();
    }

    private void pass(int millis) {
        nanos += Duration.ofMillis(millis).toNanos();
        watch.advanceTo(nanos);
    }

    private void send(Frame frame) {
        watch.heard(new Burst(nanos, true, new String(frame.encode(), US_ASCII)));
    }

    private void hear(Frame... frames) {
        Stream.of(frames).forEach(frame -> hear(new String(frame.encode(), US_ASCII)));
    }

    private void hear(String characters) {
        pass(20);
        watch.heard(new Burst(nanos, false, characters));
    }
}
