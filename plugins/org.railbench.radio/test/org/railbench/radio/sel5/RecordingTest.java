package org.railbench.radio.sel5;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.radio.Tool;
import org.railbench.radio.table.CallCode;

class RecordingTest {
    private static final int RATE = CallSynthesis.DEFAULT_RATE;

    @TempDir
    Path folder;

    @Test
    void multimonReadsEveryAddressWithEachPublishedType() throws IOException, InterruptedException {
        List<String> expected = new ArrayList<>();
        StringBuilder files = new StringBuilder();
        for (CallCode code : CallCode.all()) {
            if (code.type().publishedMeaning().isPresent()) {
                Files.write(folder.resolve(code.digits() + ".wav"), wav(code));
                files.append(code.digits()).append(".wav gap.wav ");
                expected.add("ZVEI1: " + code.digits());
            }
        }
        Files.write(folder.resolve("gap.wav"), CallSynthesis.wav(noise(), RATE));
        Tool.run(folder, "sox " + files + "all.raw");
        assertEquals(81, expected.size());
        assertEquals(
                expected,
                Tool.run(folder, "multimon-ng -q -c -a ZVEI1 -t raw all.raw")
                        .lines()
                        .toList());
    }

    @Test
    void readsWhatSoxSynthesisedInEveryUsualFormat()
            throws IOException, InterruptedException, UnsupportedAudioFileException {
        Tool.run(
                folder,
                "sox -n -r 48000 tones.wav synth 1.5 sine 1270 : synth 0.07 sine 2400 : synth 0.07 sine 1060 : synth 0.07 sine 2200 : synth 0.07 sine 1160");
        Tool.run(folder, "sox -n -r 48000 sub.wav synth 1.78 sine 250.3");
        Tool.run(folder, "sox -R -n -r 48000 noise.wav synth 2 pinknoise");
        Tool.run(folder, "sox -m -v 0.4 tones.wav -v 0.06 sub.wav -v 0.4 noise.wav call.wav");
        assertEquals(List.of("30192 false"), read("tones.wav"));
        for (String conversion : List.of(
                "-r 8000 -b 8 out.wav",
                "-r 8000 -e mu-law out.wav",
                "-r 8000 -e a-law out.wav",
                "-r 11025 -b 16 out.wav speed 1.015",
                "-r 16000 -b 16 out.wav speed 0.985",
                "-r 44100 -b 24 -c 2 out.wav",
                "-r 48000 -b 32 -c 6 out.wav",
                "-r 96000 -e float -b 32 out.wav",
                "-r 192000 -e float -b 64 out.wav",
                "-r 32000 -e float -b 32 -c 4 out.wav",
                "-b 16 out.wav remix 1 1v-1",
                "-b 16 out.wav remix 0 1",
                "-b 16 out.wav gain -50",
                "-b 16 out.wav gain 15",
                "-b 16 out.wav dcshift 0.2")) {
            Tool.run(folder, "sox -R call.wav " + conversion);
            assertEquals(List.of("30192 true"), read("out.wav"), conversion);
        }
        Tool.run(folder, "sox call.wav -r 8000 -e ima-adpcm out.wav");
        assertTrue(assertThrows(UnsupportedAudioFileException.class, () -> read("out.wav"))
                .getMessage()
                .contains("compressed"));
    }

    @Test
    void aFileThatEndsEarlySaysSo() throws IOException, UnsupportedAudioFileException {
        byte[] wav = wav(CallCode.all().get(0));
        assertFalse(Recording.read(new ByteArrayInputStream(wav)).cutShort());
        Recording cut = Recording.read(new ByteArrayInputStream(wav, 0, wav.length - 5001));
        assertTrue(cut.cutShort());
        assertEquals(List.of(), cut.calls());
    }

    @Test
    void mutatedHeadersGiveAResultOrAClearError() throws IOException {
        byte[] valid = CallSynthesis.wav(noise(), RATE);
        Random random = new Random(8);
        Set<Boolean> refusals = new HashSet<>();
        for (int round = 0; round < 1500; round++) {
            byte[] wav = Arrays.copyOf(valid, round % 10 == 0 ? 1 + random.nextInt(60) : 400);
            for (int change = random.nextInt(3); change >= 0; change--) {
                wav[random.nextInt(Math.min(44, wav.length))] =
                        (byte) (random.nextInt(5) == 0 ? 0 : random.nextInt(256));
            }
            try {
                assertEquals(
                        List.of(), Recording.read(new ByteArrayInputStream(wav)).calls());
                refusals.add(false);
            } catch (UnsupportedAudioFileException refused) {
                assertTrue(refused.getMessage().matches("(it|its|samples) .*"), refused.getMessage());
                refusals.add(true);
            }
        }
        assertEquals(Set.of(true, false), refusals);
    }

    /** A quarter of a second of faint hiss. */
    private static float[] noise() {
        Random random = new Random(9);
        float[] samples = new float[RATE / 4];
        IntStream.range(0, samples.length).forEach(index -> samples[index] = (float) random.nextGaussian() / 100);
        return samples;
    }

    private static byte[] wav(CallCode code) throws IOException {
        return CallSynthesis.wav(CallSynthesis.samples(code, true, RATE), RATE);
    }

    private List<String> read(String name) throws IOException, UnsupportedAudioFileException {
        try (InputStream in = Files.newInputStream(folder.resolve(name))) {
            return Recording.read(in).calls().stream()
                    .map(call -> call.code().digits() + " " + call.hasSubTone())
                    .toList();
        }
    }
}
