package org.railbench.cli.output;

import java.io.PrintWriter;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.railbench.commissioning.BusScan;
import org.railbench.commissioning.state.ModuleStatus;
import org.railbench.commissioning.state.RegisterValue;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.commissioning.trace.Excerpt;
import org.railbench.commissioning.trace.Message;
import org.railbench.commissioning.trace.Trace;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Register;
import org.railbench.model.diagnostics.Wording;

/** What the monitor prints: a line of text, or of JSON, for each thing that changes. */
public final class MonitorOutput {
    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("HH:mm:ss.SSS").withZone(ZoneId.systemDefault());

    private final PrintWriter out;
    private final boolean json;
    private final Map<Object, Object> told = new HashMap<>();
    private long lastFrame;

    public MonitorOutput(PrintWriter out, boolean json) {
        this.out = out;
        this.json = json;
    }

    /** Everything starts as unknown, so that is not printed until something has been known. */
    public void changes(Snapshot snapshot) {
        for (ModuleStatus module : snapshot.modules()) {
            String health =
                    module.health().isAlive() ? "answering" : module.health().toString();
            String state = health + (module.image() == ModuleStatus.Image.UNKNOWN ? "" : ", image: " + module.image());
            if (isNews(module.address(), state, ModuleStatus.Health.NEVER_HEARD.toString())) {
                print(
                        snapshot.at(),
                        "module " + module.address() + ": " + state,
                        Json.object(
                                "type",
                                "module",
                                "module",
                                module.address(),
                                "health",
                                health,
                                "image",
                                module.image().toString()));
            }
            // JSON has this in the summary, and its readers take a module's line for a sign of life.
            if (!json
                    && module.health() == ModuleStatus.Health.NEVER_HEARD
                    && module.counts().timeouts() > 1
                    && isNews("silent " + module.address(), true, false)) {
                print(snapshot.at(), "module " + module.address() + ": does not answer", Map.of());
            }
            module.registers().forEach(value -> register(snapshot.at(), module.address(), value));
        }
        String problem =
                snapshot.link() == Snapshot.Link.NO_DATA ? snapshot.problem().orElse("") : "";
        if (isNews("bus", problem, "") && !problem.isEmpty()) {
            print(snapshot.at(), "bus: " + problem, Json.object("type", "bus", "problem", problem));
        }
    }

    /** The lines that have come since the last call. */
    public void frames(Excerpt lines) {
        for (int row = lines.rowsBefore(line -> line.number() > lastFrame); row < lines.size(); row++) {
            Trace.Line line = lines.line(row);
            Message message = line.message();
            lastFrame = line.number();
            print(
                    line.at(),
                    "%-8s %-21s %s: %s"
                            .formatted(message.direction(), message.raw(), message.source(), message.meaning()),
                    Json.object(
                            "type",
                            "frame",
                            "source",
                            message.source(),
                            "direction",
                            message.direction().toString(),
                            "raw",
                            message.raw(),
                            "meaning",
                            message.meaning(),
                            "fault",
                            message.kind() == Message.Kind.FAULT));
        }
    }

    public void summary(Snapshot snapshot) {
        for (ModuleStatus module : snapshot.modules()) {
            ModuleStatus.Counts counts = module.counts();
            double millis = Math.round(counts.latency().toNanos() / 1e5) / 10.0;
            print(
                    snapshot.at(),
                    String.format(
                            Locale.ROOT,
                            "module %d in all: %s; replies %d, time-outs %d, retries %d, LRC errors %d, latency %.1f ms; image: %s",
                            module.address(),
                            module.health(),
                            counts.replies(),
                            counts.timeouts(),
                            counts.retries(),
                            counts.lrcErrors(),
                            millis,
                            module.image()),
                    Json.object(
                            "type",
                            "summary",
                            "module",
                            module.address(),
                            "health",
                            module.health().toString(),
                            "image",
                            module.image().toString(),
                            "replies",
                            counts.replies(),
                            "timeouts",
                            counts.timeouts(),
                            "retries",
                            counts.retries(),
                            "lrcErrors",
                            counts.lrcErrors(),
                            "latencyMs",
                            millis));
        }
    }

    public void scan(Instant at, BusScan scan) {
        print(
                at,
                "scan: " + scan.summary(),
                Json.object(
                        "type",
                        "scan",
                        "missing",
                        scan.missing(),
                        "notInProject",
                        scan.notInProject(),
                        "garbled",
                        scan.garbled()));
    }

    private void register(Instant at, int address, RegisterValue value) {
        Register register = value.register();
        if (isNews(List.of(address, register), value.raw(), OptionalInt.empty())) {
            boolean input = register.direction() == Register.Direction.READ;
            // A point or a level crossing can have a register of each kind.
            String suffix = input || register.kind() == ElementKind.SIGNAL ? "" : " (output)";
            print(
                    at,
                    value + suffix,
                    Json.object(
                            "type",
                            input ? "input" : "output",
                            "module",
                            address,
                            "register",
                            register.number(),
                            "kind",
                            Wording.word(register.kind()),
                            "name",
                            register.element(),
                            "state",
                            value.meaning(),
                            "raw",
                            value.raw().isPresent() ? value.raw().getAsInt() : null));
        }
    }

    private boolean isNews(Object subject, Object state, Object atFirst) {
        return !state.equals(Objects.requireNonNullElse(told.put(subject, state), atFirst));
    }

    private void print(Instant at, String text, Map<String, Object> fields) {
        if (json) {
            Map<String, Object> line =
                    Json.object("time", at.truncatedTo(ChronoUnit.MILLIS).toString());
            line.putAll(fields);
            out.println(Json.line(line));
        } else {
            out.println(CLOCK.format(at) + "  " + text);
        }
    }
}
