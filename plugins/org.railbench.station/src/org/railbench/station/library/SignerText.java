package org.railbench.station.library;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.railbench.signing.Signer;

/** Shows who signed, with what a reader compares against the signer's own copy. */
public final class SignerText {
    private SignerText() {}

    public static void write(String introduction, Signer signer, PrintWriter out) {
        out.println(introduction + " " + signer.name() + ", valid until "
                + LocalDate.ofInstant(signer.expiry(), ZoneOffset.UTC));
        out.println("    Fingerprint " + signer.fingerprint());
    }
}
