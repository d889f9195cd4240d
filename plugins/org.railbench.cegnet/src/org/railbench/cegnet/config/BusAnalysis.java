package org.railbench.cegnet.config;

import java.util.List;
import java.util.stream.Stream;

/**
 * Bounds on the traffic of a formed consist, whichever car is master and however the cars' clocks lie.
 *
 * <p>Links are full duplex. The busiest is the one into an end car, which carries the messages of all other cars and a
 * heartbeat; every link is taken to be that busy. A message with no period counts as having one of 1 ms.
 */
public record BusAnalysis(PortMap map, int cars, int megabits) {
    /** What a unit is allowed for handling a frame. The original took 4.1 ms at worst across four units. */
    public static final double UNIT_MICROS = 1025;

    /** The preamble and the gap between frames. */
    private static final int GAP_BYTES = 8 + 12;

    private static final int MAX_ROUNDS = 1000;

    /** Periodic frames on the busiest link, from so many senders. */
    private record Flow(Priority priority, int senders, double wireMicros, double periodMicros) {}

    public static BusAnalysis of(Consist consist) {
        return new BusAnalysis(consist.map(), consist.cars().size(), consist.megabits());
    }

    /** How long a frame occupies a link. */
    public static double wireMicros(int frameBytes, int megabits) {
        return 8.0 * (frameBytes + GAP_BYTES) / megabits;
    }

    /** The share of the busiest link's time that is taken, where 1 is all of it. */
    public double load() {
        return flows().stream().mapToDouble(BusAnalysis::load).sum();
    }

    /** One message's part of the {@link #load()}. */
    public double load(Message message) {
        return load(flow(message));
    }

    /**
     * The longest time from one end car's memory to the other's. It is infinite if there is no bound, and holds only
     * while no queue can overflow.
     */
    public double worstLatencyMicros(Message message) {
        return cars < 2 ? 0 : latency(message.priority());
    }

    /** The most frames that can wait in one queue; {@link Integer#MAX_VALUE} if there is no bound. */
    public int queueBound(Priority priority) {
        if (cars < 2) {
            return 0;
        }
        double latency = latency(priority);
        // The slaves begin to send while the inauguration's last message still waits.
        int control = priority == Priority.LOW ? 1 : 0;
        double periodic = flows().stream()
                .filter(flow -> flow.priority() == priority)
                .mapToDouble(flow -> underWay(flow, latency))
                .sum();
        return (int) (control + periodic);
    }

    /** The longest that a master at one end waits for the answer to a control message from the other end. */
    public double roundTripMicros() {
        double table = wireMicros(Protocol.frameBytes(1 + Protocol.MEMBER_WORDS * cars), megabits);
        return cars < 2 ? 0 : 2 * (latency(Priority.LOW) + (cars - 1) * table);
    }

    public boolean canOverflow(Priority priority) {
        return queueBound(priority) > Protocol.QUEUE_CAPACITY;
    }

    /** On each link a frame waits for all that is under way with its priority or above, and for one frame below. */
    private double latency(Priority priority) {
        List<Flow> flows = flows();
        double wait = priority == Priority.LOW
                ? 1000.0 * Protocol.LOW_PRIORITY_CYCLE_MILLIS
                : flows.stream()
                        .filter(flow -> flow.priority() == Priority.LOW)
                        .mapToDouble(Flow::wireMicros)
                        .max()
                        .orElse(0);
        double latency = cars * UNIT_MICROS;
        for (int round = 0; round < MAX_ROUNDS && load() < 1; round++) {
            double window = latency;
            double ahead = flows.stream()
                    .filter(flow -> priority == Priority.LOW || flow.priority() == Priority.HIGH)
                    .mapToDouble(flow -> underWay(flow, window) * flow.wireMicros())
                    .sum();
            latency = cars * UNIT_MICROS + (cars - 1) * (wait + ahead);
            if (latency <= window) {
                return latency;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static double underWay(Flow flow, double latencyMicros) {
        return flow.senders() * Math.ceil(latencyMicros / flow.periodMicros());
    }

    private static double load(Flow flow) {
        return flow.senders() * flow.wireMicros() / flow.periodMicros();
    }

    private List<Flow> flows() {
        Flow heartbeat = new Flow(
                Priority.LOW,
                Math.min(1, cars - 1),
                wireMicros(Protocol.MIN_FRAME_BYTES, megabits),
                micros(map.settings().timeouts().heartbeatMillis()));
        return Stream.concat(map.messages().stream().map(this::flow), Stream.of(heartbeat))
                .toList();
    }

    private Flow flow(Message message) {
        return new Flow(
                message.priority(),
                cars - 1,
                wireMicros(message.frameBytes(), megabits),
                micros(message.periodMillis()));
    }

    private static double micros(int periodMillis) {
        return 1000.0 * Math.max(1, periodMillis);
    }
}
