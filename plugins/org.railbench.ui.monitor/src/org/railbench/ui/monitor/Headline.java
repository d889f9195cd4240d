package org.railbench.ui.monitor;

import java.util.List;
import java.util.Locale;
import org.eclipse.swt.graphics.RGB;
import org.railbench.commissioning.Setup;
import org.railbench.commissioning.state.Snapshot;

/**
 * The mode and the state of the connection, in words and colours.
 *
 * @param mode one or two words in capitals
 * @param warning why the picture is not whole or not moving; empty if it is
 */
public record Headline(String mode, String detail, String warning, RGB ground) {

    /** The ground of a warning. */
    public static final RGB TROUBLE = new RGB(0x6A, 0x1B, 0x9A);

    private static final RGB IDLE = new RGB(0x4A, 0x52, 0x5A);
    private static final RGB LISTEN = new RGB(0x1B, 0x5F, 0xB0);
    private static final RGB READ = new RGB(0x1B, 0x70, 0x3C);
    private static final RGB SIMULATED_CONTROL = new RGB(0x9A, 0x54, 0x00);
    private static final RGB CONTROL = new RGB(0xC0, 0x1C, 0x1C);

    public static Headline of(CurrentConnection current) {
        if (current.feed().isEmpty()) {
            return new Headline(
                    "NOT CONNECTED",
                    current.activity().map(words -> words + "...").orElse(""),
                    current.failure().orElse(""),
                    IDLE);
        }
        Snapshot snapshot = current.snapshot().orElseThrow();
        String station = current.feed().orElseThrow().station().name();
        return current.connection()
                .map(connection -> of(connection.setup(), snapshot))
                .orElseGet(() ->
                        new Headline("REPLAY", "A recording of " + station + ", not its present state", "", IDLE));
    }

    private static Headline of(Setup setup, Snapshot snapshot) {
        String place = setup.station().name() + " on " + setup.place();
        if (snapshot.link() == Snapshot.Link.CLOSED) {
            return new Headline("CONNECTION ENDED", place, snapshot.problem().orElse(""), IDLE);
        }
        boolean real = setup.port().isPresent();
        RGB ground =
                switch (setup.mode()) {
                    case LISTEN -> LISTEN;
                    case READ -> READ;
                    case CONTROL -> real ? CONTROL : SIMULATED_CONTROL;
                };
        return new Headline(
                setup.mode().toString().toUpperCase(Locale.ROOT) + (real ? "" : ", SIMULATED"),
                place + ". " + setup.mode() + " " + setup.mode().promise() + "."
                        + setup.library()
                                .map(sha -> " Library " + sha.substring(0, 12) + ".")
                                .orElse(""),
                warningOf(snapshot),
                ground);
    }

    private static String warningOf(Snapshot snapshot) {
        List<String> silent = snapshot.modules().stream()
                .filter(module -> module.inProject() && !module.health().isAlive())
                .map(module -> String.valueOf(module.address()))
                .toList();
        return switch (snapshot.link()) {
            case NO_DATA -> ("NO DATA. " + snapshot.problem().orElse("")).strip();
            case PARTIAL -> "No data from module" + (silent.size() == 1 ? " " : "s ") + String.join(", ", silent) + ".";
            default -> "";
        };
    }
}
