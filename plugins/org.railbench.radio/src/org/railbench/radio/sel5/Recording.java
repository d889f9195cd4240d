package org.railbench.radio.sel5;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.railbench.radio.table.CallCode;

/**
 * What a WAV file holds.
 *
 * @param cutShort whether it ends before its header says
 */
public record Recording(double seconds, boolean cutShort, List<Call> calls) {
    public static final int MOST_CHANNELS = 32;

    private static final int BLOCK_FRAMES = 4096;
    private static final int MOST_BITS = 64;
    /** How far the reader may have to go back, having looked for the sound behind tags and cover pictures. */
    private static final int HEADER_BUFFER = 1 << 20;

    private static final double SAME_CALL_SECONDS = 0.6;

    /**
     * Decodes each channel by itself, since a mix could cancel a call or bury it in the other channel's noise.
     *
     * @throws UnsupportedAudioFileException with a phrase for the user
     */
    public static Recording read(InputStream in) throws IOException, UnsupportedAudioFileException {
        try (AudioInputStream stored = open(in);
                AudioInputStream sound = asFloats(stored)) {
            int rate = Math.round(sound.getFormat().getSampleRate());
            List<CallDecoder> channels = Stream.generate(() -> new CallDecoder(rate))
                    .limit(sound.getFormat().getChannels())
                    .toList();
            long frames = feed(sound, channels);
            if (frames == 0) {
                throw new UnsupportedAudioFileException(
                        "it holds no sound, or its recorder left the header unfinished");
            }
            return new Recording((double) frames / rate, frames < stored.getFrameLength(), merge(channels));
        }
    }

    private static AudioInputStream open(InputStream in) throws IOException, UnsupportedAudioFileException {
        try {
            return AudioSystem.getAudioInputStream(new BufferedInputStream(in, HEADER_BUFFER));
        } catch (UnsupportedAudioFileException
                | EOFException
                | IllegalArgumentException
                | ArithmeticException unreadable) {
            throw new UnsupportedAudioFileException(
                    "its header is damaged, or it is compressed, big-endian or RF64. Save it as plain WAV with PCM, floating-point, A-law or mu-law samples");
        }
    }

    private static AudioInputStream asFloats(AudioInputStream stored) throws UnsupportedAudioFileException {
        AudioFormat format = stored.getFormat();
        float rate = format.getSampleRate();
        int channels = format.getChannels();
        if (rate < CallDecoder.LEAST_RATE || rate > CallDecoder.MOST_RATE) {
            throw new UnsupportedAudioFileException("its rate of %.0f Hz is not within %d to %d Hz"
                    .formatted(rate, CallDecoder.LEAST_RATE, CallDecoder.MOST_RATE));
        }
        if (channels > MOST_CHANNELS) {
            throw new UnsupportedAudioFileException(
                    "it has " + channels + " channels, and the limit is " + MOST_CHANNELS);
        }
        int bits = format.getSampleSizeInBits();
        if (bits > MOST_BITS || format.getFrameSize() != channels * ((bits + Byte.SIZE - 1) / Byte.SIZE)) {
            throw new UnsupportedAudioFileException("its header is damaged: the size of its samples makes no sense");
        }
        try {
            boolean companded = List.of(AudioFormat.Encoding.ALAW, AudioFormat.Encoding.ULAW)
                    .contains(format.getEncoding());
            return AudioSystem.getAudioInputStream(
                    new AudioFormat(
                            AudioFormat.Encoding.PCM_FLOAT,
                            rate,
                            Float.SIZE,
                            channels,
                            channels * Float.BYTES,
                            rate,
                            false),
                    companded ? AudioSystem.getAudioInputStream(AudioFormat.Encoding.PCM_SIGNED, stored) : stored);
        } catch (IllegalArgumentException noConversion) {
            throw new UnsupportedAudioFileException(
                    "samples of " + bits + " bits in " + format.getEncoding() + " cannot be read");
        }
    }

    private static long feed(AudioInputStream sound, List<CallDecoder> channels) throws IOException {
        int frameSize = sound.getFormat().getFrameSize();
        ByteBuffer block = ByteBuffer.allocate(BLOCK_FRAMES * frameSize).order(ByteOrder.LITTLE_ENDIAN);
        long frames = 0;
        for (int length = sound.read(block.array()); length > 0; length = sound.read(block.array())) {
            for (int channel = 0; channel < channels.size(); channel++) {
                CallDecoder decoder = channels.get(channel);
                for (int place = channel * Float.BYTES; place < length; place += frameSize) {
                    decoder.add(block.getFloat(place));
                }
            }
            frames += length / frameSize;
        }
        return frames;
    }

    /** A call that is on several channels counts once. */
    private static List<Call> merge(List<CallDecoder> channels) {
        List<Call> heard = channels.stream()
                .flatMap(channel -> channel.finish().stream())
                .sorted(Comparator.comparingDouble(Call::start))
                .toList();
        List<Call> calls = new ArrayList<>();
        Map<CallCode, Integer> latest = new HashMap<>();
        for (Call call : heard) {
            Integer place = latest.get(call.code());
            if (place == null || call.start() - calls.get(place).start() > SAME_CALL_SECONDS) {
                latest.put(call.code(), calls.size());
                calls.add(call);
            } else if (call.hasSubTone()) {
                calls.set(place, call);
            }
        }
        return List.copyOf(calls);
    }
}
