package org.railbench.fieldbus;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointPosition;

class FramesTest {
    private static final Frame READ = Frame.ofWords(0x11, Frame.READ_HOLDING, 0x6B, 3);
    private static final String READ_TEXT = ":1103006B00037E\r\n";

    @Test
    void encodesWithTheTwosComplementOfTheSum() {
        assertEquals(READ_TEXT, new String(READ.encode(), StandardCharsets.US_ASCII));
    }

    @Test
    void aColonStartsAfreshAndLowerCaseIsRead() {
        assertEquals(List.of(READ), read(new FrameReader(), "\0\n:11" + READ_TEXT.toLowerCase(Locale.ROOT)));
    }

    @Test
    void countsWhatIsCorruptAndCarriesOn() {
        FrameReader reader = new FrameReader();
        String corrupt = ":1103006B00037F\r\n:1103006B00037E\n:11G3\r\n:00\r\n:000\r\n:" + "00".repeat(256) + "\r\n";
        assertEquals(List.of(READ), read(reader, corrupt + READ_TEXT));
        assertEquals(6, reader.corruptFrames());
        assertEquals(1, read(reader, ":" + "00".repeat(255) + "\r\n").size());
    }

    @Test
    void randomFramesSurviveNoiseButNoChangedDigit() {
        Random random = new Random(1);
        FrameReader reader = new FrameReader();
        for (int round = 0; round < 2000; round++) {
            List<Integer> data =
                    random.ints(random.nextInt(253), 0, 256).boxed().toList();
            Frame frame = new Frame(random.nextInt(248), random.nextInt(256), data);
            byte[] noise = new byte[random.nextInt(600)];
            random.nextBytes(noise);
            assertEquals(List.of(), reader.accept(noise));
            byte[] characters = frame.encode();
            assertEquals(List.of(frame), reader.accept(characters));
            int digit = 1 + random.nextInt(characters.length - 3);
            characters[digit] = (byte) (characters[digit] == '7' ? 'A' : '7');
            assertEquals(List.of(), reader.accept(characters));
        }
    }

    @Test
    void codesReadBackAsWhatTheyStandFor() {
        for (Aspect aspect : Aspect.values()) {
            assertEquals(Optional.of(aspect), Codes.aspect(Codes.of(aspect)));
        }
        assertEquals(Optional.empty(), Codes.aspect(Codes.ERROR));
        assertEquals(Optional.of(PointPosition.ON), Codes.position(0x10, ElementKind.DERAILER));
        assertEquals(Optional.of(PointPosition.STRAIGHT), Codes.position(0x11, ElementKind.SLIP));
        assertEquals(Optional.empty(), Codes.position(Codes.UNDEFINED, ElementKind.POINT));
    }

    private static List<Frame> read(FrameReader reader, String text) {
        return reader.accept(text.getBytes(StandardCharsets.US_ASCII));
    }
}
