package org.railbench.signing;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** Phrases that several messages share. */
final class Wording {
    private Wording() {}

    /** Names come from unverified files, and must not be able to forge lines or steer a terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
    }

    static String day(Instant instant) {
        return LocalDate.ofInstant(instant, ZoneOffset.UTC).toString();
    }

    /** Anyone can make a key with any name, so the start of the fingerprint goes with it. */
    static String identify(Signer signer) {
        return signer.name() + " (fingerprint " + signer.fingerprint().substring(0, 23) + "...)";
    }

    static SigningException altered(Path jar, String change) {
        return new SigningException("The library " + jar + " was altered after signing: " + change
                + ". Get an intact copy, or build and sign it again.");
    }

    static SigningException damaged(Path jar, String damage) {
        return new SigningException(
                "The library " + jar + " is damaged: " + damage + ". Get an intact copy, or build and sign it again.");
    }

    static SigningException tooLarge(Path jar, String limit) {
        return new SigningException(
                "The library " + jar + " exceeds the limit of " + limit + ". Check that it is a station library.");
    }
}
