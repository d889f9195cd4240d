package org.railbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.railbench.cli.output.StationText;
import org.railbench.interlocking.log.LogReader;
import org.railbench.interlocking.log.Replay;
import org.railbench.model.diagnostics.Wording;
import org.railbench.signing.SigningException;
import org.railbench.station.library.UnusableJarException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        header = "Replay a traffic log against a library.",
        description = "Gives the logged inputs and commands to the interlocking again, prints the events,"
                + " and fails unless the outputs are the logged ones.",
        footer = "%nExample:%n  railbench replay Lhota.log out/Lhota/Lhota.jar --trust lead.pem")
final class ReplayCommand implements Job {
    @Parameters(index = "0", paramLabel = "LOG", description = "The traffic log that run has written.")
    private Path log;

    @Parameters(index = "1", paramLabel = "JAR", description = "The signed station library.")
    private Path library;

    @Mixin
    private TrustOptions trust;

    @Override
    public Status run(Terminal terminal) throws IOException, SigningException, UnusableJarException, Refusal {
        PrintWriter out = terminal.out();
        Replay replay = new Replay(
                trust.load(library, terminal).station(), step -> StationText.writeEvents(step, out), out::println);
        try {
            LogReader.read(log, replay);
        } catch (LogReader.DamagedLogException damaged) {
            throw new Refusal(Status.FAILED, log + ": " + damaged.getMessage());
        }
        out.println("Replayed %s: the outputs %s."
                .formatted(Wording.count(replay.steps(), "step"), replay.agrees() ? "are the logged ones" : "DIFFER"));
        return Status.failedIf(!replay.agrees());
    }
}
