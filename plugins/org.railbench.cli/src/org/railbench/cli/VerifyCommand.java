package org.railbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.railbench.cli.output.SignerText;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Wording;
import org.railbench.signing.SigningException;
import org.railbench.signing.Trust;
import org.railbench.signing.VerifiedLibrary;
import org.railbench.station.library.LibraryFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        header = "Verify a library's signatures and the files beside it.",
        description = "Refuses a library that is unsigned, altered, expired, or not signed by every certificate given.",
        footer = "%nExample:%n  railbench verify out/Lhota/Lhota.jar --trust lead.pem --trust checker.pem")
final class VerifyCommand implements Job {
    @Parameters(paramLabel = "JAR", description = "The station library.")
    private Path path;

    @Option(
            names = "--trust",
            paramLabel = "CERT",
            required = true,
            description = "A certificate whose signature is required. Repeat it to require several.")
    private List<Path> certificates;

    @Override
    public Status run(Terminal terminal) throws IOException, SigningException, Refusal {
        VerifiedLibrary library = VerifiedLibrary.open(path, Trust.of(certificates));
        Station station;
        try {
            station = LibraryFormat.load(library);
        } catch (LibraryFormat.UnknownFormatException unknown) {
            throw new Refusal(Status.FAILED, path + ": " + unknown.getMessage());
        }
        VerifiedLibrary.Companions beside = library.checkFilesBeside();
        if (!beside.changed().isEmpty()) {
            throw new Refusal(
                    Status.FAILED,
                    "%s is sound, but beside it %s changed after the build. Build again, or restore the original."
                            .formatted(path, Wording.and(beside.changed())));
        }
        PrintWriter out = terminal.out();
        out.println("%s is verified: station %s, %s."
                .formatted(path, station.name(), Wording.count(station.routes().size(), "route")));
        out.println("    SHA-256 " + library.sha256());
        library.signers().forEach(signer -> SignerText.write("Signed by", signer, out));
        library.otherSigners().forEach(signer -> SignerText.write("Also signed, but not asked for, by", signer, out));
        if (!beside.matching().isEmpty()) {
            out.println("Unchanged beside it: " + Wording.and(beside.matching()));
        }
        if (!beside.missing().isEmpty()) {
            terminal.note("warning: Not beside the library, and so not checked: " + Wording.and(beside.missing()));
        }
        library.warnings().forEach(warning -> terminal.note("warning: " + warning));
        return Status.SUCCESS;
    }
}
