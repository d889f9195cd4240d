package org.railbench.signing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two entries that make one signature: the list of digests, and the PKCS #7 block that signs the list. */
record SignatureFiles(String digestList, String block) {
    static final int MAX_SIGNATURES = 16;

    private static final Pattern DIGEST_LIST = Pattern.compile("(META-INF/[A-Z0-9_-]+)\\.SF");
    private static final List<String> BLOCK_SUFFIXES = List.of(".RSA", ".EC", ".DSA");
    private static final Pattern NEVER_SIGNED =
            Pattern.compile("META-INF/(MANIFEST\\.MF|SIG-[^/]*|[^/]*\\.(SF|RSA|EC|DSA))");

    /** Pairs up the signature files. The JAR format lets look-alikes go unsigned, so any left over are refused. */
    static List<SignatureFiles> find(Archive archive) throws SigningException {
        Set<String> names = archive.entries().keySet();
        List<SignatureFiles> pairs = new ArrayList<>();
        Set<String> expected = new HashSet<>(Set.of(JarFile.MANIFEST_NAME));
        for (String name : names) {
            blockFor(name, names).ifPresent(block -> {
                pairs.add(new SignatureFiles(name, block));
                expected.addAll(List.of(name, block));
            });
        }
        for (String name : names) {
            if (isSigningMetadata(name) && !expected.contains(name)) {
                throw Wording.altered(
                        archive.path(), "the entry " + name + " looks like part of a signature but belongs to none");
            }
        }
        if (pairs.size() > MAX_SIGNATURES) {
            throw Wording.tooLarge(archive.path(), MAX_SIGNATURES + " signatures");
        }
        return pairs;
    }

    /** The entries that a signature has to cover: all but the manifest, signatures and directories. */
    static List<String> payload(Archive archive) {
        return archive.entries().keySet().stream()
                .filter(name -> !isSigningMetadata(name) && !name.endsWith("/"))
                .toList();
    }

    private static boolean isSigningMetadata(String name) {
        return NEVER_SIGNED.matcher(name.toUpperCase(Locale.ROOT)).matches();
    }

    private static Optional<String> blockFor(String name, Set<String> names) {
        Matcher digestList = DIGEST_LIST.matcher(name);
        if (!digestList.matches()) {
            return Optional.empty();
        }
        return BLOCK_SUFFIXES.stream()
                .map(suffix -> digestList.group(1) + suffix)
                .filter(names::contains)
                .findFirst();
    }
}
