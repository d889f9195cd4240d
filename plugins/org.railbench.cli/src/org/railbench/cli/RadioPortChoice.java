package org.railbench.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.railbench.radio.port.PortOptions;
import org.railbench.radio.port.RadioPort;
import org.railbench.radio.table.RadioBus;
import picocli.CommandLine.Option;

/** The options that name a radio bus's serial port and say what its adapter can do. */
final class RadioPortChoice {
    private static final int MOST_LATENCY_MILLIS = 60_000;

    @Option(
            names = "--port",
            paramLabel = "DEVICE",
            description = "A serial device or pseudo-terminal; the bus's own by default.")
    private String port;

    @Option(names = "--no-echo", description = "The adapter does not hear its own bytes, so collisions go unnoticed.")
    private boolean noEcho;

    @Option(names = "--plain", description = "Send without the ninth bit, as is always done on a pseudo-terminal.")
    private boolean plain;

    @Option(
            names = "--latency",
            paramLabel = "MS",
            description =
                    "How late a byte may reach this program; " + PortOptions.DEFAULT_LATENCY_MILLIS + " by default.")
    private int latency = PortOptions.DEFAULT_LATENCY_MILLIS;

    String device(RadioBus bus) throws Refusal {
        return Optional.ofNullable(port)
                .or(() -> bus.settings().port())
                .orElseThrow(() -> new Refusal(Status.WRONG_USAGE, "Name the serial port with --port."));
    }

    RadioPort open(RadioBus bus) throws IOException, Refusal {
        Duration late = Duration.ofMillis(OptionValues.within("--latency", latency, 0, MOST_LATENCY_MILLIS));
        return RadioPort.open(device(bus), bus.settings(), new PortOptions(!plain, !noEcho, late));
    }
}
