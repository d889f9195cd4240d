package org.railbench.signing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import javax.security.auth.x500.X500Principal;

/**
 * Has the JDK's {@code keytool} make a key, since Java has no public API for issuing a certificate.
 *
 * <p>It works on a scratch keystore with a throwaway password, so it never sees the user's keystore or password.
 */
final class Keytool {
    private static final String ALIAS = "key";
    private static final String PASSWORD_VARIABLE = "RAILBENCH_SCRATCH_PASSWORD";
    private static final int TIMEOUT_SECONDS = 60;

    private Keytool() {}

    static KeyStore.PrivateKeyEntry generate(X500Principal subject, int years) throws IOException, SigningException {
        Path folder = Files.createTempDirectory("railbench-");
        Path scratch = folder.resolve("key.p12");
        Path log = folder.resolve("keytool.log");
        try {
            String password = UUID.randomUUID().toString();
            ProcessBuilder keytool = new ProcessBuilder(command(scratch, subject, years))
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            keytool.environment().put(PASSWORD_VARIABLE, password);
            if (run(keytool) != 0) {
                throw failed(new String(Files.readAllBytes(log), StandardCharsets.UTF_8), null);
            }
            return KeystoreFile.open(scratch, password.toCharArray()).key(ALIAS);
        } finally {
            Files.deleteIfExists(scratch);
            Files.deleteIfExists(log);
            Files.delete(folder);
        }
    }

    private static List<String> command(Path keystore, X500Principal subject, int years) {
        // Valid from yesterday, so that a computer whose clock is a little behind accepts a new key.
        LocalDate today = LocalDate.now();
        long days = ChronoUnit.DAYS.between(today.minusDays(1), today.plusYears(years));
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-groupname", "secp384r1"));
        command.addAll(List.of("-sigalg", "SHA384withECDSA", "-dname", DistinguishedNames.toAscii(subject)));
        command.addAll(List.of("-startdate", "-1d", "-validity", Long.toString(days)));
        command.addAll(List.of("-ext", "KeyUsage=digitalSignature", "-ext", "ExtendedKeyUsage=codeSigning"));
        command.addAll(List.of("-keystore", keystore.toString(), "-storetype", "PKCS12", "-alias", ALIAS));
        command.addAll(List.of("-storepass:env", PASSWORD_VARIABLE));
        return command;
    }

    private static int run(ProcessBuilder keytool) throws SigningException {
        try {
            Process process = keytool.start();
            try {
                process.getOutputStream().close();
                if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                    throw failed("no answer in " + TIMEOUT_SECONDS + " seconds", null);
                }
                return process.exitValue();
            } finally {
                process.destroyForcibly();
            }
        } catch (IOException e) {
            throw failed(String.valueOf(e.getMessage()), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new SigningException("Creating the key was interrupted, and nothing was written. Try again.", e);
        }
    }

    private static SigningException failed(String reason, Exception cause) {
        return new SigningException(
                "The JDK's keytool could not create the key (" + reason.strip().replaceAll("\\s+", " ")
                        + "). Check the signer's name, and that Railbench runs on a complete JDK.",
                cause);
    }
}
