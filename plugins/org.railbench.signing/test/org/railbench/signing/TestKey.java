package org.railbench.signing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import jdk.security.jarsigner.JarSigner;

/** Keys that all tests share, because making one starts a JVM. They all have the same alias. */
record TestKey(Path keystore, Path certificate, SigningKey key) {
    static final String ALIAS = "signer";
    static final TestKey LEAD = create("CN=Project lead, O=Railway");
    static final TestKey CHECKER = create("Checker");
    static final TestKey EXPIRED = fromKeytool("CN=Former lead", "-keyalg", "EC", "-startdate", "-2y");
    static final TestKey WEAK = fromKeytool("CN=Short key", "-keyalg", "RSA", "-keysize", "1024");
    static final TestKey RSA = fromKeytool("CN=Operator", "-keyalg", "RSA", "-keysize", "2048");

    static char[] password() {
        return "test password".toCharArray();
    }

    static Trust trust(TestKey... keys) throws IOException, SigningException {
        return Trust.of(Stream.of(keys).map(TestKey::certificate).toList());
    }

    Signer signer() {
        return key.signer();
    }

    /** Signs with the JDK alone, which checks none of what Railbench checks. */
    void signUnchecked(Path jar, UnaryOperator<JarSigner.Builder> options) throws Exception {
        JarSigner.Builder builder =
                new JarSigner.Builder(KeystoreFile.open(keystore, password()).key(ALIAS));
        ByteArrayOutputStream signed = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            options.apply(builder.signerName("OTHER")).build().sign(zip, signed);
        }
        Files.write(jar, signed.toByteArray());
    }

    private static TestKey create(String name) {
        try {
            Path keystore = newKeystorePath();
            Path pem = keystore.resolveSibling("certificate");
            return new TestKey(
                    keystore, pem, SigningKey.create(keystore, ALIAS, name, password(), SigningKey.DEFAULT_YEARS, pem));
        } catch (IOException | SigningException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A key made elsewhere, with its certificate in DER. */
    private static TestKey fromKeytool(String name, String... options) {
        try {
            Path keystore = newKeystorePath();
            List<String> arguments = new ArrayList<>(List.of("-genkeypair", "-alias", ALIAS, "-dname", name));
            arguments.addAll(List.of(options));
            Fixtures.runJdkTool("keytool", keystore, arguments.toArray(String[]::new));
            SigningKey key = SigningKey.open(keystore, ALIAS, password());
            byte[] der = key.signer().certificate().getEncoded();
            return new TestKey(keystore, Files.write(keystore.resolveSibling("certificate"), der), key);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private static Path newKeystorePath() throws IOException {
        Path folder = Files.createTempDirectory("railbench-test-key");
        for (String name : List.of("", "keys.p12", "certificate")) {
            folder.resolve(name).toFile().deleteOnExit();
        }
        return folder.resolve("keys.p12");
    }
}
