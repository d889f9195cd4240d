package org.railbench.radio.sel5;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.railbench.radio.table.CallCode;
import org.railbench.radio.table.Ctcss;

/** Makes the sound of a call. */
public final class CallSynthesis {
    public static final int DEFAULT_RATE = 22_050;

    private static final double TONE_LEVEL = 0.7;
    private static final double SUB_TONE_LEVEL = 0.1;
    private static final double FADE_SECONDS = 0.002;
    private static final int MILLIS = Zvei.FIRST_TONE_MILLIS + (CallCode.TONES - 1) * Zvei.TONE_MILLIS;

    private CallSynthesis() {}

    /** Samples from -1 to 1. The phase runs on from tone to tone and the ends fade, so nothing clicks. */
    public static float[] samples(CallCode code, boolean subTone, int rate) {
        String digits = code.digits();
        float[] samples = new float[(int) ((long) rate * MILLIS / 1000)];
        double step = 2 * Math.PI / rate;
        double phase = 0;
        for (int index = 0; index < samples.length; index++) {
            int afterFirst = (int) (index * 1000L / rate) - Zvei.FIRST_TONE_MILLIS;
            char digit = digits.charAt(afterFirst < 0 ? 0 : 1 + afterFirst / Zvei.TONE_MILLIS);
            double fade = Math.min(1, Math.min(index, samples.length - 1 - index) / (FADE_SECONDS * rate));
            double under = subTone ? SUB_TONE_LEVEL * Math.sin(step * Ctcss.HERTZ * index) : 0;
            samples[index] = (float) (fade * (TONE_LEVEL * Math.sin(phase) + under));
            phase += step * Zvei.hertz(digit);
        }
        return samples;
    }

    /** A WAV file, 16-bit mono. */
    public static byte[] wav(float[] samples, int rate) throws IOException {
        ByteBuffer pcm = ByteBuffer.allocate(samples.length * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (float sample : samples) {
            pcm.putShort((short) Math.round(sample * Short.MAX_VALUE));
        }
        AudioFormat format = new AudioFormat(rate, Short.SIZE, 1, true, false);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (AudioInputStream sound =
                new AudioInputStream(new ByteArrayInputStream(pcm.array()), format, samples.length)) {
            AudioSystem.write(sound, AudioFileFormat.Type.WAVE, file);
        }
        return file.toByteArray();
    }
}
