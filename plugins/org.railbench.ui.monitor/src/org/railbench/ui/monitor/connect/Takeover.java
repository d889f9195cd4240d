package org.railbench.ui.monitor.connect;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.railbench.commissioning.Setup;
import org.railbench.interlocking.Station;
import org.railbench.signing.Signer;
import org.railbench.signing.SigningException;
import org.railbench.station.library.UnusableJarException;
import org.railbench.station.library.VerifiedStation;

/**
 * Control of a real station, verified and waiting to be confirmed.
 *
 * @param warning all that the user should know before agreeing
 */
record Takeover(Setup setup, String warning) {

    /** Slow. What will run is the library's station, not the project's. */
    static Takeover verify(PortChoice choice, Station project)
            throws IOException, SigningException, UnusableJarException {
        VerifiedStation verified = VerifiedStation.of(
                Path.of(choice.library()),
                choice.certificateFiles().stream().map(Path::of).toList());
        Station station = verified.station();
        if (!station.name().equals(project.name())) {
            throw new IOException("That is the library of " + station.name() + ", not of " + project.name() + ".");
        }
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(
                "Railbench will drive the real signals and points of " + station.name() + " on " + choice.port()
                        + ". Every signal first goes to stop. Make sure that all trains have stopped, and that nobody is working on a point.");
        paragraphs.add("The library is verified. Signed by "
                + verified.library().signers().stream().map(Signer::name).collect(Collectors.joining("; "))
                + ".\nSHA-256 " + verified.library().sha256());
        if (!station.infrastructure().equals(project.infrastructure())
                || !station.routes().equals(project.routes())
                || !station.timers().equals(project.timers())) {
            paragraphs.add(
                    "Warning: the library differs from the project's file. It is the library that will run and be shown.");
        }
        verified.warnings().forEach(warning -> paragraphs.add("Warning: " + warning));
        return new Takeover(
                Setup.control(verified, choice.port(), Path.of(choice.log())), String.join("\n\n", paragraphs));
    }
}
