package org.railbench.signing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.UnrecoverableKeyException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;

/** A PKCS #12 keystore in memory, whose keys share the keystore's password. */
final class KeystoreFile {
    private static final int MAX_FILE_BYTES = 4 << 20;
    private static final int MIN_PASSWORD_LENGTH = 6;

    private final Path file;
    private final char[] password;
    private final KeyStore store;

    private KeystoreFile(Path file, char[] password, InputStream content) throws SigningException {
        this.file = file;
        this.password = password;
        // Java 17 derives PKCS #12 keys from ASCII alone, and reports anything else as a damaged keystore.
        if (CharBuffer.wrap(password).chars().anyMatch(c -> c < ' ' || c > '~')) {
            throw new SigningException("Java's keystores take only printable ASCII in a password. "
                    + "Use a password without accented letters.");
        }
        try {
            store = KeyStore.getInstance("PKCS12");
            store.load(content, password);
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            if (e.getCause() instanceof UnrecoverableKeyException) {
                throw new SigningException(
                        "The password for the keystore " + file + " is wrong. Check it and try again.", e);
            }
            throw notAKeystore(file, e);
        }
    }

    static KeystoreFile open(Path file, char[] password) throws IOException, SigningException {
        byte[] content = SmallFiles.read(file, MAX_FILE_BYTES).orElseThrow(() -> notAKeystore(file, null));
        return new KeystoreFile(file, password, new ByteArrayInputStream(content));
    }

    /** Opens the keystore, or starts an empty one, and requires the alias to be unused. */
    static KeystoreFile openToAdd(Path file, char[] password, String alias) throws IOException, SigningException {
        if (!Files.exists(file)) {
            if (password.length < MIN_PASSWORD_LENGTH) {
                throw new SigningException(
                        "The password is too short. Use at least " + MIN_PASSWORD_LENGTH + " characters.");
            }
            return new KeystoreFile(file, password, null);
        }
        KeystoreFile keystore = open(file, password);
        if (keystore.aliases().contains(alias.toLowerCase(Locale.ENGLISH))) {
            throw new SigningException("The keystore " + file + " already has the alias '" + alias
                    + "', and a key is never overwritten. Choose another alias.");
        }
        return keystore;
    }

    KeyStore.PrivateKeyEntry key(String alias) throws SigningException {
        try {
            if (!store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)) {
                throw new SigningException("The keystore " + file + " has no signing key with the alias '" + alias
                        + "'. " + alternatives());
            }
            return (KeyStore.PrivateKeyEntry) store.getEntry(alias, new KeyStore.PasswordProtection(password));
        } catch (GeneralSecurityException | RuntimeException e) {
            throw new SigningException(
                    "The key '" + alias + "' in " + file + " does not open with the keystore's password. "
                            + "Give it the same password with keytool, or create a new key.",
                    e);
        }
    }

    /** The keystore's bytes with one more key. */
    byte[] with(String alias, KeyStore.PrivateKeyEntry key) throws SigningException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try {
            store.setKeyEntry(alias, key.getPrivateKey(), password, key.getCertificateChain());
            store.store(content, password);
        } catch (IOException | GeneralSecurityException e) {
            throw new SigningException(
                    "The key cannot be added to " + file + " (" + e.getMessage() + "). Use a new keystore.", e);
        }
        return content.toByteArray();
    }

    private String alternatives() throws KeyStoreException, SigningException {
        List<String> keys = new ArrayList<>();
        for (String alias : aliases()) {
            if (store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)) {
                keys.add(alias);
            }
        }
        return keys.isEmpty() ? "Create a key first." : "Use one of these: " + String.join(", ", keys) + ".";
    }

    private SortedSet<String> aliases() throws SigningException {
        try {
            return new TreeSet<>(Collections.list(store.aliases()));
        } catch (KeyStoreException e) {
            throw notAKeystore(file, e);
        }
    }

    private static SigningException notAKeystore(Path file, Exception cause) {
        return new SigningException(
                "The file " + file + " is not a PKCS #12 keystore, or is damaged. Check the path, or restore "
                        + "the keystore from a backup.",
                cause);
    }
}
