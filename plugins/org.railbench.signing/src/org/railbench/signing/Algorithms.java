package org.railbench.signing;

import java.nio.file.Path;
import java.security.PublicKey;
import java.security.interfaces.DSAKey;
import java.security.interfaces.ECKey;
import java.security.interfaces.EdECKey;
import java.security.interfaces.RSAKey;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which digests and keys are strong enough. Stricter than the JDK, whose limits vary with its version and set-up. */
final class Algorithms {
    private static final int MIN_RSA_DSA_BITS = 2048;
    private static final int MIN_EC_BITS = 256;
    private static final Set<String> STRONG_DIGESTS = Set.of("SHA-256", "SHA-384", "SHA-512");

    /** The same three, by the DER content of their object identifiers. */
    private static final Set<String> STRONG_DIGEST_IDENTIFIERS =
            Set.of("608648016503040201", "608648016503040202", "608648016503040203");

    private static final Pattern DIGEST_ATTRIBUTE = Pattern.compile("(.+)-DIGEST(-MANIFEST(-MAIN-ATTRIBUTES)?)?");

    private Algorithms() {}

    /** The digest algorithms that a section of a manifest or a signature file uses. */
    static List<String> digestsIn(Attributes section) {
        return section.keySet().stream()
                .map(key -> DIGEST_ATTRIBUTE.matcher(key.toString().toUpperCase(Locale.ROOT)))
                .filter(Matcher::matches)
                .map(attribute -> attribute.group(1))
                .toList();
    }

    static void checkDigests(Path jar, Collection<Attributes> sections) throws SigningException {
        for (Attributes section : sections) {
            for (String digest : digestsIn(section)) {
                if (!STRONG_DIGESTS.contains(digest)) {
                    throw weakSignature(jar, "the digest " + digest);
                }
            }
        }
    }

    static void checkBlockDigest(Path jar, String identifier) throws SigningException {
        if (!STRONG_DIGEST_IDENTIFIERS.contains(identifier)) {
            throw weakSignature(jar, "a signature over a digest other than SHA-256, SHA-384 or SHA-512");
        }
    }

    static void checkKey(Signer signer) throws SigningException {
        PublicKey key = signer.certificate().getPublicKey();
        if (!isStrong(key)) {
            throw new SigningException("The " + key.getAlgorithm() + " key of " + signer.name()
                    + " is too weak. Create a new key, then build and sign the library again.");
        }
    }

    static SigningException weakSignature(Path jar, String weakness) {
        return new SigningException("The library " + jar + " is signed with a weak or unsupported algorithm: "
                + weakness + ". Build and sign it again.");
    }

    private static boolean isStrong(PublicKey key) {
        if (key instanceof RSAKey rsa) {
            return rsa.getModulus().bitLength() >= MIN_RSA_DSA_BITS;
        }
        if (key instanceof DSAKey dsa) {
            return dsa.getParams() != null && dsa.getParams().getP().bitLength() >= MIN_RSA_DSA_BITS;
        }
        if (key instanceof ECKey ec) {
            return ec.getParams().getOrder().bitLength() >= MIN_EC_BITS;
        }
        return key instanceof EdECKey;
    }
}
