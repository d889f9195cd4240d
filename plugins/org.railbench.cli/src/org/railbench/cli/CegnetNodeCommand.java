package org.railbench.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.simulation.Events;
import org.railbench.cegnet.status.Happening;
import org.railbench.cegnet.udp.Attachment;
import org.railbench.cegnet.udp.UdpNode;
import org.railbench.cegnet.unit.Assignment;
import org.railbench.cegnet.unit.Nanos;
import org.railbench.cegnet.unit.Unit;
import org.railbench.cegnet.wire.End;
import org.railbench.cli.output.ConsistText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "node",
        header = "Run one unit on real UDP sockets.",
        description = {
            "A LINK is a network interface's name, or LOCAL=PEER as in 127.0.0.1:5001=127.0.0.1:5002. Frames travel on it"
                    + " in VXLAN, and nothing is sent anywhere else.",
            "Standard input takes, one a line: " + CegnetNodeCommand.TYPED + "."
        },
        footer = "%nExample, in two terminals:%n"
                + "  railbench cegnet node examples/lf2-brno --master \\%n      --if2 127.0.0.1:5001=127.0.0.1:5002%n"
                + "  railbench cegnet node examples/lf2-brno --if1 127.0.0.1:5002=127.0.0.1:5001")
final class CegnetNodeCommand implements Job {
    static final String TYPED = "master, withdraw, cancel, set FIELD VALUE, status or quit";

    private static final int POLL_MILLIS = 20;
    private static final int MOST_WAITING = 1000;
    private static final int LONGEST_LINE = 2000;
    private static final long LOCALLY_ADMINISTERED = 0x02L << 40;

    @Parameters(paramLabel = "FILE", description = "The .rail file, or its folder.")
    private Path path;

    @Option(names = "--if1", paramLabel = "LINK", description = "Interface 1, at end A.")
    private String first;

    @Option(names = "--if2", paramLabel = "LINK", description = "Interface 2, at end B.")
    private String second;

    @Option(names = "--master", description = "Start with the command to be master.")
    private boolean master;

    @Option(names = "--vehicle", paramLabel = "TYPE", description = "Whose map to use, if the file holds several.")
    private String vehicle;

    @Option(names = "--set", paramLabel = "FIELD=VALUE", description = "A value to send; all others are 0. Repeatable.")
    private Map<String, String> values = new LinkedHashMap<>();

    @Option(
            names = "--mirror",
            paramLabel = "ADDRESS:PORT",
            description = "Copy the first link's traffic to a monitor there.")
    private String mirror;

    @Option(
            names = "--seconds",
            paramLabel = "TIME",
            description = "Stop after this time; by default at quit or Ctrl-C.")
    private String seconds;

    /** The unit's threads leave their events here, so that a slow terminal never holds up the bus. */
    private final BlockingQueue<Happening> events = new LinkedBlockingQueue<>(MOST_WAITING);

    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private PortMap map;
    private boolean quit;

    @Override
    public Status run(Terminal terminal) throws IOException, Refusal {
        if (first == null && second == null) {
            throw new Refusal(Status.WRONG_USAGE, "Name the link of at least one interface, with --if1 or --if2.");
        }
        long duration = seconds == null ? Nanos.NEVER : OptionValues.nanos("--seconds", seconds);
        map = CegnetFile.read(path, terminal).map(vehicle);
        try (UdpNode node = open();
                StopSignal stop = new StopSignal()) {
            node.commandMaster(master);
            node.start();
            terminal.note("The unit runs. Type " + TYPED + ".");
            long start = System.nanoTime();
            while (!quit && !stop.isRequested() && System.nanoTime() - start < duration) {
                node.checkRunning();
                readTyped(node, terminal);
                for (Happening event = events.poll(); event != null; event = events.poll()) {
                    terminal.note(event.toString());
                }
                LockSupport.parkNanos(Nanos.ofMillis(POLL_MILLIS));
            }
            status(node, terminal);
        }
        return Status.SUCCESS;
    }

    private UdpNode open() throws IOException, Refusal {
        try {
            Map<End, Attachment> links = new EnumMap<>(End.class);
            if (first != null) {
                links.put(End.A, Attachment.parse(first));
            }
            if (second != null) {
                links.put(End.B, Attachment.parse(second));
            }
            Optional<InetSocketAddress> monitor = Optional.ofNullable(mirror).map(Attachment::endpoint);
            List<Assignment> start = new ArrayList<>();
            values.forEach((field, value) -> start.addAll(Assignment.parse(map, field, value)));
            long mac = LOCALLY_ADMINISTERED | new SecureRandom().nextLong(1L << 40);
            UdpNode node =
                    new UdpNode(map, mac, links, (now, event) -> events.offer(new Happening(now, "unit", event)));
            node.assign(start);
            monitor.ifPresent(address -> node.mirror(first == null ? End.B : End.A, address));
            return node;
        } catch (IllegalArgumentException refused) {
            throw new Refusal(Status.WRONG_USAGE, refused.getMessage());
        }
    }

    /** Takes only what has arrived: a read that waits would suspend a node that a shell runs in the background. */
    private void readTyped(UdpNode node, Terminal terminal) throws IOException {
        for (byte next : terminal.in().readNBytes(Math.min(terminal.in().available(), LONGEST_LINE))) {
            if (next != '\n') {
                if (line.size() <= LONGEST_LINE) {
                    line.write(next);
                }
                continue;
            }
            String typed =
                    line.toString(StandardCharsets.UTF_8).replace("\uFEFF", "").strip();
            try {
                obey(line.size() > LONGEST_LINE ? List.of("?") : Events.words(typed), node, terminal);
            } catch (IllegalArgumentException refused) {
                terminal.note("refused: " + refused.getMessage());
            }
            line.reset();
        }
    }

    private void obey(List<String> words, UdpNode node, Terminal terminal) {
        if (words.size() == 3 && words.get(0).equals("set")) {
            node.assign(Assignment.parse(map, words.get(1), words.get(2)));
            return;
        }
        switch (String.join(" ", words)) {
            case "master" -> node.commandMaster(true);
            case "withdraw" -> node.commandMaster(false);
            case "cancel" -> node.cancel();
            case "status", "" -> status(node, terminal);
            case "quit" -> quit = true;
            default -> throw new IllegalArgumentException("Type " + TYPED + ".");
        }
    }

    private static void status(UdpNode node, Terminal terminal) {
        ConsistText.write(node.ask(Unit::status), true, terminal.out());
        terminal.out().flush();
    }
}
