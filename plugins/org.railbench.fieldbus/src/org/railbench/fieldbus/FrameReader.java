package org.railbench.fieldbus;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Picks frames out of a stream of characters. A colon always starts afresh, and what is corrupt is only counted. */
public final class FrameReader {
    private static final int LONGEST_FRAME = 513;
    private static final int LONGEST_BODY = LONGEST_FRAME - ":\n".length();
    private static final Pattern BODY = Pattern.compile("(?:\\p{XDigit}{2}){3,}+\r");

    private final StringBuilder body = new StringBuilder();
    private boolean inFrame;
    private long corruptFrames;

    /** Returns the frame that this character completes. */
    public Optional<Frame> accept(byte character) {
        if (character == ':') {
            body.setLength(0);
            inFrame = true;
        } else if (inFrame && character == '\n') {
            inFrame = false;
            Optional<Frame> frame = decode();
            corruptFrames += frame.isEmpty() ? 1 : 0;
            return frame;
        } else if (inFrame && body.append((char) (character & 0xFF)).length() > LONGEST_BODY) {
            inFrame = false;
            corruptFrames++;
        }
        return Optional.empty();
    }

    /** Returns the frames that these characters complete. */
    public List<Frame> accept(byte[] characters) {
        List<Frame> frames = new ArrayList<>();
        for (byte character : characters) {
            accept(character).ifPresent(frames::add);
        }
        return frames;
    }

    /** How many frames were overlong, malformed or had a wrong LRC. */
    public long corruptFrames() {
        return corruptFrames;
    }

    private Optional<Frame> decode() {
        if (!BODY.matcher(body).matches()) {
            return Optional.empty();
        }
        List<Integer> bytes = new ArrayList<>();
        int sum = 0;
        for (byte value : HexFormat.of().parseHex(body, 0, body.length() - 1)) {
            bytes.add(value & 0xFF);
            sum += value;
        }
        return (sum & 0xFF) == 0
                ? Optional.of(new Frame(bytes.get(0), bytes.get(1), bytes.subList(2, bytes.size() - 1)))
                : Optional.empty();
    }
}
