package org.railbench.signing;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The signers that a library must have: all of them, each matched by its exact certificate. */
public final class Trust {
    private final List<Signer> required;

    private Trust(List<Signer> required) {
        this.required = required;
    }

    /** Reads certificates in PEM or DER. Every certificate in every file becomes a required signer. */
    public static Trust of(List<Path> certificateFiles) throws IOException, SigningException {
        if (certificateFiles.isEmpty()) {
            throw new SigningException("No certificate is trusted. Name the certificate of at least one signer.");
        }
        Set<Signer> required = new LinkedHashSet<>();
        for (Path file : certificateFiles) {
            Certificates.read(file).forEach(certificate -> required.add(new Signer(certificate)));
        }
        return new Trust(List.copyOf(required));
    }

    List<Signer> required() {
        return required;
    }

    void check(Path jar, List<Signer> actual, Instant now) throws SigningException {
        if (actual.isEmpty()) {
            throw new SigningException(
                    "The library " + jar + " is not signed. Once it is reviewed, sign it with a trusted key.");
        }
        List<Signer> missing =
                required.stream().filter(signer -> !actual.contains(signer)).toList();
        if (!missing.isEmpty()) {
            throw new SigningException("The library " + jar + " is not signed by the trusted " + identify(missing)
                    + ". It is signed by " + identify(actual)
                    + ". Have every trusted signer sign it, or check which certificates you trust.");
        }
        for (Signer signer : required) {
            Certificates.checkValid(signer, now);
        }
    }

    private static String identify(List<Signer> signers) {
        return signers.stream().map(Wording::identify).collect(Collectors.joining(" and "));
    }
}
