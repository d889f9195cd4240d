package org.railbench.fieldbus;

import java.io.IOException;
import java.util.Optional;

/** Sends one request and picks its reply out of echoes, noise and other modules' late replies. */
final class ModbusMaster {
    private static final int READ_CHARACTERS = 28;
    private static final int CHARACTERS_PER_REGISTER = 4;

    /** Whether the adapter hands back what is sent. Only a read can tell: a write's echo looks like its reply. */
    private enum Echo {
        UNKNOWN,
        PRESENT,
        ABSENT
    }

    private final Wire wire;
    private final BusTimes times;
    private final OwedReplies owed;
    private final FrameReader reader = new FrameReader();
    private Echo echo = Echo.UNKNOWN;
    private boolean copyHeard;

    ModbusMaster(Wire wire, BusTimes times) {
        this.wire = wire;
        this.times = times;
        this.owed = new OwedReplies(times.replyLife);
    }

    /** The characters of a read and its reply together. */
    static int readCharacters(int registers) {
        return READ_CHARACTERS + CHARACTERS_PER_REGISTER * registers;
    }

    /** The next adapter may be another make. */
    void forgetAdapter() {
        echo = Echo.UNKNOWN;
    }

    Presence probe(int address) throws IOException {
        Attempt attempt = attempt(IdentityRead.request(address));
        if (attempt instanceof Attempt.Failed failed) {
            return failed.corruptFrames() == 0 ? Presence.SILENT : Presence.GARBLED;
        }
        return Presence.ANSWERS;
    }

    Attempt attempt(Frame request) throws IOException {
        reader.accept(wire.read(0)).forEach(owed::settle);
        owed.expire(wire.nanos());
        if (request.function() == Frame.WRITE || !owed.couldConfuse(request)) {
            return exchange(request);
        }
        // Any answer to the other read function, an exception too, shows that the late reply is not coming any more.
        int otherFunction = request.function() == Frame.READ_INPUT ? Frame.READ_HOLDING : Frame.READ_INPUT;
        Attempt attempt = exchange(Frame.ofWords(request.address(), otherFunction, Codes.IDENTITY_REGISTER, 2));
        return attempt instanceof Attempt.Answered ? new Attempt.Resynchronised() : attempt;
    }

    private Attempt exchange(Frame request) throws IOException {
        boolean isWrite = request.function() == Frame.WRITE;
        int characters = isWrite ? BusTimes.WRITE_CHARACTERS : readCharacters(request.word(2));
        long corruptBefore = reader.corruptFrames();
        long askedAt = wire.nanos();
        long deadline = askedAt + characters * times.character + times.timeout;
        owed.add(request, askedAt);
        copyHeard = false;
        wire.write(request.encode());
        Optional<Frame> reply = awaitReply(request, deadline);
        int corrupt = (int) (reader.corruptFrames() - corruptBefore);
        if (!isWrite) {
            learnEcho(reply.isPresent() && corrupt == 0);
        } else if (reply.isEmpty() && copyHeard && echo == Echo.UNKNOWN) {
            // Echo or reply: the read-back will tell.
            reply = Optional.of(request);
        }
        long latency = wire.nanos() - askedAt;
        // If this process was held up, the reply tells of the past.
        return reply.isPresent() && latency <= deadline - askedAt + times.throwLife
                ? new Attempt.Answered(reply.get(), askedAt, latency)
                : new Attempt.Failed(corrupt);
    }

    private Optional<Frame> awaitReply(Frame request, long deadline) throws IOException {
        Optional<Frame> reply = Optional.empty();
        long left;
        do {
            left = deadline - wire.nanos();
            for (Frame frame : reader.accept(wire.read(Math.max(0, left)))) {
                if (mayBeEcho(frame, request)) {
                    copyHeard = true;
                } else {
                    owed.settle(frame);
                    reply = frame.answers(request) ? Optional.of(frame) : reply;
                }
            }
        } while (reply.isEmpty() && left > 0);
        return reply;
    }

    private boolean mayBeEcho(Frame frame, Frame request) {
        return !copyHeard && (request.function() != Frame.WRITE || echo != Echo.ABSENT) && frame.equals(request);
    }

    private void learnEcho(boolean answeredCleanly) {
        if (copyHeard) {
            echo = Echo.PRESENT;
        } else if (answeredCleanly && echo == Echo.UNKNOWN) {
            echo = Echo.ABSENT;
        }
    }
}
