package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Two pseudo-terminals that socat joins like a null-modem cable. */
public final class PtyPair implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Process socat;
    private final Path first;
    private final Path second;

    private PtyPair(Process socat, Path first, Path second) {
        this.socat = socat;
        this.first = first;
        this.second = second;
    }

    /** The ends are links in that folder, and have the same names when a pair is opened there again. */
    public static PtyPair open(Path folder) throws IOException {
        Path log = folder.resolve("socat.log");
        Process socat = new ProcessBuilder(
                        "socat", "-d", "-d", "pty,raw,echo=0,link=first", "pty,raw,echo=0,link=second")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        PtyPair pair = new PtyPair(socat, folder.resolve("first"), folder.resolve("second"));
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!Files.readString(log).contains("starting data transfer loop")) {
            if (!socat.isAlive() || System.nanoTime() > deadline) {
                pair.close();
                throw new IOException("socat made no pseudo-terminals: " + Files.readString(log));
            }
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
        }
        return pair;
    }

    public Path first() {
        return first;
    }

    public Path second() {
        return second;
    }

    /** To whoever has an end open, this is like pulling a USB adapter. */
    @Override
    public void close() {
        socat.destroy();
        socat.onExit().join();
    }
}
