package org.railbench.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.railbench.radio.sel5.CallSynthesis;
import org.railbench.radio.sel5.Recording;
import org.railbench.radio.table.CallCode;

/** Times the decoding of SEL5 calls, in ten minutes of noisy sound. */
final class RadioBenchmark {
    private static final int SECONDS = 600;
    private static final int SECONDS_BETWEEN_CALLS = 5;
    private static final double TARGET = 100;
    private static final double NOISE = 0.1;

    private final Path folder;

    RadioBenchmark(Path folder) {
        this.folder = folder;
    }

    void run(CommandBenchmark commands, Report report) throws IOException, InterruptedException {
        for (int rate : new int[] {CallSynthesis.DEFAULT_RATE, 48_000}) {
            Path wav = Files.write(folder.resolve("calls.wav"), recording(rate));
            requireEveryCall(wav);
            double speed = SECONDS / commands.medianSeconds("radio", "decode", wav.toString());
            report.figure("radio decode, 10 minutes at " + rate + " Hz, over real time", speed, "times");
            report.atMost("    for each second of sound", 1000 / speed, "ms", 1000 / TARGET);
        }
    }

    private static byte[] recording(int rate) throws IOException {
        Random random = new Random(1);
        List<CallCode> codes = CallCode.all();
        float[] samples = new float[SECONDS * rate];
        for (int start = 0; start < samples.length; start += SECONDS_BETWEEN_CALLS * rate) {
            float[] call = CallSynthesis.samples(codes.get(random.nextInt(codes.size())), true, rate);
            System.arraycopy(call, 0, samples, start, call.length);
        }
        for (int index = 0; index < samples.length; index++) {
            samples[index] = (float) (samples[index] / 2 + NOISE * random.nextGaussian());
        }
        return CallSynthesis.wav(samples, rate);
    }

    private static void requireEveryCall(Path wav) throws IOException {
        try (InputStream in = Files.newInputStream(wav)) {
            if (Recording.read(in).calls().size() != SECONDS / SECONDS_BETWEEN_CALLS) {
                throw new IOException("The decoder did not find every call.");
            }
        } catch (UnsupportedAudioFileException unreadable) {
            throw new IOException(unreadable);
        }
    }
}
