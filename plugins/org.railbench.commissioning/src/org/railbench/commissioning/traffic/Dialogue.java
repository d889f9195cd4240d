package org.railbench.commissioning.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railbench.fieldbus.Frame;
import org.railbench.interlocking.Bus;

/** Tells requests from replies and echoes, and finds the request that each reply belongs to. */
final class Dialogue {
    private static final int REMEMBERED_TIMEOUTS = 10;
    private static final int MOST_OWED = 256;
    private static final int WRITE_CHARACTERS = 17;

    record Asked(Frame frame, long at, boolean ours) {}

    enum Role {
        REQUEST,
        ECHO,
        REPLY,
        /** It answers an earlier request than the last, or may do so. Its values are not to be trusted. */
        LATE_REPLY,
        /** A reply to nothing that was heard, or a function that modules do not have. */
        STRAY
    }

    private final long replyLife;

    /** Only time tells another master's repeated write from the reply to the first. */
    private final long writeReplyLife;

    private final List<Asked> owed = new ArrayList<>();
    private Optional<Asked> last = Optional.empty();
    private boolean open;
    private boolean copyHeard;
    private boolean echoes;

    Dialogue(Bus bus) {
        replyLife = Math.max(
                bus.watchdog().toNanos(), REMEMBERED_TIMEOUTS * bus.timeout().toNanos());
        writeReplyLife =
                bus.wireTime(WRITE_CHARACTERS).plus(bus.timeout().dividedBy(2)).toNanos();
    }

    /** The last request, if nothing has answered it. */
    Optional<Asked> unanswered() {
        return open ? last : Optional.empty();
    }

    /** The last request, which a frame in the role of a reply answers. */
    Asked last() {
        return last.orElseThrow();
    }

    void forget() {
        open = false;
        echoes = false;
    }

    Role take(Frame frame, Burst burst) {
        owed.removeIf(asked -> burst.nanos() - asked.at() > replyLife);
        Role role = burst.sent() ? requestOrStray(frame) : roleOfHeard(frame, burst.nanos());
        if (role == Role.REQUEST) {
            last = Optional.of(new Asked(frame, burst.nanos(), burst.sent()));
            open = frame.address() != Frame.BROADCAST;
            copyHeard = false;
            if (owed.size() == MOST_OWED) {
                owed.remove(0);
            }
            if (frame.isReadRequest() || burst.sent()) {
                owed.add(last.get());
            }
        }
        return role;
    }

    private Role roleOfHeard(Frame frame, long now) {
        if (isEcho(frame)) {
            echoes = true;
            copyHeard = true;
            return Role.ECHO;
        }
        if (frame.isReadRequest()) {
            return Role.REQUEST;
        }
        boolean current = unanswered()
                .filter(asked -> frame.answers(asked.frame()) && isInTime(asked, now))
                .isPresent();
        Optional<Asked> oldest =
                owed.stream().filter(asked -> frame.answers(asked.frame())).findFirst();
        if (current && oldest.map(asked -> asked.frame().equals(last().frame())).orElse(true)) {
            settle(last());
            open = false;
            echoes &= copyHeard || !last().ours();
            return Role.REPLY;
        } else if (oldest.isPresent()) {
            settle(oldest.get());
            return Role.LATE_REPLY;
        }
        return requestOrStray(frame);
    }

    /** A recording may claim that anything was sent. */
    private static Role requestOrStray(Frame frame) {
        boolean write = frame.function() == Frame.WRITE && frame.data().size() == 4;
        return write || frame.isReadRequest() ? Role.REQUEST : Role.STRAY;
    }

    private boolean isEcho(Frame frame) {
        return !copyHeard
                && (frame.isReadRequest() || echoes)
                && unanswered()
                        .filter(asked -> asked.ours() && asked.frame().equals(frame))
                        .isPresent();
    }

    private boolean isInTime(Asked asked, long now) {
        return now - asked.at() <= (asked.ours() || asked.frame().isReadRequest() ? replyLife : writeReplyLife);
    }

    /** A module answers in order, so nothing that it was asked before is still to come. */
    private void settle(Asked answered) {
        int end = owed.contains(answered) ? owed.indexOf(answered) + 1 : owed.size();
        owed.subList(0, end)
                .removeIf(asked -> asked.frame().address() == answered.frame().address());
    }
}
